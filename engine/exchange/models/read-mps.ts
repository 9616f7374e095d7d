// The MPS format, free and fixed. Where solvers differ we follow CPLEX, and warn.
import type { Span } from '../../format/lines';
import { quoted } from '../../format/report';
import type { Rational } from '../../linear/rational';
import { ReadError, type Reader, type ReaderInput, type Reading } from '../text/reader';
import { Scanner } from '../text/scanner';
import { Model, type Bound, type Variable } from './model';
import { boundOf, settleDefaultBounds } from './mps-bounds';
import { addRows, type Row } from './mps-rows';
import { recordsOf, refuse, type Field, type Form, type MpsRecord } from './mps-records';

const REFUSED: readonly [RegExp, string][] = [
  [/^Q(SECTION|MATRIX|UADOBJ|CMATRIX)$/, 'Quadratic terms'],
  [/^(SOS|SETS)$/, 'Special ordered sets'],
  [/^INDICATORS$/, 'Indicator constraints'],
  [/^CSECTION$/, 'Conic constraints'],
];

export const mps: Reader = {
  title: 'MPS',
  endings: ['mps'],
  recognises: (text) => /^[ \t]*ROWS[ \t]*$/im.test(text) && /^[ \t]*COLUMNS[ \t]*$/im.test(text),
  read: readMps,
};

/** Only names with blanks, and blank names, need the fixed form. If both fail, the one that got further is right. */
function readMps(input: ReaderInput): Reading {
  const faults: ReadError[] = [];
  for (const form of ['free', 'fixed'] as const) {
    const notes: Parameters<ReaderInput['note']>[] = [];
    try {
      const reading = new MpsReader(input.text, (...note) => notes.push(note)).read(form);
      for (const note of notes) input.note(...note);
      return reading;
    } catch (error) {
      if (!(error instanceof ReadError) || error.code === 'limit') throw error;
      faults.push(error);
    }
  }
  const [free, fixed] = faults;
  throw /[\r\n]/.test(input.text.slice(free.span.start, fixed.span.start)) ? fixed : free;
}

class MpsReader {
  private readonly scanner: Scanner;
  private readonly model: Model;
  private readonly rows = new Map<string, Row>();
  /** For RHS, RANGES and BOUNDS: the name of the set that counts, and of the one being read. */
  private readonly sets = new Map<string, { first: string; current: string }>();
  private objectiveName?: Field;
  private variable?: Variable;
  private integerAt?: Span;

  constructor(text: string, note: ReaderInput['note']) {
    this.scanner = new Scanner(text);
    this.model = new Model(this.scanner, note);
  }

  read(form: Form): Reading {
    const { scanner, model } = this;
    // PuLP keeps the sense in a comment.
    if (/^\s*\*SENSE:Max/.test(scanner.text)) model.sense = 'maximize';
    let header: MpsRecord | undefined;
    for (const record of recordsOf(scanner, form)) {
      if (record.section === 'ENDATA') return this.finish(record);
      if (record.section) header = record;
      const section = header?.section ?? scanner.unexpected('NAME or ROWS');
      if (record.fields.length > 0 && !/^(NAME|RHS|RANGES|BOUNDS)$/.test(record.section ?? ''))
        this.readRecord(section, record, header?.start);
    }
    return scanner.fail('The model has no ENDATA, so it may have been cut short.', scanner.text.length);
  }

  private readRecord(section: string, record: MpsRecord, sectionStart?: number): void {
    const [first] = record.fields;
    if (section === 'COLUMNS') this.readColumn(record);
    else if (section === 'ROWS' || section === 'LAZYCONS' || section === 'USERCUTS')
      this.readRow(record, section);
    else if (section === 'RHS' || section === 'RANGES') this.readSides(record, section);
    else if (section === 'BOUNDS') this.readBound(record);
    else if (section === 'OBJNAME') this.objectiveName = first;
    else if (section.startsWith('OBJSENS')) {
      if (!/^(MAX|MIN)(IMI[SZ]E)?$/i.test(first.text)) this.scanner.unexpected('MAX or MIN');
      this.model.sense = /^MAX/i.test(first.text) ? 'maximize' : 'minimize';
    } else if (section === 'NAME') this.scanner.unexpected('ROWS');
    else {
      const what = REFUSED.find(([names]) => names.test(section))?.[1];
      const subject = what ? `${what} (${section}) have` : `The section ${quoted(section)} has`;
      this.scanner.fail(`${subject} no counterpart in a polyhedron.`, sectionStart);
    }
  }

