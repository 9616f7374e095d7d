import { center } from './center';
import { compute } from './compute';
import { delaunay } from './delaunay';
import { exportTo } from './export';
import { faces } from './faces';
import { generate } from './generate';
import { hull } from './hull';
import { importFrom } from './import';
import { inequalities } from './inequalities';
import { intersect } from './intersect';
import { minimize } from './minimize';
import type { EditorCommand, Operation } from './operation';
import { optimize } from './optimize';
import { orbits } from './orbits';
import { project } from './project';
import { sum } from './sum';
import { verify } from './verify';
import { volume } from './volume';
import { voronoi } from './voronoi';

/** Every operation, by its subcommand, in the order of the help. */
export const OPERATIONS: Readonly<Record<string, Operation>> = {
  compute,
  orbits,
  minimize,
  project,
  volume,
  optimize,
  verify,
  intersect,
  hull,
  sum,
  faces,
  center,
  delaunay,
  voronoi,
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
