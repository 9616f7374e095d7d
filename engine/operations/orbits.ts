import { PolyhedraError } from '../errors';
import { ForeignBlock } from '../exchange/foreign-block';
import type { Block } from '../format/block';
import { readGroup } from '../format/symmetry';
import { SWITCH } from '../value-types';
import { operation } from './operation';
import { expandedResult, orbitsInJson, orbitsResult } from './orbit-results';
import { CHECKPOINT_PARAMETERS, searchOrbits } from './orbit-search';

export const orbits = operation({
  help: 'the other description up to symmetry: one row for each orbit',
  sources: [1, 1],
  engine: 'exact',
  converts: true,
  parameters: {
    json: { type: SWITCH, help: 'answer in JSON' },
    expand: { type: SWITCH, help: 'write every row of every orbit, without holding them' },
    ...CHECKPOINT_PARAMETERS,
  },
  commands: {
    computeOrbits: {
      title: 'Compute skeleton up to symmetry',
      progress: 'Computing the orbits of',
      suffix: '-orbits',
      inExplorer: 'resourceLangId == polyhedra',
      request: ({ json, expand, resume = true }) => ({ parameters: { json, expand, resume } }),
    },
    showOrbitsSoFar: {
      title: 'Show the orbits of a stopped run',
      progress: 'Reading the orbits of',
      suffix: '-orbits-so-far',
      request: ({ json }) => ({ parameters: { json, resume: true, soFar: true } }),
    },
  },
  async run(context, { json, expand, ...saving }) {
    if (expand && (json || saving.soFar))
      throw new PolyhedraError(
        'usage',
        `--expand writes the whole set as a plain file, so it does not go with --${json ? 'json' : 'so-far'}.`,
      );
    const { block, polyhedron, options } = context.load();
    const generators = generatorsIn(block, polyhedron.rows.length);
    const found = await searchOrbits(polyhedron, { ...saving, generators }, options, context.run);
    const circumstances = { names: polyhedron.names, decimals: options.decimals, isGroupGiven: !!generators };
    return (json ? orbitsInJson : expand ? expandedResult : orbitsResult)(found, circumstances);
  },
});

/** The group that the file gives, if it gives one. */
function generatorsIn(block: Block, rowCount: number): readonly (readonly number[])[] | undefined {
  if (block instanceof ForeignBlock) return block.reading.symmetries;
  const { group, lines } = block.syntax;
  const generators = group && readGroup(group, rowCount, lines);
  return generators?.length ? generators : undefined;
}
