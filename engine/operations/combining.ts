import type { Combiner } from '../geometry/combine';
import type { Operation } from './operation';
import { minimalResult } from './result';

/** What the operations that make one set from several have in common. */
export function combining(combine: Combiner, noun: string): Pick<Operation, 'sources' | 'engine' | 'run'> {
  return {
    sources: [2, Infinity],
    engine: 'exact',
    async run(context) {
      const sets = context.sources.map((source) => context.load(source).polyhedron);
      const { polyhedron, dimension } = await combine(sets, context.options, context.run);
      return minimalResult(polyhedron, dimension, [`It is the ${noun} of ${sets.length} sets.`]);
    },
  };
}
