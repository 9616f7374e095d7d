// The three ways to write orbits: one row for each, the same in JSON, and all their rows.
import { UP_TO_SYMMETRY } from '../format/symmetry';
import { blockChunks } from '../format/write';
import type { Orbits } from '../geometry/orbits/orbits';
import type { Vector } from '../linear/integers';
import { rowLegend } from '../polyhedron/describe';
import { roundedRow } from '../polyhedron/rounding';
import { exactRow } from '../polyhedron/row-text';
import { counted, grouped } from '../words';
import { endingOf, encoded } from './write';
import type { Result } from './result';

interface Circumstances {
  readonly names?: readonly string[];
  readonly decimals?: number;
  readonly isGroupGiven: boolean;
}

/** The remarks beside the rows also make cddlib and lrs refuse the file, which they would take for a whole set. */
export function orbitsResult(orbits: Orbits, circumstances: Circumstances): Result {
  const { linearity, count, total, groupOrder, isComplete } = orbits;
  const text = rowWriter(orbits, circumstances);
  function* lines(): Iterable<string> {
    yield* linearity.map(text);
    for (let index = 0; index < count; index++) {
      const { row, size, incidence } = orbits.orbit(index);
      yield `${text(row)} * size ${size}, incidence ${incidence}`;
    }
  }
  const comments = [
    ...(isComplete ? [] : ['INCOMPLETE: the search was stopped, and there may be more orbits.']),
    `Up to symmetry, and not the whole set: ${counted(count, 'orbit')} of ${rowsOf(orbits)}${isComplete ? '' : ' so far'}.`,
    `Group order: ${groupOrder}${circumstances.isGroupGiven ? ', as the input gives it' : ''}. Total${isComplete ? '' : ' so far'}: ${total}.`,
    "Beside each row are its orbit's size, and how many of the input's rows it touches.",
  ];
  const table = {
    rowCount: linearity.length + count,
    keywords: [UP_TO_SYMMETRY],
    rowText: () => encoded(lines(), '\n'),
  };
  return asFile(orbits, circumstances, comments, table);
}

export function expandedResult(orbits: Orbits, circumstances: Circumstances): Result {
  const { linearity, total, dimension, variables } = orbits;
  const text = rowWriter(orbits, circumstances);
  function* lines(): Iterable<string> {
    for (const row of orbits.rows()) yield text(row);
  }
  const rowText = (): Iterable<Uint8Array> =>
    circumstances.decimals === undefined ? orbits.rowText() : encoded(lines(), '\n');
  const headline =
    dimension < 0
      ? 'The set is empty.'
      : `A polyhedron of dimension ${dimension} in ${counted(variables, 'variable')}: ${rowsOf(orbits)}.`;
  return asFile(orbits, circumstances, [headline], { rowCount: BigInt(linearity.length) + total, rowText });
}

/** Counts that can pass 2⁵³ are strings. */
export function orbitsInJson(orbits: Orbits, circumstances: Circumstances): Result {
  const { representation, variables, dimension, linearity, groupOrder, total, isComplete } = orbits;
  const text = rowWriter(orbits, circumstances);
  const json = {
    representation,
    variables,
    names: circumstances.names,
    dimension,
    complete: isComplete,
    groupOrder: String(groupOrder),
    total: String(total),
    linearityRows: linearity.map((row) => text(row).split(' ')),
    orbits: Array.from({ length: orbits.count }, (_, index) => {
      const { row, size, incidence } = orbits.orbit(index);
      return { row: text(row).split(' '), size: String(size), incidence };
    }),
  };
  return { json, summary: summaryOf(orbits) };
}

function asFile(
  orbits: Orbits,
  { names, decimals }: Circumstances,
  comments: readonly string[],
  table: { rowCount: number | bigint; keywords?: string[]; rowText(): Iterable<Uint8Array> },
): Result {
  const { representation, variables, linearity } = orbits;
  const space = { representation, variables, names };
  const remarks = [...comments, ...(orbits.dimension < 0 ? [] : [rowLegend(space, hasRays(orbits))])];
  const chunks = blockChunks(space, { ...table, linearityCount: linearity.length }, remarks, decimals);
  return { ending: endingOf(representation), chunks, summary: summaryOf(orbits) };
}

function rowWriter({ representation }: Orbits, { decimals }: Circumstances): (row: Vector) => string {
  return (row) =>
    decimals === undefined
      ? exactRow(row, representation)
      : roundedRow(row, representation, decimals).join(' ');
}

function summaryOf(orbits: Orbits): string {
  if (orbits.dimension < 0) return 'empty';
  const parts = [
    counted(orbits.count, 'orbit'),
    rowsOf(orbits),
    `group of order ${grouped(orbits.groupOrder)}`,
  ];
  return [...(orbits.isComplete ? [] : ['incomplete']), ...parts].join(' · ');
}

/** Rays come last. */
function hasRays(orbits: Orbits): boolean {
  return orbits.linearity.length > 0 || (orbits.count > 0 && orbits.orbit(orbits.count - 1).row[0] === 0n);
}

/** "684 facets", "8 vertices" */
function rowsOf(orbits: Orbits): string {
  const { total, representation } = orbits;
  if (representation === 'H') return counted(total, 'facet');
  return hasRays(orbits) ? counted(total, 'generator') : counted(total, 'vertex', 'vertices');
}
