import { PolyhedraError } from '../errors';
import { variableName } from '../format/formula';
import type { FileOption } from '../format/options';
import { project as findProjection } from '../geometry/projection/project';
import type { Values } from '../parameters';
import { nameAt } from '../polyhedron/names';
import { chosenVariables, VARIABLES } from './chosen-variables';
import { explainEmptiness } from './emptiness';
import { askedInFile, operation, type Keywords } from './operation';
import { minimalResult } from './result';

const parameters = {
  keep: {
    type: VARIABLES,
    placeholder: 'LIST',
    help: 'the variables to keep, such as wheat,rye or 1,3 or 2-5',
  },
  eliminate: { type: VARIABLES, placeholder: 'LIST', help: 'the variables to remove' },
};

const listed = (option: FileOption): number[] =>
  option.arguments.map(({ numerator, denominator }) => Number(numerator) / Number(denominator));

const keywords: Keywords<Values<typeof parameters>> = {
  project: { title: 'Project onto these variables', parameters: (option) => ({ keep: listed(option) }) },
  eliminate: { title: 'Eliminate these variables', parameters: (option) => ({ eliminate: listed(option) }) },
};

export const project = operation({
  help: 'the projection onto some variables',
  sources: [1, 1],
  engine: 'exact',
  parameters,
  keywords,
  commands: {
    project: {
      title: 'Project…',
      progress: 'Projecting',
      suffix: '-projected',
      async ask(user, given, block) {
        if (given.keep || given.eliminate || !block) return {};
        const items = Array.from({ length: block.variables }, (_, index) => ({
          label: variableName(index + 1, block.names),
          description: `variable ${index + 1}`,
          variable: index + 1,
        }));
        const kept = await user.tick({ title: 'Project', placeHolder: 'Tick the variables to keep' }, items);
        return { keep: kept.map(({ variable }) => variable) };
      },
    },
  },
  async run(context, given) {
    if (given.keep && given.eliminate) {
      throw new PolyhedraError('usage', 'Name the variables to keep or those to eliminate, not both.');
    }
    const input = context.load();
    const { block, polyhedron, options } = input;
    const asked = given.keep || given.eliminate ? given : askedInFile(block, keywords);
    if (!asked) {
      throw new PolyhedraError(
        'usage',
        'Name the variables with --keep or --eliminate, or with a "project" or "eliminate" option after "end".',
      );
    }
    const variables = chosenVariables(asked.keep ?? asked.eliminate ?? [], polyhedron, 1);
    const choice = asked.keep ? { keep: variables } : { eliminate: variables };
    const projection = await findProjection(polyhedron, choice, options, context.run);
    const names = projection.kept.map((variable) => nameAt(polyhedron, variable)).join(', ');
    return minimalResult(projection.polyhedron, projection.dimension, [
      `It is the projection onto ${names}.`,
      ...(projection.dimension < 0 ? await explainEmptiness(context, input) : []),
    ]);
  },
});
