import type { Block } from '../format/block';
import type { Objective } from '../geometry/optimize';

/** A model's objective, or the last one after `end`. */
export function objectiveOf({ options }: Block): Objective | undefined {
  for (const { name, arguments: coefficients } of options.toReversed())
    if (name === 'maximize' || name === 'minimize') return { sense: name, coefficients };
  return undefined;
}
