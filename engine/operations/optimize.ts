import { PolyhedraError } from '../errors';
import type { Block } from '../format/block';
import type { FileOption } from '../format/options';
import { optimize as findOptimum, type Optimum } from '../geometry/optimize';
import { formatDecimal } from '../linear/decimal';
import { formatRational } from '../linear/rational';
import type { Values } from '../parameters';
import { nameAt, nameList } from '../polyhedron/names';
import { TEXT } from '../value-types';
import { counted } from '../words';
import { readObjective } from './objective';
import { askedInFile, operation, type Given, type Keywords, type User } from './operation';
import { brief, rowNumbers, tupleLine, type Result } from './result';

const parameters = {
  maximize: {
    type: TEXT,
    placeholder: '"c0 c1 ..."',
    help: 'maximize c0 + c1 x1 + ..., or a formula: "3 wheat + 2 rye"',
  },
  minimize: { type: TEXT, placeholder: '"c0 c1 ..."', help: 'minimize c0 + c1 x1 + ...' },
};

const rowOf = (option: FileOption): string => option.arguments.map(formatRational).join(' ');

const keywords: Keywords<Values<typeof parameters>> = {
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
    const { block, polyhedron } = context.load();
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
    return inWords(optimum, sense === 'maximize' ? 'maximum' : 'minimum', block);
  },
});

async function ask(user: User, given: Given, block: Block | undefined): Promise<Given> {
  if (given.maximize || given.minimize || !block) return {};
  const inFile = askedInFile(block, keywords);
  const senses = [
    { label: 'Maximize', sense: 'maximize' },
    { label: 'Minimize', sense: 'minimize' },
  ];
  const { label, sense } = await user.pick(
    { title: 'Optimize' },
    inFile?.minimize ? senses.reverse() : senses,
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
    return { [sense]: text };
  });
}

function inWords(optimum: Optimum, goal: string, block: Block): Result {
  switch (optimum.kind) {
    case 'optimal': {
      const [exact, decimal] = [formatRational(optimum.value), formatDecimal(optimum.value)];
      return {
        lines: [
          [optimum.value],
          tupleLine('point: ', optimum.point, block),
          `tight rows: ${rowNumbers(optimum.tight, block)}`,
          `${goal} as a decimal: ${decimal}`,
        ],
        summary: `${goal} ${brief(exact, decimal)}`,
      };
    }
    case 'unbounded':
      return {
        lines: [
          'unbounded',
          tupleLine('ray: ', optimum.ray, block),
          tupleLine('from the point: ', optimum.point, block),
        ],
        summary: `unbounded: there is no ${goal}`,
      };
    case 'empty':
      return {
        lines: ['empty', `rows that clash: ${rowNumbers(optimum.clash, block)}`],
        summary: `empty: there is no ${goal}`,
      };
  }
}
