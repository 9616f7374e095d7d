import { jsonLines } from '../exchange/write-json';
import { sideFile } from '../format/side-files';
import { writeChunks } from '../format/write';
import { convertWithMplrs } from '../host/mplrs/convert';
import { adjacency } from '../geometry/incidence/adjacency';
import type { Conversion } from '../polyhedron/conversion';
import { convert } from '../polyhedron/convert';
import { describe, describeBriefly } from '../polyhedron/describe';
import { incidence } from '../geometry/incidence/incidence';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { PolyhedraError } from '../errors';
import { encoded, endingOf, textAnswer } from './answers';
import type { TaskContext } from './context';
import type { Answer, Output, Relation, Task } from './task';

/** cddlib names side files by generators (e) and inequalities (i), whichever of them is the input. */
const SIDE_FILES = {
  incidence: { H: 'ecd', V: 'icd' },
  'input-incidence': { H: 'icd', V: 'ecd' },
  'output-adjacency': { H: 'ead', V: 'iad' },
  'input-adjacency': { H: 'iad', V: 'ead' },
} as const;

/** Options after `end` that a conversion does not answer, and what does. */
const OTHER_QUESTIONS: Partial<Record<string, string>> = {
  maximize: 'optimize',
  minimize: 'optimize',
  redund: 'minimize',
  redund_list: 'minimize',
  project: 'project',
  eliminate: 'project',
  volume: 'volume',
  incidence: 'compute --incidence',
  input_incidence: 'compute --input-incidence',
  adjacency: 'compute --output-adjacency',
  input_adjacency: 'compute --input-adjacency',
};

export async function compute(
  { source, relations = [], json }: Task<'compute'>,
  context: TaskContext,
): Promise<Answer> {
  const { block, polyhedron } = context.load(source);
  for (const { name, range } of block.options) {
    const command = OTHER_QUESTIONS[name];
    if (!command || relations.some((relation) => command === `compute --${relation}`)) continue;
    const message = `The conversion does not act on "${name}". The command "${command}" does.`;
    context.note(source, { code: 'ignored-option', severity: 'information', message, range });
  }
  const options = context.options(block);
  if (relations.length > 0 && options.arithmetic === 'float') {
    throw new PolyhedraError('usage', 'Incidence and adjacency need exact arithmetic.');
  }
  const conversion = await (options.engine === 'mplrs' ? convertWithMplrs : convert)(
    polyhedron,
    options,
    context.run,
  );
  const answer = conversionAnswer(conversion);
  if (json) {
    const lines = await inJson(polyhedron, conversion, relations, context);
    return { ...answer, ...textAnswer(lines, answer.summary, '.json') };
  }
  const sideFiles: Output[] = [];
  for (const relation of relations) {
    const kind = SIDE_FILES[relation][polyhedron.representation];
    sideFiles.push({
      ending: `.${kind}`,
      chunks: encoded(await sideFile(kind, polyhedron, conversion, context.run)),
    });
  }
  return { ...answer, sideFiles };
}

/** Nothing in it depends on the file's name or on the clock, so the same input gives the same bytes. */
export function conversionAnswer(conversion: Conversion): Answer {
  return {
    chunks: writeChunks(conversion, describe(conversion)),
    ending: endingOf(conversion.representation),
    summary: describeBriefly(conversion),
    statistics: conversion.statistics,
  };
}

async function inJson(
  polyhedron: Polyhedron,
  conversion: Conversion,
  relations: readonly Relation[],
  context: TaskContext,
): Promise<Iterable<string>> {
  const sets: Record<string, number[][]> = {};
  for (const relation of relations) {
    const side = relation.startsWith('input') ? 'input' : 'output';
    sets[relation.replace(/-(.)/, (_, letter: string) => letter.toUpperCase())] = relation.endsWith(
      'incidence',
    )
      ? (await incidence(polyhedron, conversion, context.run))[side]
      : await adjacency(polyhedron, conversion, side, context.run);
  }
  const { representation, variables, linearityCount, dimension, tolerance } = conversion;
  const linearity = Array.from({ length: linearityCount }, (_, row) => row);
  return jsonLines(
    { representation, variables, linearity, rows: rowsOf(conversion) },
    { dimension, tolerance },
    sets,
  );
}

function* rowsOf(conversion: Conversion): Iterable<string> {
  const decoder = new TextDecoder();
  for (const chunk of conversion.rowText()) yield* decoder.decode(chunk).split('\n').slice(0, -1);
}
