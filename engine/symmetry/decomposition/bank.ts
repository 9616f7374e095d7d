import { MEGABYTE } from '../../memory';
import type { Meter } from '../../meter';
import { exactColouring, type Colouring } from '../finding/colouring';
import { linearGroup } from '../finding/linear-group';
import { isLinear } from '../finding/proof';
import { Search, signatureOf } from '../finding/search';
import type { Permutation } from '../groups/permutations';
import type { Tableau } from '../tableau/tableau';
import { Face, type FaceState } from './face';

export interface SavedFace extends FaceState {
  readonly key: string;
  readonly rows: readonly number[];
}

/** A face under its own linear group. */
export interface Entry {
  readonly key: string;
  readonly face: Face;
  readonly search: Search;
}

/** An entry for a face, and for each of the entry's rows, the row of that face that it stands for. */
export interface Match {
  readonly entry: Entry;
  readonly rows: Permutation;
}

const MOST_BYTES = 400 * MEGABYTE;

/** The faces that are decomposed or solved. One entry serves every face that a linear map takes it to. */
export class Bank {
  private readonly entries = new Map<string, Entry[]>();
  /** Those of an earlier run, which become entries when they are first asked for. */
  private readonly saved = new Map<string, SavedFace[]>();
  private readonly solvedStates = new WeakMap<Face, SavedFace>();
  /** The solved entries with their bytes, the one that was used longest ago first. */
  private readonly solved = new Map<Entry, number>();
  private bytes = 0;

  constructor(
    private readonly cone: Tableau,
    saved: readonly SavedFace[],
    private readonly meter: Meter,
  ) {
    for (const face of saved) this.saved.set(face.key, [...(this.saved.get(face.key) ?? []), face]);
  }

  async find(tableau: Tableau, colouring: Colouring): Promise<Match | undefined> {
    const { meter } = this;
    const key = keyOf(tableau, colouring);
    await this.restore(key);
    for (const entry of this.entries.get(key) ?? []) {
      const proves = (map: Permutation): Promise<boolean> =>
        isLinear(entry.face.tableau, tableau, map, meter);
      const rows = await entry.search.isomorphism(colouring, proves, meter);
      if (rows) return { entry, rows };
    }
    return undefined;
  }

  /** Finds the face's group. The entry is not in the bank until it is added. */
  async entryFor(rows: Int32Array, tableau: Tableau, colouring: Colouring): Promise<Entry> {
    const search = await Search.of(colouring, this.meter);
    const face = new Face(rows, tableau, await linearGroup(tableau, search, this.meter));
    return { key: keyOf(tableau, colouring), face, search };
  }

  add(entry: Entry): void {
    this.entries.set(entry.key, [...(this.entries.get(entry.key) ?? []), entry]);
  }

  /** Notes the use of a solved entry, and forgets the oldest ones if the bank is full. */
  keep(entry: Entry): void {
    const { orbits, group, tableau } = entry.face;
    const tables = group.levels.reduce((sum, level) => sum + (level.table?.byteLength ?? 0), 0);
    const bytes = orbits.bytes + tables + 2000 * tableau.count + 24 * tableau.cost;
    this.bytes += bytes - (this.solved.get(entry) ?? 0);
    this.solved.delete(entry);
    this.solved.set(entry, bytes);
    for (const [oldest, freed] of this.solved) {
      if (this.bytes <= Math.min(MOST_BYTES, this.meter.run.memoryLimit.amount * (MEGABYTE / 4))) break;
      this.bytes -= freed;
      this.solved.delete(oldest);
      const others = this.entries.get(oldest.key)?.filter((other) => other !== oldest);
      this.entries.set(oldest.key, others ?? []);
    }
  }

  state(): SavedFace[] {
    const states = [...this.entries.values()].flat().map(({ key, face }) => {
      const state = this.solvedStates.get(face) ?? { key, rows: [...face.rows], ...face.state() };
      if (face.isComplete) this.solvedStates.set(face, state);
      return state;
    });
    return [...states, ...[...this.saved.values()].flat()];
  }

  private async restore(key: string): Promise<void> {
    const { meter } = this;
    for (const saved = this.saved.get(key) ?? []; saved.length > 0; saved.shift()) {
      const rows = Int32Array.from(saved[0].rows);
      const tableau = await this.cone.spanned(rows, meter);
      const entry = await this.entryFor(rows, tableau, await exactColouring(tableau, undefined, meter));
      await entry.face.restore(saved[0], meter);
      this.add(entry);
    }
  }
}

function keyOf({ count, rank }: Tableau, { labels }: Colouring): string {
  return `${count} ${rank} ${signatureOf(labels)}`;
}
