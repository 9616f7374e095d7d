import { compute } from './compute';
import { exportTo } from './export';
import { generate } from './generate';
import { importFrom } from './import';
import { inequalities } from './inequalities';
import { minimize } from './minimize';
import type { EditorCommand, Operation } from './operation';
import { optimize } from './optimize';
import { project } from './project';
import { verify } from './verify';
import { volume } from './volume';

/** Every operation, by its subcommand, in the order of the help. */
export const OPERATIONS: Readonly<Record<string, Operation>> = {
  compute,
  minimize,
  project,
  volume,
  optimize,
  verify,
  export: exportTo,
  import: importFrom,
  generate,
  inequalities,
};

export interface Command extends EditorCommand {
  /** "polyhedra.project" */
  readonly id: string;
  readonly operation: string;
}

export function editorCommands(): Command[] {
  return Object.entries(OPERATIONS).flatMap(([operation, { commands = {} }]) =>
    Object.entries(commands).map(([name, command]) => ({ ...command, id: `polyhedra.${name}`, operation })),
  );
}

/** The name of the operation that answers a keyword after `end`. */
export function operationFor(keyword: string): string | undefined {
  return Object.keys(OPERATIONS).find((name) => OPERATIONS[name].keywords?.[keyword]);
}
