import { PolyhedraError } from '../../errors';
import { isZero } from '../../linear/integers';
import { Meter } from '../../meter';
import { RowTable } from '../../doubles/row-table';
import { spanOf } from '../../lp/span';
import type { Run } from '../../run';
import type { Conversion } from '../../polyhedron/conversion';
import { knownZeros } from '../../polyhedron/convert';
import { isSubset, maximalSets, sorted, transposed } from './index-sets';
import { rowCone, type RowCone } from '../row-cone';
import type { Polyhedron } from '../../polyhedron/polyhedron';

/** How the generators of the row cone meet the extreme rays of its dual, which are the rows of the conversion. */
export interface Contacts {
  readonly cone: RowCone;
  /** For each row of the conversion, its generators; and last for 1 ≥ 0, if that is an extreme ray left unsaid. */
  readonly ofRays: number[][];
  readonly ofGenerators: number[][];
  /** The generators that every ray touches. */
  readonly linear: number[];
  /** The extreme ones among the others, in rising order; of equal ones, the first. */
  readonly essential: number[];
  /** Of either cone, modulo its lines. */
  readonly rank: number;
}

const cache = new WeakMap<Conversion, { polyhedron: Polyhedron; contacts: Contacts }>();

export async function contactsOf(
  polyhedron: Polyhedron,
  conversion: Conversion,
  run: Run,
): Promise<Contacts> {
  const cached = cache.get(conversion);
  if (cached?.polyhedron === polyhedron) return cached.contacts;
  if (
    conversion.representation === polyhedron.representation ||
    conversion.variables !== polyhedron.variables
  ) {
    throw new PolyhedraError('usage', 'The conversion is not that of this polyhedron.');
  }
  if (conversion.tolerance !== undefined) {
    throw new PolyhedraError('usage', 'Incidence and adjacency need exact arithmetic, not floating point.');
  }
  const cone = rowCone(polyhedron);
  const { generators, size } = cone;
  const ofRays = await zeroSets(cone, conversion, run);
  if (polyhedron.representation === 'V') {
    const atInfinity = [...generators.keys()].filter((generator) => generators[generator][0] === 0n);
    if (!ofRays.some((set, ray) => ray >= conversion.linearityCount && isSubset(atInfinity, set))) {
      ofRays.push(atInfinity);
    }
  }
  const ofGenerators = transposed(ofRays, generators.length);
  const touchesAll = (generator: number): boolean => ofGenerators[generator].length === ofRays.length;
  const linear = ofRays.length === 0 ? [] : [...generators.keys()].filter(touchesAll);
  const others = [...generators.keys()].filter((generator) => !touchesAll(generator));
  const essential = maximalSets(ofGenerators, others, ofRays.length);
  const lines = linear.map((generator) => generators[generator]).filter((line) => !isZero(line));
  const span = await spanOf(lines, size, new Meter(run, 'rows', lines.length));
  const rank = size - conversion.linearityCount - span.rank;
  const contacts = { cone, ofRays, ofGenerators, linear, essential, rank };
  cache.set(conversion, { polyhedron, contacts });
  return contacts;
}

/** For each row of the conversion, the generators that vanish on it. The engine often knows them already. */
export async function zeroSets(
  { generators, lines, signed }: RowCone,
  conversion: Conversion,
  run: Run,
): Promise<number[][]> {
  const known = knownZeros(conversion);
  const table = new RowTable(known ? [] : generators);
  const meter = new Meter(run, 'incidence rows', conversion.rowCount);
  const sets: number[][] = [];
  for (let row = 0; row < conversion.rowCount; meter.done = ++row) {
    if (row < conversion.linearityCount) sets.push([...generators.keys()]);
    else if (known)
      sets.push(
        sorted(
          known(row)
            .map((inequality) => signed[inequality])
            .concat(lines),
        ),
      );
    else sets.push(table.zeros(conversion.row(row)));
    if (row % 16 === 0 && meter.due) await meter.pause();
  }
  return sets;
}
