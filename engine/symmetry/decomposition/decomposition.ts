import type { Coordinates } from '../../ddm/transfer';
import type { Meter } from '../../meter';
import { Random } from '../../random';
import { exactColouring } from '../finding/colouring';
import type { Group } from '../groups/group';
import { identity, placesIn } from '../groups/permutations';
import { generatedGroup } from '../groups/schreier-sims';
import { anyFacet, dualCone, normalOf } from '../tableau/facets';
import { Flips } from '../tableau/flips';
import type { Bank, Match } from './bank';
import type { Face } from './face';
import { splitOrbits } from './split-orbits';

/** How much DDM.M1 may spend on a facet before that is decomposed in its turn. */
export interface Budgets {
  /** Before the facet's own group is sought. */
  readonly first: number;
  /** After that, for a group of this order, while it holds so many rays. */
  second(order: number, rays: number, finalRays: number): number;
}

export const BUDGETS: Budgets = {
  first: 4e6,
  second: (order, rays) => 4e6 + (3e5 * rays) / order,
};

const RIDGES_IN_A_SAMPLE = 6;
const GENERATORS_OF_A_STABILISER = 6;

/** Recursive adjacency decomposition. */
export class Decomposition {
  private readonly random = new Random();

  constructor(
    private readonly bank: Bank,
    private readonly budgets: Budgets,
    private readonly meter: Meter,
  ) {}

  /** Finds all orbits of the face's facets. */
  async complete(face: Face): Promise<void> {
    if (face.finishedCount === 0) await this.findFirstFacets(face);
    for (let orbit; !face.isComplete && (orbit = face.take()) !== undefined;) {
      await this.addNeighbours(face, orbit);
      face.finish(orbit);
      if (this.meter.due) await this.meter.pause();
    }
  }

  /** The first facet found is often the worst. So it walks over random ridges while that leads to fewer rows. */
  private async findFirstFacets(face: Face): Promise<void> {
    const { meter, random } = this;
    const { orbits, tableau } = face;
    let best = face.add(await anyFacet(tableau, random, meter));
    for (let from = -1; from !== best && orbits.incidences[best] > 1.25 * tableau.rank;) {
      from = best;
      const flips = await Flips.of(tableau, orbits.flagsOf(from), meter);
      for (let sample = 0; sample < RIDGES_IN_A_SAMPLE; sample++) {
        const ridge = await anyFacet(flips.facet, random, meter);
        const found = face.add(flips.over(normalOf(flips.facet, ridge)));
        if (orbits.incidences[found] < orbits.incidences[best]) best = found;
      }
    }
  }

  /** Flips one facet of the orbit over its ridges: over all, or over one of each orbit of its stabiliser. */
  private async addNeighbours(face: Face, orbit: number): Promise<void> {
    const { meter, bank } = this;
    const flips = await Flips.of(face.tableau, face.orbits.flagsOf(orbit), meter);
    const { facet } = flips;
    const flip = (ridge: Coordinates): void => {
      face.add(flips.over(ridge));
      meter.spend(flips.cost + face.orbits.takeWork());
    };
    const match = await this.convertOrBank(flips, face, flip);
    if (!match) return;
    const inner = match.entry.face;
    await this.complete(inner);
    bank.keep(match.entry);

    const { rows } = match;
    const ridge = new Uint8Array(facet.count);
    await splitOrbits(inner.orbits, await this.stabiliser(face, orbit, flips, match), meter, (set) => {
      for (let row = 0; row < set.length; row++) ridge[rows[row]] = set[row];
      flip(normalOf(facet, ridge));
      meter.spend(3 * facet.cost);
    });
  }

  /** Hands over all ridges of a facet if DDM.M1 finds them within its budget, and else gives its entry in the bank. */
  private async convertOrBank(
    { facet, rows }: Flips,
    face: Face,
    onRidge: (ridge: Coordinates) => void,
  ): Promise<Match | undefined> {
    const { meter, bank, budgets } = this;
    if (facet.count === facet.rank) {
      const unit = new Float64Array(facet.rank);
      for (let column = 0; column < facet.rank; column++) onRidge(unit.fill(0).fill(1, column, column + 1));
      return undefined;
    }
    const cone = dualCone(facet, meter);
    try {
      if (!(await cone.advance(() => (facet.rank <= 3 ? Infinity : budgets.first)))) {
        const colouring = await exactColouring(facet, undefined, meter);
        const match = await bank.find(facet, colouring);
        if (match) return match;
        const entry = await bank.entryFor(rows.map((row) => face.rows[row]), facet, colouring);
        const order = Number(entry.face.group.order);
        if (!(await cone.advance((rays, finalRays) => budgets.second(order, rays, finalRays)))) {
          bank.add(entry);
          return { entry, rows: identity(facet.count) };
        }
      }
      await cone.forEachRay(onRidge);
      return undefined;
    } finally {
      cone.close();
    }
  }

  /**
   * Symmetries of the face that keep the facet, on the rows of its entry. Random ones nearly always generate
   * them all, and a smaller group would only cost more flips.
   */
  private stabiliser(face: Face, orbit: number, flips: Flips, { entry, rows }: Match): Promise<Group> {
    const inFace = rows.map((row) => flips.rows[row]);
    const inEntry = placesIn(inFace, face.tableau.count);
    const { group, tableau } = entry.face;
    const isAlone = face.orbits.sizes[orbit] === face.group.order;
    const generators = (isAlone ? [] : face.orbits.stabilising(orbit, GENERATORS_OF_A_STABILISER))
      .map((element) => inFace.map((row) => inEntry[element[row]]))
      .filter((element) => group.has(element));
    return generatedGroup(tableau.count, generators, { base: tableau.basis }, this.meter);
  }
}
