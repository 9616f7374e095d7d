import { PolyhedraError } from '../errors';
import type { Block } from '../format/block';
import { minimize } from '../geometry/minimize';
import { project } from '../geometry/projection/project';
import { counted } from '../words';
import { minimalAnswer, rowNumbers } from './answers';
import type { TaskContext } from './context';
import type { Answer, Task } from './task';

export async function minimizeTask({ source }: Task<'minimize'>, context: TaskContext): Promise<Answer> {
  const { block, polyhedron } = context.load(source);
  const { polyhedron: minimal, dimension, removed, implicit } = await minimize(polyhedron, context.run);
  const became = polyhedron.representation === 'H' ? 'equations' : 'lines';
  const answer = minimalAnswer(minimal, dimension, [
    `Redundant rows removed: ${rowNumbers(removed, block)}`,
    ...(implicit.length > 0 ? [`Rows that became ${became}: ${rowNumbers(implicit, block)}`] : []),
  ]);
  return { ...answer, summary: `${answer.summary} · ${counted(removed.length, 'row')} removed` };
}

export async function projectTask(task: Task<'project'>, context: TaskContext): Promise<Answer> {
  if (task.keep && task.eliminate) {
    throw new PolyhedraError('usage', 'Name the variables to keep or those to eliminate, not both.');
  }
  const { block, polyhedron } = context.load(task.source);
  const { keep, eliminate = [] } = task.keep || task.eliminate ? task : variablesInFile(block);
  const fromZero = (variables: readonly number[]): number[] => variables.map((variable) => variable - 1);
  const choice = keep ? { keep: fromZero(keep) } : { eliminate: fromZero(eliminate) };
  const {
    polyhedron: shadow,
    dimension,
    kept,
  } = await project(polyhedron, choice, context.options(block), context.run);
  const names = kept.map((variable) => `x${variable + 1}`).join(', ');
  return minimalAnswer(shadow, dimension, [`It is the projection onto ${names}.`]);
}

function variablesInFile({ options }: Block): Pick<Task<'project'>, 'keep' | 'eliminate'> {
  const option = options.findLast(({ name }) => name === 'project' || name === 'eliminate');
  if (!option) {
    throw new PolyhedraError(
      'usage',
      'Name the variables with --keep or --eliminate, or with a "project" or "eliminate" option after "end".',
    );
  }
  const variables = option.arguments.map(
    ({ numerator, denominator }) => Number(numerator) / Number(denominator),
  );
  return option.name === 'project' ? { keep: variables } : { eliminate: variables };
}
