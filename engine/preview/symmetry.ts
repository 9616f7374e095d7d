// What a preview says about a block's symmetry.
import { formula } from '../format/formula';
import { orbitsOf } from '../geometry/orbits/orbits-of';
import { symmetryOf } from '../geometry/orbits/symmetry';
import type { JobOptions } from '../host/jobs/messages';
import { load } from '../operations/load';
import type { Source } from '../operations/task';
import { counted, grouped } from '../words';

export interface Group {
  /** "group of order 48" */
  readonly summary: string;
  /** The block's rows that are alike, from 0. */
  readonly rowOrbits: readonly (readonly number[])[];
}

/** The orbits of the other description. */
export interface Kinds {
  /** "2 kinds of facet" */
  readonly summary: string;
  readonly count: number;
  readonly total: bigint;
  /** The first few, each with its size and its simplest row. */
  readonly first: readonly { readonly size: string; readonly formula: string }[];
}

const MOST_KINDS = 20;

/** Sends the group ahead, since the orbits may not be found in time. Without symmetry it says nothing. */
export async function previewSymmetry(
  { source }: { source: Source },
  { emit, run }: JobOptions<Group>,
): Promise<Kinds | undefined> {
  const { polyhedron } = load(source);
  const { order, rowOrbits } = await symmetryOf(polyhedron, run);
  if (order === 1n) return undefined;
  emit({ summary: `group of order ${grouped(order)}`, rowOrbits });

  const orbits = await orbitsOf(polyhedron, { threads: 1 }, run);
  const { count, total, representation, linearity } = orbits;
  if (count === 0) return undefined;
  const hasVerticesAlone = linearity.length === 0 && orbits.orbit(count - 1).row[0] !== 0n;
  const noun = representation === 'H' ? 'facet' : hasVerticesAlone ? 'vertex' : 'generator';
  const names = representation === 'H' ? polyhedron.names : undefined;
  const first = Array.from({ length: Math.min(count, MOST_KINDS) }, (_, index) => {
    const { row, size } = orbits.orbit(index);
    return { size: grouped(size), formula: formula(row, representation, false, names) };
  });
  return { summary: `${counted(count, 'kind')} of ${noun}`, count, total, first };
}
