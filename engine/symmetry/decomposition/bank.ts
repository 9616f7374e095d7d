import { MEGABYTE } from '../../memory';
import type { Meter } from '../../meter';
import { exactColouring, type Colouring } from '../finding/colouring';
import { linearGroup } from '../finding/linear-group';
import { isLinear } from '../finding/proof';
import { Search, signatureOf } from '../finding/search';
import { identity, type Permutation } from '../groups/permutations';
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
  private lastTurn: Promise<unknown> = Promise.resolve();
  /** Of all entries that it has had. */
  readonly keys: string[];

  constructor(
    private readonly cone: Tableau,
    saved: readonly SavedFace[],
    private readonly meter: Meter,
  ) {
    for (const face of saved) this.saved.set(face.key, [...(this.saved.get(face.key) ?? []), face]);
    this.keys = [...this.saved.keys()];
  }

  /**
   * The entry for a face, or else a new one with the face's own group, which is not in the bank until it is added.
   * Callers take turns, so that two do not make entries for one face.
   */
  matchFor(rows: Int32Array, tableau: Tableau): Promise<Match> {
    const match = this.lastTurn.then(() => this.findOrMake(rows, tableau));
    this.lastTurn = match.catch(() => undefined);
    return match;
  }

  has(entry: Entry): boolean {
    return this.entries.get(entry.key)?.includes(entry) === true;
  }

  add(entry: Entry): void {
    if (this.has(entry)) return;
    this.entries.set(entry.key, [...(this.entries.get(entry.key) ?? []), entry]);
    this.keys.push(entry.key);
  }

  /** Notes the use of a solved entry, and forgets the oldest ones if the bank is full. */
  keep(entry: Entry): void {
    const { orbits, group, tableau } = entry.face;
    const tables = group.levels.reduce((sum, level) => sum + (level.table?.byteLength ?? 0), 0);
    const bytes = orbits.bytes + 2 * tables + 2000 * tableau.count + 24 * tableau.cost;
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

  private async findOrMake(rows: Int32Array, tableau: Tableau): Promise<Match> {
    const { meter } = this;
    const colouring = await exactColouring(tableau, undefined, meter);
    const key = keyOf(tableau, colouring);
    await this.restore(key);
    for (const entry of this.entries.get(key) ?? []) {
      const proves = (map: Permutation): Promise<boolean> =>
        isLinear(entry.face.tableau, tableau, map, meter);
      const map = await entry.search.isomorphism(colouring, proves, meter);
      if (map) return { entry, rows: map };
    }
    return { entry: await this.newEntry(rows, tableau, colouring), rows: identity(tableau.count) };
  }

  private async newEntry(rows: Int32Array, tableau: Tableau, colouring: Colouring): Promise<Entry> {
    const search = await Search.of(colouring, this.meter);
    const face = new Face(rows, tableau, await linearGroup(tableau, search, this.meter));
    return { key: keyOf(tableau, colouring), face, search };
  }

  private async restore(key: string): Promise<void> {
    const { meter } = this;
    for (const saved = this.saved.get(key) ?? []; saved.length > 0; saved.shift()) {
      const rows = Int32Array.from(saved[0].rows);
      const tableau = await this.cone.spanned(rows, meter);
      const entry = await this.newEntry(rows, tableau, await exactColouring(tableau, undefined, meter));
      await entry.face.restore(saved[0], meter);
      this.add(entry);
    }
  }
}

/** Faces that a linear map takes to each other have the same key. */
export function keyOf({ count, rank }: Tableau, { labels }: Colouring): string {
  return `${count} ${rank} ${signatureOf(labels)}`;
}
