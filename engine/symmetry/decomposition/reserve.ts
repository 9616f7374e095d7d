import { membersOfOrbit } from '../groups/members';
import { identity } from '../groups/permutations';
import type { SetOrbits } from '../groups/set-orbits';
import { normalOf } from '../tableau/facets';
import { Tableau } from '../tableau/tableau';

// The graph of the facets of a cone of rank d stays connected without any facets that share a row. By the proof of
// Balinski's theorem it also does without any whose normals span at most d − 2 dimensions. Such facets hide no
// others, so they need not be flipped, once some other facet is.

/** Whether an orbit is among those that need not be flipped. */
export type Reserve = (orbit: number) => boolean;

/** The spans of so many of the costliest orbits are computed, if those are not too large. The others count by their size. */
const MOST_SPANS = 8;
const LARGEST_SPANNED_ORBIT = 2000;

/** Chooses the orbits whose flips are spared. */
export class Reserves {
  private readonly rowOrbits: number[][];
  /** Independent normals that span all those of an orbit; nothing if they are too many. */
  private readonly spans = new Map<number, Float64Array[] | undefined>();

  constructor(
    private readonly tableau: Tableau,
    private readonly orbits: SetOrbits,
  ) {
    this.rowOrbits = orbits.group.pointOrbits;
  }

  /** The reserve that likely saves most work on the waiting orbits. */
  best(waiting: number[]): Reserve {
    const { orbits, rowOrbits } = this;
    const savings = rowOrbits.map(() => 0);
    for (const orbit of waiting) {
      const flags = orbits.flagsOf(orbit);
      rowOrbits.forEach((rows, index) => {
        if (rows.every((row) => flags[row])) savings[index] += this.costOf(orbit);
      });
    }
    const most = savings.reduce((a, b) => Math.max(a, b));
    const thin = this.withThinSpan(waiting.sort((a, b) => orbits.incidences[b] - orbits.incidences[a]));
    if (thin.reduce((sum, orbit) => sum + this.costOf(orbit), 0) >= most)
      return (orbit) => thin.includes(orbit);
    const shared = rowOrbits[savings.indexOf(most)];
    return (orbit) => {
      const flags = orbits.flagsOf(orbit);
      return shared.every((row) => flags[row]);
    };
  }

  /** A guess, which grows steeply with the rows beyond a basis. */
  private costOf(orbit: number): number {
    return (this.orbits.incidences[orbit] - this.tableau.rank + 4) ** 4;
  }

  /** Takes each orbit that leaves the span within d − 2 dimensions. */
  private withThinSpan(costliestFirst: readonly number[]): number[] {
    const most = this.tableau.rank - 2;
    const chosen: number[] = [];
    let span: Float64Array[] = [];
    let unspanned = 0;
    costliestFirst.forEach((orbit, place) => {
      const own = place < MOST_SPANS ? this.spanOf(orbit) : undefined;
      const joint = own ? independent([...span, ...own]) : span;
      const size = own ? 0 : Number(this.orbits.sizes[orbit]);
      if (joint.length + unspanned + size > most) return;
      chosen.push(orbit);
      span = joint;
      unspanned += size;
    });
    return chosen;
  }

  private spanOf(orbit: number): Float64Array[] | undefined {
    if (!this.spans.has(orbit)) this.spans.set(orbit, this.findSpan(orbit));
    return this.spans.get(orbit);
  }

  private findSpan(orbit: number): Float64Array[] | undefined {
    const { tableau, orbits } = this;
    const { group } = orbits;
    if (orbits.sizes[orbit] > LARGEST_SPANNED_ORBIT) return undefined;
    const complement = (flags: Uint8Array | Int32Array): Uint8Array =>
      new Uint8Array(flags).map((flag) => 1 - flag);
    let normals: Float64Array[] = [];
    let countAtLastLook = 0;
    for (const off of membersOfOrbit(
      group,
      complement(orbits.flagsOf(orbit)),
      orbits.sizes[orbit],
      identity(group.degree),
    )) {
      const normal = normalOf(tableau, complement(off));
      if (!(normal instanceof Float64Array)) return undefined;
      if (normals.push(normal) < countAtLastLook + tableau.rank + 4) continue;
      normals = independent(normals);
      if ((countAtLastLook = normals.length) > tableau.rank - 2) return undefined;
    }
    return independent(normals);
  }
}

/** As many of the vectors as are independent. Their entries are below the narrow bound. */
function independent(vectors: readonly Float64Array[]): Float64Array[] {
  const basis = new Int32Array(vectors[0].length).fill(-1);
  const narrow = new Float64Array(vectors.length * (basis.length + 1)).fill(1);
  vectors.forEach((vector, row) => narrow.set(vector, row * (basis.length + 1)));
  const tableau = Tableau.from({ count: vectors.length, basis, narrow, wide: [] });
  return vectors.filter((_, row) => {
    const column = basis.findIndex((holder, free) => holder < 0 && Boolean(tableau.entry(row, free)));
    if (column >= 0) tableau.pivot(row, column);
    return column >= 0;
  });
}
