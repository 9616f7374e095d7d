import { exportLines, importText } from '../exchange/exchange';
import { fromInequalities } from '../exchange/typed';
import { describeRecipe, generate } from '../generate/generate';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { counted } from '../words';
import { polyhedronAnswer, textAnswer } from './answers';
import type { TaskContext } from './context';
import type { Answer, Task } from './task';

export async function exportTask({ source, to }: Task<'export'>, context: TaskContext): Promise<Answer> {
  const { block, polyhedron } = context.load(source);
  const { lines, ending } = await exportLines(polyhedron, to, context.options(block), context.run, (row) =>
    row < block.rowCount ? block.row(row) : undefined,
  );
  return textAnswer(lines, `exported as ${ending}`, ending);
}

export async function importTask({ source, from }: Task<'import'>, context: TaskContext): Promise<Answer> {
  const polyhedron = await importText(source.text, source.name, from, context.options(), context.run);
  return newFile(polyhedron, `Imported from ${source.name.split(/[\\/]/).at(-1)}.`);
}

export function generateTask(recipe: Task<'generate'>): Answer {
  return newFile(generate(recipe), `${describeRecipe(recipe)}.`);
}

export function inequalitiesTask({ text }: Task<'inequalities'>): Answer {
  const { polyhedron, names } = fromInequalities(text);
  return newFile(polyhedron, `The columns are the constant, then ${names.join(', ')}.`);
}

function newFile(polyhedron: Polyhedron, title: string): Answer {
  const legend =
    polyhedron.representation === 'H'
      ? 'A row "b a" means b + a.x >= 0.'
      : 'A row "1 v" is the point v, and a row "0 r" is the direction r.';
  const size = `${counted(polyhedron.rows.length, 'row')} · ${counted(polyhedron.variables, 'variable')}`;
  return polyhedronAnswer(polyhedron, [title, legend], size);
}
