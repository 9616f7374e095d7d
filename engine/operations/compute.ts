import { findSplitFaces } from '../analysis/split-faces';
import { PolyhedraError } from '../errors';
import { convertWithMplrs } from '../host/mplrs/convert';
import type { TaskOptions } from '../options';
import type { Conversion } from '../polyhedron/conversion';
import { convert } from '../polyhedron/convert';
import { describe, describeBriefly } from '../polyhedron/describe';
import type { Run } from '../run';
import { namesOf, someOf, SWITCH } from '../value-types';
import { explainEmptiness } from './emptiness';
import { jsonWithRelations, RELATIONS, sideEndings, sideFilesOf, type Relation } from './relations';
import type { Input, TaskContext } from './context';
import { operation, type Given, type Keyword, type User } from './operation';
import type { Result } from './result';

function asksFor(relation: Relation, title: string): Keyword<{ relations: Relation[] }> {
  return {
    title,
    command: 'computeIncidence',
    flag: relation,
    parameters: () => ({ relations: [relation] }),
  };
}

const keywords: Record<string, ReturnType<typeof asksFor>> = {
  incidence: asksFor('incidence', 'Compute incidence'),
  input_incidence: asksFor('input-incidence', 'Compute input incidence'),
  adjacency: asksFor('output-adjacency', 'Compute adjacency'),
  input_adjacency: asksFor('input-adjacency', 'Compute input adjacency'),
};

export const compute = operation({
  help: 'the other description: vertices and rays, or facets',
  sources: [1, 1],
  engine: 'conversion',
  converts: true,
  parameters: {
    json: { type: SWITCH, help: 'answer in JSON' },
    relations: {
      type: someOf(RELATIONS),
      flag: 'side-files',
      help: "all four: cddlib's .ecd, .icd, .ead and .iad",
    },
  },
  keywords,
  commands: {
    computeSkeleton: {
      title: 'Compute skeleton',
      progress: 'Computing the skeleton of',
      isMain: true,
      icon: 'play',
      inExplorer: 'resourceLangId == polyhedra',
      request: () => ({ parameters: {} }),
    },
    computeIncidence: {
      title: 'Compute incidence and adjacency…',
      progress: 'Computing incidence and adjacency for',
      ask: askRelations,
      request: ({ relations, json }) => ({
        parameters: { relations: relations ?? namesOf(RELATIONS), json },
      }),
    },
  },
  async run(context, { relations = [], json }) {
    const input = context.load();
    const { polyhedron, options } = input;
    noteOtherQuestions(context, input, relations);
    if (relations.length > 0 && options.arithmetic === 'float') {
      throw new PolyhedraError('usage', 'Incidence and adjacency need exact arithmetic.');
    }
    if (!json) context.checkSideFiles?.(sideEndings(polyhedron, relations));
    const converter = options.engine === 'mplrs' ? convertWithMplrs : convert;
    const conversion = await converter(polyhedron, options, withAlternatives(context.run, options));
    const result = await conversionResult(context, input, conversion);
    if (!json)
      return { ...result, sideFiles: await sideFilesOf(polyhedron, conversion, relations, context.run) };
    const lines = await jsonWithRelations(polyhedron, conversion, relations, context);
    return { lines, ending: '.json', summary: result.summary, statistics: result.statistics };
  },
});

/** Only an exact conversion can be handed to mplrs or left as orbits, so only there may a limit advise those. */
function withAlternatives(run: Run, { engine, arithmetic }: TaskOptions): Run {
  if (engine === 'mplrs' || arithmetic === 'float') return run;
  return run.child({
    show: (position) => ({
      ...position,
      alternatives: [...(position.alternatives ?? []), 'mplrs', 'orbits'],
    }),
  });
}

/** Nothing in it depends on the file's name or on the clock, so the same input gives the same bytes. */
export async function conversionResult(
  context: TaskContext,
  input: Input,
  conversion: Conversion,
): Promise<Result> {
  const isExact = conversion.tolerance === undefined;
  const reasons = isExact && conversion.dimension < 0 ? await explainEmptiness(context, input) : [];
  const split = isExact && findSplitFaces(input.block, conversion);
  if (split) {
    context.note(input.source, split);
    reasons.push('The decimals of the input look rounded, and some of these rows are almost the same.');
  }
  return {
    polyhedron: conversion,
    comments: [...describe(conversion), ...reasons],
    summary: describeBriefly(conversion),
    statistics: conversion.statistics,
    minimal: conversion,
  };
}

/** The options after `end` that this run does not answer. */
function noteOtherQuestions(
  context: TaskContext,
  { source, block }: Input,
  relations: readonly Relation[],
): void {
  for (const { name, range } of block.options) {
    const command = context.commandFor(name);
    if (!command || relations.some((relation) => relation === keywords[name]?.flag)) continue;
    const message = `The conversion does not act on "${name}". The command "${command}" does.`;
    context.note(source, { code: 'ignored-option', severity: 'information', message, range });
  }
}

async function askRelations(user: User, given: Given): Promise<Given> {
  if (given.relations) return {};
  const title = 'Incidence and adjacency';
  const items = namesOf(RELATIONS).map((relation) => ({
    relation,
    label: relation[0].toUpperCase() + relation.slice(1).replace('-', ' '),
    description: RELATIONS[relation],
    picked: true,
  }));
  const ticked = await user.tick({ title }, items);
  const { json } = await user.pick({ title }, [
    { label: "cddlib's side files", description: '.ecd, .icd, .ead, .iad', json: false },
    { label: 'JSON', description: 'one file, with the result', json: true },
  ]);
  return { relations: ticked.map(({ relation }) => relation), json };
}
