// Incidence and adjacency beside a conversion: as cddlib's side files, or in its JSON.
import { jsonLines } from '../exchange/export/write-json';
import { sideFile } from '../format/side-files';
import { tableOf } from '../format/write';
import { setFamily } from '../geometry/incidence/set-family';
import { adjacency } from '../geometry/incidence/adjacency';
import { incidence } from '../geometry/incidence/incidence';
import type { Conversion } from '../polyhedron/conversion';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { Run } from '../run';
import type { TaskContext } from './context';
import type { Output } from './task';
import { encoded } from './write';

export const RELATIONS = {
  incidence: 'for each output row, the input rows that it touches',
  'input-incidence': 'for each input row, the output rows that it touches',
  'output-adjacency': 'for each output row, its neighbours',
  'input-adjacency': 'for each input row, its neighbours',
};

export type Relation = keyof typeof RELATIONS;

/** cddlib names side files by generators (e) and inequalities (i), whichever of them is the input. */
const FORMS = {
  incidence: { H: 'ecd', V: 'icd', key: 'incidence', side: 'output', isIncidence: true },
  'input-incidence': { H: 'icd', V: 'ecd', key: 'inputIncidence', side: 'input', isIncidence: true },
  'output-adjacency': { H: 'ead', V: 'iad', key: 'outputAdjacency', side: 'output', isIncidence: false },
  'input-adjacency': { H: 'iad', V: 'ead', key: 'inputAdjacency', side: 'input', isIncidence: false },
} as const;

export function sideEndings({ representation }: Polyhedron, relations: readonly Relation[]): string[] {
  return relations.map((relation) => `.${FORMS[relation][representation]}`);
}

export async function sideFilesOf(
  polyhedron: Polyhedron,
  conversion: Conversion,
  relations: readonly Relation[],
  run: Run,
): Promise<Output[]> {
  const outputs: Output[] = [];
  for (const relation of new Set(relations)) {
    const kind = FORMS[relation][polyhedron.representation];
    outputs.push({
      ending: `.${kind}`,
      chunks: encoded(sideFile(kind, await setFamily(kind, polyhedron, conversion, run))),
    });
  }
  return outputs;
}

export async function jsonWithRelations(
  polyhedron: Polyhedron,
  conversion: Conversion,
  relations: readonly Relation[],
  { run, options: { decimals } }: TaskContext,
): Promise<Iterable<string>> {
  const sets: Record<string, number[][]> = {};
  for (const { key, side, isIncidence } of relations.map((relation) => FORMS[relation])) {
    sets[key] = isIncidence
      ? (await incidence(polyhedron, conversion, run))[side]
      : await adjacency(polyhedron, conversion, side, run);
  }
  const { representation, variables, names, linearityCount, dimension, tolerance } = conversion;
  const linearity = Array.from({ length: linearityCount }, (_, row) => row);
  return jsonLines(
    { representation, variables, names, linearity, rows: rowsOf(conversion, decimals) },
    { dimension, tolerance, decimals },
    sets,
  );
}

function* rowsOf(conversion: Conversion, decimals?: number): Iterable<string> {
  const decoder = new TextDecoder();
  for (const chunk of tableOf(conversion, decimals).rowText())
    yield* decoder.decode(chunk).split('\n').slice(0, -1);
}
