import { availableParallelism } from 'node:os';
import { Meter } from '../../meter';
import { checkOptions, MOST_THREADS, type EngineOptions } from '../../options';
import type { Conversion } from '../../polyhedron/conversion';
import { convertExactly } from '../../polyhedron/convert-exactly';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import type { Run } from '../../run';
import { race } from '../../strategy/race';
import type { Plan } from '../../symmetry/decomposition/decomposition';
import { LEAST_ORDER_TO_DECOMPOSE, OrbitSearch, type OrbitState } from '../../symmetry/orbit-search';
import type { Ray } from '../../symmetry/rows/orbit-rays';
import { rayText } from '../../symmetry/rows/ray-text';
import { compareSimplicity, simplestRays } from '../../symmetry/rows/simplest';
import type { SymmetricCone } from '../../symmetry/symmetric-cone';
import { wholeNumbers } from '../../symmetry/tableau/facets';
import type { Orbits } from './orbits';
import { sortedConversion } from './sorted-conversion';
import { incidenceCounter, symmetricCone, type GroupOptions } from './symmetry';

export interface OrbitOptions extends GroupOptions {
  /** From a search on the same polyhedron with the same generators. */
  readonly resume?: OrbitState;
  /** Is called if a search starts. A plain conversion has no state, and no orbits until its end. */
  readonly onStart?: (search: RunningSearch) => void;
  /** For tests, which make small inputs recurse and use threads. */
  readonly plan?: Partial<Plan>;
}

/** Both may be asked while the search pauses, as it does to report progress, and after it has been stopped. */
export interface RunningSearch {
  state(): OrbitState;
  /** It needs a run that has not been stopped. */
  soFar(run: Run): Promise<Orbits>;
}

const LEAST_EARLY_BUDGET = 3e7;

/** The other description up to symmetry. It is exact, whatever arithmetic the options name. */
export async function orbitsOf(
  polyhedron: Polyhedron,
  options: EngineOptions,
  run: Run,
  orbitOptions: OrbitOptions = {},
): Promise<Orbits> {
  checkOptions(options);
  const { resume, onStart, plan } = orbitOptions;
  const cone = await symmetricCone(polyhedron, run, orbitOptions);
  if (!cone || cone.tableau.rank < 3 || (cone.group.order < LEAST_ORDER_TO_DECOMPOSE && !plan))
    return sortedConversion(polyhedron, await convertExactly(polyhedron, options, run), cone, run);
  const early = plan || resume ? undefined : await convertedEarly(polyhedron, cone, options, run);
  if (early) return sortedConversion(polyhedron, early, cone, run);

  const search = new OrbitSearch(cone, resume);
  onStart?.({ state: () => search.state(), soFar: (later) => orbitsFound(polyhedron, search, false, later) });
  await search.complete(run, {
    threads: options.threads ?? Math.min(availableParallelism(), MOST_THREADS),
    ...plan,
  });
  return orbitsFound(polyhedron, search, true, run);
}

/**
 * Many rows with a small answer are hard to decompose and easy to convert plainly. One canonical image costs up to
 * m² for m rows, so the plain conversion first gets the work of a few of those.
 */
async function convertedEarly(
  polyhedron: Polyhedron,
  { tableau }: SymmetricCone,
  options: EngineOptions,
  run: Run,
): Promise<Conversion | undefined> {
  const budget = 4 * tableau.count ** 2 * tableau.rank;
  if (budget < LEAST_EARLY_BUDGET) return undefined;
  const { answer } = await race<Conversion | 'spent'>(
    [
      { name: 'plain', solve: (share) => convertExactly(polyhedron, options, share) },
      { name: 'symmetry', solve: () => Promise.resolve('spent'), entryFee: () => budget },
    ],
    run,
  );
  return answer === 'spent' ? undefined : answer;
}

async function orbitsFound(
  polyhedron: Polyhedron,
  search: OrbitSearch,
  isComplete: boolean,
  run: Run,
): Promise<Orbits> {
  const { representation, variables } = polyhedron;
  const { cone } = search;
  const incidenceOf = incidenceCounter(polyhedron, cone);
  const { lines, tableau, group } = cone;
  const found = (await search.found(run)).filter(({ isUnit }) => !isUnit);
  const meter = new Meter(run.child({ show: () => search.position }), 'orbits', 0);
  const rows = await simplestRays(
    cone,
    found.map(({ rays }) => rays),
    meter,
  );
  const givesPoints = representation === 'H';
  const isRay = (row: Ray): number => Number(givesPoints && !row[0]);
  const orbits = found
    .map(({ rays, zeros }, index) => ({ row: rows[index], rays, incidence: incidenceOf(zeros) }))
    .sort(
      (a, b) => isRay(a.row) - isRay(b.row) || b.incidence - a.incidence || compareSimplicity(a.row, b.row),
    );
  function* allRays(): Generator<Ray> {
    yield* lines;
    for (const { rays } of orbits) yield* rays.all();
  }
  return {
    representation: givesPoints ? 'V' : 'H',
    variables,
    linearity: lines,
    dimension: givesPoints ? tableau.rank + lines.length - 1 : variables - lines.length,
    groupOrder: group.order,
    total: orbits.reduce((sum, { rays }) => sum + rays.size, 0n),
    isComplete,
    count: orbits.length,
    orbit: (index) => ({
      row: orbits[index].row,
      size: orbits[index].rays.size,
      incidence: orbits[index].incidence,
    }),
    *rows() {
      for (const ray of allRays()) yield wholeNumbers(ray);
    },
    rowText: () => rayText(allRays(), givesPoints),
  };
}

/** The orbits that a stopped search had found, on the same polyhedron with the same generators. */
export async function savedOrbits(
  polyhedron: Polyhedron,
  state: OrbitState,
  run: Run,
  options: GroupOptions,
): Promise<Orbits> {
  const search = new OrbitSearch((await symmetricCone(polyhedron, run, options))!, state);
  await search.face.restore(state, new Meter(run, 'orbits', 0));
  return orbitsFound(polyhedron, search, false, run);
}
