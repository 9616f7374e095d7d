import { unitVector, type Vector } from '../../linear/integers';
import { clearDenominators, rational } from '../../linear/rational';
import { LIMITS } from '../../format/limits';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import { assemble } from '../text/parts';
import type { Reader } from '../text/reader';
import { numberedNames, readRelations, tabulate, type LinearRelation } from '../text/relations';
import { Scanner } from '../text/scanner';

/** They guide PORTA's other programs, and do not constrain the set. */
const ADVISORY = ['COMMENT', 'VALID', 'ELIMINATION_ORDER', 'LOWER_BOUNDS', 'UPPER_BOUNDS'];
const SECTIONS = ['CONV_SECTION', 'CONE_SECTION', 'INEQUALITIES_SECTION', 'END', ...ADVISORY];
const SECTION = new RegExp(`(${SECTIONS.join('|')})\\b`, 'y');
const LINE_END = /[\r\n]\s*/y;

export const porta: Reader = {
  title: 'PORTA',
  endings: ['ieq', 'poi'],
  recognises: (text) => /^[ \t]*DIM\s*=/m.test(text),
  read: ({ text }) => ({ polyhedron: readPorta(text) }),
};

function readPorta(text: string): Polyhedron {
  const scanner = new Scanner(text, /[^\S\r\n]*/y);
  scanner.take(LINE_END);
  if (scanner.take(/COMMENT\b/y)) skipLinesUntil(scanner, /DIM\s*=/y);
  scanner.expect(/DIM\s*=/y, '"DIM ="');
  const variables = scanner.count('variables', LIMITS.columns - 1);
  if (variables === 0) scanner.fail('DIM must be at least 1.');
  const seen = new Set<string>();
  const generators: Vector[] = [];
  const relations: LinearRelation[] = [];

  scanner.take(LINE_END);
  for (let section; (section = scanner.expect(SECTION, 'a section or END')) !== 'END';) {
    seen.add(section);
    if (ADVISORY.includes(section)) skipLinesUntil(scanner, section === 'COMMENT' ? SECTION : /[A-Z_]{3}/y);
    for (scanner.take(LINE_END); !scanner.atEnd && !scanner.peek(SECTION); scanner.take(LINE_END)) {
      const unknown = scanner.peek(/[A-Z_]{3,}/y);
      if (unknown) scanner.fail(`The section ${unknown} has no counterpart.`);
      scanner.take(/\([ \t]*\d+[ \t]*\)/y);
      if (section === 'INEQUALITIES_SECTION') relations.push(...readRelations(scanner));
      else generators.push(readGenerator(scanner, variables, section === 'CONV_SECTION'));
      scanner.checkSize(generators.length + relations.length, variables + 1);
      if (!scanner.atEnd && !scanner.peek(LINE_END))
        scanner.unexpected(`the end of the line, as DIM is ${variables}`);
    }
  }

  const hasGenerators = seen.has('CONV_SECTION') || seen.has('CONE_SECTION');
  if (hasGenerators === seen.has('INEQUALITIES_SECTION')) {
    scanner.fail('A PORTA file needs either INEQUALITIES_SECTION, or CONV_SECTION and CONE_SECTION.');
  }
  if (!hasGenerators) return tabulate(relations, numberedNames(variables), scanner);
  const origin = generators.some((row) => row[0] !== 0n) ? [] : [unitVector(variables + 1, 0)];
  return assemble('V', variables, [], [...origin, ...generators]);
}

function skipLinesUntil(scanner: Scanner, stop: RegExp): void {
  do scanner.take(/[^\r\n]*\s*/y);
  while (!scanner.atEnd && !scanner.peek(stop));
}

function readGenerator(scanner: Scanner, variables: number, isPoint: boolean): Vector {
  const entries = Array.from({ length: variables }, () => scanner.number());
  return clearDenominators([rational(isPoint ? 1n : 0n), ...entries]);
}
