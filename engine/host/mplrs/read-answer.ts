import { closeSync, fstatSync, openSync } from 'node:fs';
import { PolyhedraError } from '../../errors';
import { Echelon } from '../../linear/echelon';
import { isZero, type Vector } from '../../linear/integers';
import { clearDenominators } from '../../linear/rational';
import { quotientOf } from '../../format/numbers';
import { quoted } from '../../format/report';
import type { Representation } from '../../polyhedron/polyhedron';
import { exactRow } from '../../polyhedron/row-text';
import type { Run } from '../../run';
import { linesIn, SortedLines } from './sorted-lines';

export interface MplrsAnswer {
  /** The equations or lines. */
  readonly linear: Echelon;
  /** The other rows in our form, each once, points before rays. */
  readonly rows: SortedLines;
}

const ROW = /^-?\d+(\/\d+)?( -?\d+(\/\d+)?)*$/;
const LINES_BETWEEN_PAUSES = 4096;

export function vectorOf(line: string): Vector {
  return clearDenominators(line.split(' ').map(quotientOf));
}

/**
 * The exit status proves nothing: when a rank is told to stop, mplrs writes a checkpoint and
 * reports success. So an answer counts only with its `end` and with totals that match its rows.
 */
export async function readAnswer(
  path: string,
  folder: string,
  { representation, variables }: { representation: Representation; variables: number },
  run: Run,
): Promise<MplrsAnswer> {
  const linear = new Echelon(variables + 1);
  const rows = new SortedLines(folder);
  let part: 'head' | 'rows' | 'tail' = 'head';
  let [linearCount, rowCount, bytesRead] = [0, 0, 0];
  let total: number | undefined;

  const descriptor = openSync(path, 'r');
  try {
    const { size } = fstatSync(descriptor);
    for (const raw of linesIn(descriptor, 0, size)) {
      bytesRead += raw.length + 1;
      const line = raw.trim().replace(/\s{2,}/g, ' ');
      if (/^\*Checkpoint/i.test(line)) throw incomplete('it was stopped, and wrote a checkpoint');
      if (line.startsWith('*Totals:')) total = totalOf(line);
      if (line === '' || line.startsWith('*') || part === 'tail') continue;
      if (part === 'head') {
        if (line.startsWith('linearity ')) linearCount = parseInt(line.slice('linearity '.length));
        if (line === 'begin') part = 'rows';
      } else if (line === 'end') part = 'tail';
      else if (!ROW.test(line) || line.split(' ').length !== variables + 1) {
        throw incomplete(`its output has the line ${quoted(line)}`);
      } else if (rowCount++ < linearCount) linear.add(vectorOf(line));
      else if (linear.rank === 0) rows.add(line);
      else {
        // Modulo the linearity a row has many forms, and repeats show only in the reduced one.
        const reduced = linear.reduce(vectorOf(line));
        if (!isZero(reduced)) rows.add(exactRow(reduced, representation));
      }
      if (rowCount % LINES_BETWEEN_PAUSES === 0 && run.due)
        await run.pause({ unit: 'bytes', done: bytesRead, total: size });
    }
  } finally {
    closeSync(descriptor);
  }
  if (part !== 'tail' || total === undefined) throw incomplete('its output breaks off');
  if (total !== rowCount - linearCount)
    throw incomplete(`it counted ${total} rows, but wrote ${rowCount - linearCount}`);
  return { linear, rows };
}

/** "*Totals: vertices=4 rays=0 bases=4 integer-vertices=4" is 4. */
function totalOf(line: string): number {
  return [...line.matchAll(/ (?:vertices|rays|facets)=(\d+)/g)].reduce(
    (sum, [, count]) => sum + Number(count),
    0,
  );
}

function incomplete(why: string): PolyhedraError {
  return new PolyhedraError('engine', `mplrs gave no complete answer: ${why}.`);
}