  private readRow(record: MpsRecord, section: string): void {
    const { fields, start, end } = record;
    const letter = fields[0].text.toUpperCase();
    if (fields.length !== 2 || !/^[NLGE]$/.test(letter))
      refuse(fields[0], 'A row is N, L, G or E, and then one name.');
    const name = fields[1].text;
    if (this.rows.has(name)) refuse(fields[1], `There is a row ${quoted(name)} already.`);
    this.scanner.checkSize(this.rows.size, 1);
    const type = section === 'USERCUTS' ? 'N' : letter;
    this.rows.set(name, {
      name,
      type,
      columns: [],
      values: [],
      lower: -Infinity,
      upper: Infinity,
      start,
      end,
    });
  }

  private readColumn(record: MpsRecord): void {
    const [name, ...rest] = record.fields;
    if (record.fields.some(({ text }) => text === "'MARKER'")) {
      const marker = record.fields[record.fields.length - 1];
      if (!/^'INT(ORG|END)'$/.test(marker.text))
        refuse(marker, `The marker ${quoted(marker.text)} has no counterpart in a polyhedron.`);
      this.integerAt = marker.text === "'INTORG'" ? record : undefined;
      return;
    }
    // A blank name continues the column.
    if (name.text !== '') this.variable = this.model.variable(name.text, name.start);
    const variable = this.variable ?? refuse(name, 'The first column needs a name.');
    variable.integerAt ??= this.integerAt;
    for (const [row, value] of this.pairsOf(rest, record)) {
      const isRepeated =
        (row.columns.at(-1) ?? 0) >= variable.column || variable.column < this.model.variables.size;
      if (isRepeated && row.columns.includes(variable.column))
        refuse(value, `${quoted(variable.name)} has a value in the row ${quoted(row.name)} already.`);
      row.columns.push(variable.column);
      row.values.push(this.number(value));
    }
  }

  /** The name of the set may be left out. */
  private readSides(record: MpsRecord, section: 'RHS' | 'RANGES'): void {
    const { fields } = record;
    const hasSet = fields.length % 2 === 1;
    const pairs = this.pairsOf(fields.slice(Number(hasSet)), record);
    if (!this.isInFirstSet(section, hasSet ? fields[0].text : '', record)) return;
    for (const [row, value] of pairs) {
      if (row[section] !== undefined)
        refuse(value, `The row ${quoted(row.name)} has a value in ${section} already.`);
      row[section] = row.type === 'N' ? this.number(value) : this.bound(value);
    }
  }

  private readBound(record: MpsRecord): void {
    const { set, variable, interval, isInteger } = boundOf(record, this.model, (field) => this.bound(field));
    if (!this.isInFirstSet('BOUNDS', set, record)) return;
    this.model.setBounds(variable, interval, record);
    if (isInteger) variable.integerAt ??= record;
  }

  private isInFirstSet(section: string, name: string, record: Span): boolean {
    const set = this.sets.get(section) ?? { first: name, current: name };
    this.sets.set(section, set);
    if (name !== '') set.current = name;
    if (set.current !== set.first)
      this.model.warn(record, `${section} holds several sets. The first, ${quoted(set.first)}, is used.`);
    return set.current === set.first;
  }

  private pairsOf(fields: readonly Field[], record: MpsRecord): [Row, Field][] {
    if (fields.length !== 2 && fields.length !== 4)
      refuse(record.fields[0], 'Expected a name, and then one or two rows, each with a number.');
    return (fields.length === 2 ? [0] : [0, 2]).map((at) => [this.row(fields[at]), fields[at + 1]]);
  }

  private row(name: Field): Row {
    return this.rows.get(name.text) ?? refuse(name, `There is no row ${quoted(name.text)}.`);
  }

  /** Fortran writes the exponent with a D. */
  private number({ text, start }: Field): Rational {
    if (text.includes(','))
      this.scanner.fail(`${quoted(text)} is not a number: MPS has decimal points.`, start);
    const word = text.replace(/(?<=[\d.])d(?=[-+]?\d+$)/i, 'e');
    return this.scanner.exactValue(word, start);
  }

  private bound(field: Field): Bound {
    if (/^[-+]?inf(inity)?$/i.test(field.text)) return field.text.startsWith('-') ? -Infinity : Infinity;
    return this.model.asBound(this.number(field), field);
  }

  private finish(last: MpsRecord): Reading {
    const { model, scanner } = this;
    scanner.offset = last.end;
    // Some writers put a quadratic objective there.
    if (/^[^*\s]/m.test(scanner.text.slice(last.end)))
      model.warn(last, 'The text after ENDATA is passed over.');
    const rows = [...this.rows.values()];
    const objective = this.objectiveName
      ? this.row(this.objectiveName)
      : rows.find(({ type }) => type === 'N');
    addRows(model, rows, objective);
    settleDefaultBounds(model);
    return model.toReading();
  }
}
