import { PolyhedraError } from '../errors';
import type { Block } from '../format/block';
import type { FileOption } from '../format/options';
import { optimalFace } from '../geometry/optimal-face';
import { optimize as findOptimum } from '../geometry/optimize';
import { formatRational } from '../linear/rational';
import type { Values } from '../parameters';
import { nameAt, nameList } from '../polyhedron/names';
import { SWITCH, TEXT } from '../value-types';
import { counted } from '../words';
import { readObjective } from './objective';
import { askedInFile, operation, type Choice, type Given, type Keywords, type User } from './operation';
import { optimumInWords } from './optimum-lines';
import { minimalResult } from './result';

const parameters = {
  maximize: {
    type: TEXT,
    placeholder: '"c0 c1 ..."',
    help: 'maximize c0 + c1 x1 + ..., or a formula: "3 wheat + 2 rye"',
  },
  minimize: { type: TEXT, placeholder: '"c0 c1 ..."', help: 'minimize c0 + c1 x1 + ...' },
  all: { type: SWITCH, help: 'write all the optimal points, as a V-description' },
};

const rowOf = (option: FileOption): string => option.arguments.map(formatRational).join(' ');

const keywords: Keywords<Partial<Values<typeof parameters>>> = {
  maximize: { title: 'Find the maximum', parameters: (option) => ({ maximize: rowOf(option) }) },
  minimize: { title: 'Find the minimum', parameters: (option) => ({ minimize: rowOf(option) }) },
};

export const optimize = operation({
  help: 'the optimum of a linear function',
  sources: [1, 1],
  engine: 'exact',
  parameters,
  keywords,
  commands: { optimize: { title: 'Optimize…', progress: 'Optimizing over', suffix: '-optimum', ask } },
  async run(context, given) {
    if (given.maximize && given.minimize)
      throw new PolyhedraError('usage', 'Maximize or minimize, not both.');
    const { block, polyhedron, options } = context.load();
    const asked = given.maximize || given.minimize ? given : askedInFile(block, keywords);
    const sense = asked?.maximize ? 'maximize' : 'minimize';
    const text = asked?.[sense];
    if (!text) {
      throw new PolyhedraError(
        'usage',
        'There is no objective. Give --maximize "c0 c1 ..." or --minimize, or write such a line after "end".',
      );
    }
    const objective = { sense, coefficients: readObjective(text, block) } as const;
    const optimum = await findOptimum(polyhedron, objective, context.run);
    const goal = sense === 'maximize' ? 'maximum' : 'minimum';
    if (!given.all || optimum.kind !== 'optimal') return optimumInWords(optimum, goal, block);
    const face = await optimalFace(polyhedron, objective, optimum, options, context.run);
    return minimalResult(face.polyhedron, face.dimension, [
      `These are all the points at which the objective has its ${goal}, ${formatRational(optimum.value)}.`,
    ]);
  },
});

async function ask(user: User, given: Given, block: Block | undefined): Promise<Given> {
  if (given.maximize || given.minimize || !block) return {};
  const inFile = askedInFile(block, keywords);
  const senses = [
    { label: 'Maximize', sense: 'maximize' },
    { label: 'Minimize', sense: 'minimize' },
  ];
  if (inFile?.minimize) senses.reverse();
  const withFace = senses.map(({ sense }) => ({
    label: `All the points of the ${sense === 'maximize' ? 'maximum' : 'minimum'}`,
    description: 'as a V-description',
    sense,
    all: true,
  }));
  const { label, sense, all } = await user.pick<Choice & { sense: string; all?: boolean }>(
    { title: 'Optimize' },
    [...senses, ...withFace],
  );
  const sum = block.names?.map((_, variable) => nameAt(block, variable)).join(' + ');
  const question = {
    title: label,
    prompt: block.names
      ? `A linear formula in ${nameList(block.names)}`
      : `The constant, then ${counted(block.variables, 'coefficient')}: "c₀ c₁ …" means c₀ + c₁x₁ + …`,
    value: inFile?.maximize ?? inFile?.minimize ?? sum ?? `0${' 1'.repeat(block.variables)}`,
  };
  return user.type(question, (text) => {
    readObjective(text, block);
    return { [sense]: text, ...(all && { all }) };
  });
}
