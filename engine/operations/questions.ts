import { PolyhedraError } from '../errors';
import { formatDecimal } from '../linear/decimal';
import type { Vector } from '../linear/integers';
import { coordinates, formatRational } from '../linear/rational';
import { exactNumber } from '../exchange/exact-number';
import type { Block } from '../format/block';
import { formula } from '../format/formula';
import { optimize, type Objective } from '../geometry/optimize';
import { verify } from '../geometry/verify';
import { volume } from '../geometry/volume/volume';
import { counted } from '../words';
import { rowNumbers, textAnswer } from './answers';
import type { TaskContext } from './context';
import type { Answer, Task } from './task';

/** Always three lines: the exact value, a decimal, the dimension. */
export async function volumeTask({ source }: Task<'volume'>, context: TaskContext): Promise<Answer> {
  const { block, polyhedron } = context.load(source);
  const { kind, value, dimension, bounded } = await volume(polyhedron, context.options(block), context.run);
  const [exact, decimal] = value ? [formatRational(value), formatDecimal(value)] : ['unbounded', 'Infinity'];
  const flat = `flat in ${counted(polyhedron.variables, 'variable')}${bounded ? '' : ', and unbounded'}`;
  const extent = `dimension ${dimension}${kind === 'solid' ? '' : `: the set is ${kind === 'flat' ? flat : kind}`}`;
  return textAnswer([exact, decimal, extent], value ? `volume ${brief(exact, decimal)} · ${extent}` : extent);
}

export async function optimizeTask(task: Task<'optimize'>, context: TaskContext): Promise<Answer> {
  const { block, polyhedron } = context.load(task.source);
  const objective = objectiveOf(task, block);
  const optimum = await optimize(polyhedron, objective, context.run);
  const goal = objective.sense === 'maximize' ? 'maximum' : 'minimum';
  switch (optimum.kind) {
    case 'optimal': {
      const [exact, decimal] = [formatRational(optimum.value), formatDecimal(optimum.value)];
      return textAnswer(
        [
          exact,
          `point: ${tuple(optimum.point)}`,
          `tight rows: ${rowNumbers(optimum.tight, block)}`,
          `${goal} as a decimal: ${decimal}`,
        ],
        `${goal} ${brief(exact, decimal)}`,
      );
    }
    case 'unbounded':
      return textAnswer(
        ['unbounded', `ray: ${tuple(optimum.ray)}`, `from the point: ${tuple(optimum.point)}`],
        `unbounded: there is no ${goal}`,
      );
    case 'empty':
      return textAnswer(
        ['empty', `rows that clash: ${rowNumbers(optimum.clash, block)}`],
        `empty: there is no ${goal}`,
      );
  }
}

export async function verifyTask({ source, other }: Task<'verify'>, context: TaskContext): Promise<Answer> {
  const [first, second] = [context.load(source), context.load(other)];
  const verdict = await verify(first.polyhedron, second.polyhedron, context.options(), context.run);
  if (verdict.same) return { ...textAnswer(['same'], 'the same set'), differs: false };
  const names = {
    first: `the first file, ${JSON.stringify(source.name)}`,
    second: `the second file, ${JSON.stringify(other.name)}`,
  };
  const outside = verdict.inside === 'first' ? 'second' : 'first';
  const { block } = outside === 'first' ? first : second;
  const row = verdict.row === undefined ? '' : ` (row ${rowNumbers([verdict.row], block)})`;
  const lines = [
    'different',
    `witness: the point ${tuple(verdict.point)}`,
    `inside: ${names[verdict.inside]}`,
    `outside: ${names[outside]}, where ${formula(verdict.inequality, 'H', false)}${row}`,
  ];
  return { ...textAnswer(lines, 'different sets'), differs: true };
}

function objectiveOf({ maximize, minimize }: Task<'optimize'>, block: Block): Objective {
  if (maximize !== undefined && minimize !== undefined)
    throw new PolyhedraError('usage', 'Maximize or minimize, not both.');
  const text = maximize ?? minimize;
  if (text === undefined) return objectiveInFile(block);
  // Commas separate the numbers only if nothing else does; otherwise they are decimal commas.
  const words = text.trim().split(/[^\s,]\s+[^\s,]/.test(text) ? /\s+/ : /\s*,\s*/);
  const coefficients = words.map((word) =>
    exactNumber(word, (message, kind) => {
      throw new PolyhedraError(kind === 'limit' ? kind : 'usage', `In the objective: ${message}`);
    }),
  );
  if (coefficients.length !== block.variables + 1) {
    throw new PolyhedraError(
      'usage',
      `The objective needs ${block.variables + 1} numbers, a constant and then one for each variable, but has ${coefficients.length}.`,
    );
  }
  return { sense: maximize === undefined ? 'minimize' : 'maximize', coefficients };
}

function objectiveInFile({ options }: Block): Objective {
  const option = options.findLast(({ name }) => name === 'maximize' || name === 'minimize');
  if (option) return { sense: option.name as Objective['sense'], coefficients: option.arguments };
  throw new PolyhedraError(
    'usage',
    'There is no objective. Give --maximize "c0 c1 ..." or --minimize, or write such a line after "end".',
  );
}

function tuple(row: Vector): string {
  return `(${coordinates(row).map(formatRational).join(', ')})`;
}

function brief(exact: string, decimal: string): string {
  return exact.length <= 24 ? exact : `≈ ${decimal}`;
}
