// The previews' work in the background process.
import type { JobOptions } from '../host/jobs/messages';
import { convert } from '../polyhedron/convert';
import { describe, describeBriefly } from '../polyhedron/describe';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { Run } from '../run';
import { conversionResult } from '../operations/compute';
import { TaskContext, type Input } from '../operations/context';
import { load } from '../operations/load';
import type { Source } from '../operations/task';
import type { TaskOptions } from '../options';
import { buildRowImage, buildScene } from './build-scene';
import { buildDiagram } from './diagram-scene';
import { MOST_BYTES_KEPT, previewOf, withAnswer, type PreviewResult } from './preview-result';
import { loadSource, ONE_THREAD, recall, type Origin } from './recall';
import { rowRoles, type RowRole } from './roles';
import type { Axis, DiagramKind, Part, Scene } from './scene';
import { withSpelling } from './spelling';

/** A block, and its origin if it is a result of ours. */
interface Subject {
  readonly source: Source;
  readonly origin?: Origin;
}

/** All rows of a result are needed, so their roles say too little to be worth more work than this. */
const MOST_RESULT_ROWS_WITH_ROLES = 20_000;

/** Sends the result ahead, and spends the time that is left on the roles of the input rows. */
async function preview(
  { source, origin, options, withRoles }: Subject & { options: TaskOptions; withRoles: boolean },
  { emit, run }: JobOptions<PreviewResult>,
): Promise<RowRole[] | undefined> {
  const context = new TaskContext({ sources: [source], options: { ...options, ...ONE_THREAD } }, run);
  let loaded: Input | undefined;
  const input = (): Input => (loaded ??= context.load());
  const conversion = origin
    ? await recall(origin, () => input().polyhedron, run)
    : await convert(input().polyhedron, input().options, run);
  const answer = context.write(
    origin
      ? { polyhedron: conversion, comments: describe(conversion), summary: describeBriefly(conversion) }
      : await conversionResult(context, input(), conversion),
  );
  emit(withAnswer(previewOf(conversion, options.decimals), answer, await collect(answer.chunks, run)));
  const hasRoles = conversion.dimension >= 0 && conversion.tolerance === undefined;
  return withRoles && hasRoles && (origin?.resultRows ?? 0) <= MOST_RESULT_ROWS_WITH_ROLES
    ? rowRoles(input().polyhedron, conversion, run, options.decimals)
    : undefined;
}

async function collect(chunks: Iterable<Uint8Array>, run: Run): Promise<Uint8Array[] | undefined> {
  const kept: Uint8Array[] = [];
  let bytes = 0;
  for (const chunk of chunks) {
    if ((bytes += chunk.length) > MOST_BYTES_KEPT) return undefined;
    if (run.due) await run.pause({ unit: 'bytes', done: bytes, total: MOST_BYTES_KEPT });
    kept.push(chunk);
  }
  return kept;
}

/** Generators project by dropping columns, so those that a result came from spare its picture all the work. */
async function generatorsOf(
  { representation }: Polyhedron,
  origin: Origin | undefined,
  run: Run,
): Promise<Polyhedron | undefined> {
  return origin && representation === 'H' ? (await loadSource(origin, run)).polyhedron : undefined;
}

export const previewHandlers = {
  preview,
  async scene(
    {
      source,
      origin,
      variables,
      diagram,
    }: Subject & { variables?: readonly number[]; diagram?: DiagramKind },
    { run }: JobOptions,
  ): Promise<Scene> {
    const { block, polyhedron } = load(source);
    const scene = diagram
      ? buildDiagram(polyhedron, diagram, ONE_THREAD, run)
      : buildScene(polyhedron, variables, ONE_THREAD, run, await generatorsOf(polyhedron, origin, run));
    return withSpelling(await scene, block);
  },
  async rowImage(
    { source, origin, row, axes }: Subject & { row: number; axes: readonly Axis[] },
    { run }: JobOptions,
  ): Promise<Part[]> {
    const { polyhedron } = load(source);
    return buildRowImage(polyhedron, row, axes, ONE_THREAD, run, await generatorsOf(polyhedron, origin, run));
  },
};
