import type { Block } from '../format/block';
import type { Objective } from '../geometry/optimize';

/** A model's objective, or the last one after `end`. Zero stands for none, in a model that must have one. */
export function objectiveOf({ options }: Block): Objective | undefined {
  for (const { name, arguments: coefficients } of options.toReversed()) {
    if (name === 'maximize' || name === 'minimize')
      return coefficients.some(({ numerator }) => numerator !== 0n)
        ? { sense: name, coefficients }
        : undefined;
  }
  return undefined;
}
