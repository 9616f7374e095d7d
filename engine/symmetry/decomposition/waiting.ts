import type { SetOrbits } from '../groups/set-orbits';
import type { Tableau } from '../tableau/tableau';
import { Reserves, type Reserve } from './reserve';

/** Among so few waiting orbits the reserve is chosen afresh before each costly one. */
const FEW_ORBITS = 100;
/** A facet with so many rows beyond a basis is costly. */
const COSTLY_EXCESS = 10;

/** The open orbits of a face that nobody has taken yet. Some are held in reserve, and need never be taken. */
export class WaitingOrbits {
  private readonly all = new Set<number>();
  /** By their incidence. It also has some that are no longer waiting, and lacks those that are set aside. */
  private readonly queues: number[][] = [];
  private readonly setAside: number[] = [];
  private readonly reserves: Reserves;
  private reserve: Reserve = () => false;
  private countAtLastChoice = 0;
  private isChoiceFresh = false;

  constructor(
    private readonly tableau: Tableau,
    private readonly orbits: SetOrbits,
  ) {
    this.reserves = new Reserves(tableau, orbits);
  }

  add(orbit: number): void {
    this.all.add(orbit);
    (this.queues[this.orbits.incidences[orbit]] ??= []).push(orbit);
    this.isChoiceFresh = false;
  }

  remove(orbit: number): void {
    this.isChoiceFresh = false;
    this.all.delete(orbit);
  }

  /** The one outside the reserve whose facets touch fewest rows, which is likely the cheapest. */
  next(): number | undefined {
    const { orbits, all } = this;
    const orbit = this.first();
    if (orbit === undefined || this.isChoiceFresh || all.size === orbits.count) return orbit;
    const isCostly = orbits.incidences[orbit] >= this.tableau.rank + COSTLY_EXCESS;
    if (orbits.count < 4 * this.countAtLastChoice && !(isCostly && all.size <= FEW_ORBITS)) return orbit;
    this.reserve = this.reserves.best([...all]);
    for (const aside of this.setAside.splice(0)) if (all.has(aside)) this.add(aside);
    this.countAtLastChoice = orbits.count;
    this.isChoiceFresh = true;
    return this.first();
  }

  private first(): number | undefined {
    for (const queue of this.queues) {
      for (let orbit; (orbit = queue?.at(-1)) !== undefined; queue.pop()) {
        if (!this.all.has(orbit)) continue;
        if (!this.reserve(orbit)) return orbit;
        this.setAside.push(orbit);
      }
    }
    return undefined;
  }
}
