import type { Permutation } from '../groups/permutations';
import type { Flags } from '../groups/set-orbits';
import type { TableauData } from '../tableau/tableau';
import type { Budgets } from './direct';

/** What helper.program.ts is started with. */
export interface HelperData {
  readonly budgets: Budgets;
  /** Megabytes. */
  readonly maxMemory: number;
}

/** Some facets of one face, whose neighbours are wanted. */
export interface Request {
  readonly faceId: number;
  /** Absent if the helper has had it. */
  readonly face?: {
    readonly tableau: TableauData;
    readonly generators: readonly Permutation[];
    readonly order: bigint;
  };
  readonly facets: readonly Flags[];
  /** The faces that it may forget. */
  readonly solved: readonly number[];
  /** The keys that the bank has gained. */
  readonly banked: readonly string[];
}

export interface Reply {
  /** One after another, a neighbour from each orbit that the helper had not met. */
  readonly neighbours: Flags;
  /** For each facet, whether it has to be decomposed. The neighbours of the others are all accounted for. */
  readonly isHard: readonly boolean[];
  readonly work: number;
}
