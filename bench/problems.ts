import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { decode } from '../engine/format/decode';
import { parse } from '../engine/format/parse';
import { write } from '../engine/format/write';
import type { Recipe } from '../engine/generate/families';
import { generate } from '../engine/generate/generate';
import type { Polyhedron } from '../engine/polyhedron/polyhedron';
import { USERS_CONVERSIONS } from './families/problems';

export interface Problem {
  readonly name: string;
  polyhedron(): Polyhedron;
}

/** What the command line asked for. */
export interface Settings {
  /** A scratch folder. */
  readonly folder: string;
  /** More problems: .ine and .ext files. */
  readonly files?: string;
  readonly only?: readonly string[];
  readonly peers?: readonly string[];
  /** Seconds for any one process. */
  readonly limit: number;
  readonly runs: number;
}

const CONVERSIONS: Record<string, Recipe> = {
  ccc7: { family: 'cut-cone', size: 7 },
  ccp7: { family: 'cut-polytope', size: 7 },
  cube16: { family: 'cube', size: 16 },
  cube18: { family: 'cube', size: 18 },
  cross12: { family: 'cross', size: 12 },
  cross14: { family: 'cross', size: 14 },
  perm8: { family: 'permutahedron', size: 8 },
  'c30-15': { family: 'cyclic', size: 30, dimension: 15 },
  'sphere3-10000': { family: 'sphere', size: 10_000, dimension: 3 },
  'sphere6-300': { family: 'sphere', size: 300, dimension: 6, radius: 1000 },
};

export function generated(recipes: Record<string, Recipe>): Problem[] {
  return Object.entries(recipes).map(([name, recipe]) => ({ name, polyhedron: () => generate(recipe) }));
}

/** The generated conversions, any further ones, and the folder's files. A file replaces a generated problem of its name. */
export function conversions(settings: Settings, further: Record<string, () => Polyhedron> = {}): Problem[] {
  const users = Object.entries({ ...USERS_CONVERSIONS, ...further }).map(([name, polyhedron]) => ({
    name,
    polyhedron,
  }));
  const byName = new Map(
    [...generated(CONVERSIONS), ...users, ...fromFolder(settings)].map((problem) => [problem.name, problem]),
  );
  return chosen([...byName.values()], settings.only);
}

export function fromFolder({ files }: Settings): (Problem & { readonly file: string })[] {
  const found = files === undefined ? [] : readdirSync(files).map((name) => path.join(files, name));
  return found
    .filter((file) => /\.(ine|ext)$/.test(file))
    .map((file) => ({ name: path.parse(file).name, file, polyhedron: () => read(file) }));
}

export function chosen<Named extends { readonly name: string }>(
  problems: readonly Named[],
  only: Settings['only'],
): Named[] {
  return problems.filter(({ name }) => only?.includes(name) ?? true);
}

/** Writes the clean file that we, lrs and cddlib all read, and returns its name. */
export function writeInput(polyhedron: Polyhedron, folder: string): string {
  const name = polyhedron.representation === 'H' ? 'input.ine' : 'input.ext';
  writeFileSync(path.join(folder, name), write(polyhedron));
  return name;
}

function read(file: string): Polyhedron {
  const { blocks, findings } = parse(decode(readFileSync(file)), { fileName: file });
  const polyhedron = blocks.at(0)?.polyhedron;
  if (!polyhedron)
    throw new Error(`${file}: ${findings.find(({ severity }) => severity === 'error')?.message}`);
  return polyhedron;
}
