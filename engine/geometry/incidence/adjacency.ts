import { PolyhedraError } from '../../errors';
import { Meter } from '../../meter';
import type { Run } from '../../run';
import { contactsOf, type Contacts } from './contacts';
import type { Conversion } from '../../polyhedron/conversion';
import { edges } from './edges';
import { asRows } from './incidence';
import { sorted, type IndexSet } from './index-sets';
import type { Polyhedron } from '../../polyhedron/polyhedron';

/**
 * For each row of the input, or of its exact conversion, its neighbours in rising order, counted from 0.
 * Linearity and redundant rows have none. As in cddlib, this is adjacency in the homogenised cone, so two
 * rays may be neighbours, and so may two facets that meet only at infinity.
 */
export async function adjacency(
  polyhedron: Polyhedron,
  conversion: Conversion,
  side: 'input' | 'output',
  run: Run,
): Promise<number[][]> {
  if (side !== 'input' && side !== 'output') {
    throw new PolyhedraError('usage', `The side must be input or output, not ${String(side)}.`);
  }
  const contacts = await contactsOf(polyhedron, conversion, run);
  if (side === 'input') {
    const { first } = contacts.cone;
    return (await generatorNeighbours(contacts, run)).slice(first).map((others) => asRows(others, first));
  }
  const { rowCount, linearityCount } = conversion;
  const essential = new Set(contacts.essential);
  const sets = contacts.ofRays.map((set) => set.filter((generator) => essential.has(generator)));
  const neighbours = await neighboursAmong([...sets.keys()].slice(linearityCount), sets, contacts.rank, run);
  if (neighbours.length === rowCount) return neighbours;
  return neighbours.slice(0, rowCount).map((others) => others.filter((other) => other < rowCount));
}

/** For each generator of the row cone. */
export function generatorNeighbours(contacts: Contacts, run: Run): Promise<number[][]> {
  const { essential, ofGenerators, ofRays, rank } = contacts;
  const isProper = ofRays.map((set) => set.length < ofGenerators.length);
  const sets = ofGenerators.map((rays) => rays.filter((ray) => isProper[ray]));
  return neighboursAmong(essential, sets, rank, run);
}

async function neighboursAmong(
  extreme: readonly number[],
  sets: readonly IndexSet[],
  rank: number,
  run: Run,
): Promise<number[][]> {
  const neighbours = sets.map((): number[] => []);
  const zeroSets = extreme.map((index) => sets[index]);
  await edges(zeroSets, rank, new Meter(run, 'adjacency rows', extreme.length), (first, second) => {
    neighbours[extreme[first]].push(extreme[second]);
    neighbours[extreme[second]].push(extreme[first]);
  });
  return neighbours.map(sorted);
}
