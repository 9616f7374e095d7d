import { dot, negated, type Vector } from '../../linear/integers';
import { clearDenominators, rational } from '../../linear/rational';
import { Meter } from '../../meter';
import { identity, move } from '../groups/permutations';
import { generatedGroup } from '../groups/schreier-sims';
import { flagsOf, membersOf } from '../groups/set-orbits';
import { SetTable } from '../groups/set-table';
import { facetAgainst, normalOf, wholeNumbers } from '../tableau/facets';
import { frameOf } from '../tableau/frame';
import { Bank } from './bank';
import { Decomposition, type Plan } from './decomposition';
import { Face } from './face';
import { addFirstFacets } from './first-facets';

// A cone with many rows and few facets is hard to decompose, for each facet has nearly all the rows. The way
// back is easy. If every extreme ray of the known facets lies in the cone, they are all its facets; and a ray
// that lies outside leads to a new one.

const FEWEST_ROWS_FOR_EACH_DIMENSION = 8;
/** For m rows of rank d, the search may take this many times m²·d. */
const BUDGET = 40;
const WORK_BETWEEN_LOOKS = 1e7;

/** Ends a search that is of no more use. */
class Interruption extends Error {}

/** Adds orbits of facets, and returns true if it has proved that there are no more. */
export async function completeFromOtherSide(face: Face, plan: Plan, meter: Meter): Promise<boolean> {
  const { tableau } = face;
  const { count, rank } = tableau;
  if (count < FEWEST_ROWS_FOR_EACH_DIMENSION * rank) return false;
  const lastWork = meter.run.work + BUDGET * count * count * rank;
  await addFirstFacets(face, meter);
  while (face.facetCount <= count && meter.run.work < lastWork) {
    const known = face.orbits.count;
    const hasEnded = await tryKnownFacets(face, { ...plan, threads: 1 }, lastWork, meter);
    if (face.orbits.count === known) return hasEnded;
  }
  return false;
}

/** Seeks the extreme rays of the known facets, until one gives a new facet. Returns whether it has tried them all. */
async function tryKnownFacets(face: Face, plan: Plan, lastWork: number, meter: Meter): Promise<boolean> {
  const { tableau, orbits } = face;
  const known = orbits.count;
  const tryRay = async (ray: Vector): Promise<void> => {
    const facet = await facetAgainst(tableau, ray, meter);
    if (facet) face.add(facet);
  };
  const { normals, generators } = await allKnownFacets(face, meter);
  const frame = await frameOf(normals, [], tableau.rank, meter);
  if (frame.lines.length > 0) {
    await tryRay(frame.lines[0]);
    await tryRay(negated(frame.lines[0]));
    return false;
  }
  const group = await generatedGroup(normals.length, generators, { base: frame.tableau.basis }, meter);
  const dual = new Face(identity(normals.length), frame.tableau, group);

  let tried = 0;
  const tryNewRays = async (): Promise<void> => {
    while (tried < dual.orbits.count && orbits.count === known) {
      const normal = wholeNumbers(normalOf(dual.tableau, dual.orbits.flagsOf(tried++)));
      await tryRay(frame.lift.map((row) => dot(row, normal)));
    }
  };
  await addFirstFacets(dual, meter);
  await tryNewRays();
  if (orbits.count > known) return false;
  const turns = {
    budget: WORK_BETWEEN_LOOKS,
    async awaitNext(): Promise<void> {
      await tryNewRays();
      if (orbits.count > known || meter.run.work > lastWork) throw new Interruption();
      turns.budget = share.run.work + WORK_BETWEEN_LOOKS;
    },
  };
  const share = new Meter(meter.run.child({ turns }), meter.unit, 0);
  try {
    await new Decomposition(new Bank(dual.tableau, [], share), plan, share).solve(dual);
  } catch (error) {
    if (error instanceof Interruption) return false;
    throw error;
  }
  await tryNewRays();
  return true;
}

/** Their normals, each with a denominator that makes it 1 on the sum of the rows, and how the generators move them. */
async function allKnownFacets(
  { tableau, orbits, group }: Face,
  meter: Meter,
): Promise<{ normals: Vector[]; generators: Int32Array[] }> {
  const { count, rank } = tableau;
  const rows = tableau.wideRows();
  const weights = clearDenominators(rows.map((row) => rational(1n, row[rank])));
  const centre = Array.from(tableau.basis, (_, column) =>
    dot(
      weights,
      rows.map((row) => row[column]),
    ),
  );
  const sets = new SetTable(count);
  const add = (points: Int32Array): number => sets.add(points, points.length);
  for (let orbit = 0; orbit < orbits.count; orbit++) add(membersOf(orbits.flagsOf(orbit)));
  const images: number[][] = group.generators.map(() => []);
  const normals: Vector[] = [];
  for (let set = 0; set < sets.count; set++) {
    const points = sets.pointsOf(set).slice();
    group.generators.forEach((generator, index) => images[index].push(add(move(points.slice(), generator))));
    const normal = wholeNumbers(normalOf(tableau, flagsOf(points, count)));
    normals.push([...normal, dot(normal, centre)]);
    meter.spend(tableau.cost + 10 * points.length * images.length);
    if (meter.due) await meter.pause();
  }
  return { normals, generators: images.map((list) => Int32Array.from(list)) };
}
