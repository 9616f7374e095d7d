import { PolyhedraError } from '../errors';
import { variableName } from '../format/formula';
import { LIMITS } from '../format/limits';
import type { FileOption } from '../format/options';
import { project as findProjection } from '../geometry/projection/project';
import type { Values, ValueType } from '../parameters';
import { isListOf } from '../value-types';
import { askedInFile, operation, type Keywords } from './operation';
import { minimalResult } from './result';

/** "1,3", "1 3", "2-5" or "x1,x3". */
const VARIABLES: ValueType<readonly number[]> = {
  wanted: 'numbers of variables, counted from 1, such as 1,3 or 2-5',
  schema: { type: 'array' },
  holds: (value) => isListOf(value, (item) => typeof item === 'number'),
  read: (lists) => lists.flatMap((list) => list.trim().split(/\s*,\s*|\s+/)).flatMap(variablesIn),
};

function variablesIn(item: string): number[] | undefined {
  const [, from, to = from] = /^x?(\d+)(?:-x?(\d+))?$/.exec(item) ?? [];
  const [first, last] = [Number(from), Number(to)];
  if (!(first >= 1 && first <= last && last <= LIMITS.columns)) return undefined;
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

const parameters = {
  keep: { type: VARIABLES, placeholder: 'LIST', help: 'the variables to keep, such as 1,3 or 2-5' },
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
          label: variableName(index + 1),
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
    const { block, polyhedron, options } = context.load();
    const asked = given.keep || given.eliminate ? given : askedInFile(block, keywords);
    if (!asked) {
      throw new PolyhedraError(
        'usage',
        'Name the variables with --keep or --eliminate, or with a "project" or "eliminate" option after "end".',
      );
    }
    const fromZero = (variables: readonly number[] = []): number[] =>
      variables.map((variable) => variable - 1);
    const choice = asked.keep ? { keep: fromZero(asked.keep) } : { eliminate: fromZero(asked.eliminate) };
    const projection = await findProjection(polyhedron, choice, options, context.run);
    const names = projection.kept.map((variable) => `x${variable + 1}`).join(', ');
    return minimalResult(projection.polyhedron, projection.dimension, [
      `It is the projection onto ${names}.`,
    ]);
  },
});
