import type { Coordinates } from '../../ddm/transfer';
import type { Meter } from '../../meter';
import type { Group } from '../groups/group';
import { placesIn } from '../groups/permutations';
import { generatedGroup } from '../groups/schreier-sims';
import { normalOf } from '../tableau/facets';
import { Flips } from '../tableau/flips';
import type { Match } from './bank';
import type { Face } from './face';
import { splitOrbits } from './split-orbits';

const GENERATORS_OF_A_STABILISER = 6;

/** One facet of an open orbit, whose neighbours are being added to its face. */
export class Neighbours {
  private constructor(
    private readonly face: Face,
    private readonly orbit: number,
    private readonly flips: Flips,
    private readonly meter: Meter,
  ) {}

  static async of(face: Face, orbit: number, meter: Meter): Promise<Neighbours> {
    return new Neighbours(
      face,
      orbit,
      await Flips.of(face.tableau, face.orbits.flagsOf(orbit), meter),
      meter,
    );
  }

  get facet(): Flips['facet'] {
    return this.flips.facet;
  }

  /** The facet's rows, as rows of the whole cone. */
  get rows(): Int32Array {
    return this.flips.rows.map((row) => this.face.rows[row]);
  }

  readonly addOver = (ridge: Coordinates): void => {
    const { face, flips } = this;
    face.add(flips.over(ridge));
    this.meter.spend(flips.cost + face.orbits.takeWork());
  };

  /**
   * The solved entry has the ridges up to the facet's own group. That may be larger than its stabiliser in the
   * face, and then ridges that are alike in the entry lead to different neighbours.
   */
  async addOverRidgesOf(match: Match): Promise<void> {
    const { facet, meter } = this;
    const { entry, rows } = match;
    const ridge = new Uint8Array(facet.count);
    await splitOrbits(entry.face.orbits, await this.stabiliser(match), meter, (set) => {
      for (let row = 0; row < set.length; row++) ridge[rows[row]] = set[row];
      this.addOver(normalOf(facet, ridge));
      meter.spend(3 * facet.cost);
    });
  }

  /**
   * Symmetries of the face that keep the facet, on the rows of its entry. Random ones nearly always generate
   * them all, and a smaller group would only cost more flips.
   */
  private stabiliser({ entry, rows }: Match): Promise<Group> {
    const { face, orbit, flips } = this;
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
