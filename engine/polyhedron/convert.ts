import { listedRays, type Rays, type Skeleton } from '../ddm/cone';
import { checkOptions, DEFAULT_TOLERANCE, type EngineOptions } from '../options';
import { PolyhedraError } from '../errors';
import { negated, unitVector, type Vector } from '../linear/integers';
import { freeHeap } from '../memory';
import { counted } from '../words';
import type { Run } from '../run';
import { conversionInOrder } from './boundary-order';
import type { Conversion } from './conversion';
import { namesFrom } from './names';
import { rowCountOf } from './packed';
import { skeletonOf } from './skeleton-of';
import type { Polyhedron, Representation } from './polyhedron';
import { inPieces, rowFormat } from './row-text';

/** The other description: vertices, rays and lines from inequalities, or the reverse. */
export async function convert(polyhedron: Polyhedron, options: EngineOptions, run: Run): Promise<Conversion> {
  checkOptions(options);
  const { variables } = polyhedron;
  const found = await skeletonOf(polyhedron, options, run);
  const representation = polyhedron.representation === 'H' ? 'V' : 'H';
  const { lines, rays, omitted, dimension } =
    representation === 'V' ? asGenerators(found) : asInequalities(found, polyhedron);
  const tolerance = options.arithmetic === 'float' ? (options.tolerance ?? DEFAULT_TOLERANCE) : undefined;
  const rowCount = lines.length + rays.count - (omitted < 0 ? 0 : 1);

  const rayOf = (index: number): number => {
    if (!Number.isInteger(index) || index < 0 || index >= rowCount) {
      throw new RangeError(`There is no row ${index}: the ${rowCount} rows count from 0.`);
    }
    const ray = index - lines.length;
    return omitted >= 0 && ray >= omitted ? ray + 1 : ray;
  };
  const row = (index: number): Vector => lines[index] ?? rays.at(rayOf(index));
  const conversion: Conversion = {
    representation,
    variables,
    ...namesFrom(polyhedron),
    rowCount,
    linearityCount: lines.length,
    pointCount: representation === 'V' ? rays.leadingCount : 0,
    dimension,
    isWholeSpace:
      representation === 'V'
        ? dimension >= 0 && lines.length === variables
        : omitted < 0 && rays.unitIndex >= 0,
    tolerance,
    ...(found.digits !== undefined && { digits: found.digits }),
    statistics: found.statistics,
    row,
    toPolyhedron: () => ({
      representation,
      variables,
      ...namesFrom(polyhedron),
      rows: unpack(conversion),
      linearity: [...lines.keys()],
    }),
    rowText: () => rowText({ lines, rays, omitted, dimension }, representation, rowFormat(conversion)),
  };
  const zeros = rays.zeros;
  const isOrdered = dimension === 2 && (options.order ?? 'auto') === 'auto' && !rays.isInBoundaryOrder;
  const { ordered, order } = isOrdered ? conversionInOrder(conversion) : { ordered: conversion };
  if (zeros) zeroSets.set(ordered, (index) => zeros(rayOf(order?.[index] ?? index)));
  return ordered;
}

const zeroSets = new WeakMap<Conversion, (index: number) => number[]>();

/**
 * For a large exact conversion: the inequalities of `homogenise(polyhedron)` that vanish on a row
 * that is no linearity row. The engine knows them, and computing them again is slow.
 */
export function knownZeros(conversion: Conversion): ((index: number) => number[]) | undefined {
  return zeroSets.get(conversion);
}

function unpack(conversion: Conversion): Vector[] {
  const rows: Vector[] = [];
  const rowsBetweenChecks = Math.ceil(100_000 / (conversion.variables + 1));
  for (let index = 0; index < conversion.rowCount; index++) {
    rows.push(conversion.row(index));
    if (rows.length % rowsBetweenChecks === 0 && freeHeap() < 0) {
      throw new PolyhedraError(
        'limit',
        `${counted(conversion.rowCount, 'row')} do not fit in Node's heap at once.`,
      );
    }
  }
  return rows;
}

/** A skeleton, read as the rows of a polyhedron. */
interface Reading {
  readonly lines: readonly Vector[];
  readonly rays: Rays;
  /** The ray that is not a row, or -1. */
  readonly omitted: number;
  readonly dimension: number;
}

function asGenerators({ lines, rays, dimension }: Skeleton): Reading {
  if (rays.leadingCount === 0) return { lines: [], rays: listedRays([]), omitted: -1, dimension: -1 };
  return { lines, rays, omitted: -1, dimension: dimension - 1 };
}

function asInequalities({ lines, rays }: Skeleton, polyhedron: Polyhedron): Reading {
  const { variables } = polyhedron;
  if (rowCountOf(polyhedron) === 0) {
    const impossible = negated(unitVector(variables + 1, 0));
    return { lines: [], rays: listedRays([impossible]), omitted: -1, dimension: -1 };
  }
  // 1 ≥ 0 says nothing, but the whole space needs a row for lrs to read it.
  const isWholeSpace = lines.length === 0 && rays.count === 1;
  return { lines, rays, omitted: isWholeSpace ? -1 : rays.unitIndex, dimension: variables - lines.length };
}

function* rowText(
  { lines, rays, omitted }: Reading,
  representation: Representation,
  format: ReturnType<typeof rowFormat>,
): Iterable<Uint8Array> {
  const text = (from: number, to: number): Iterable<Uint8Array> =>
    rays.text?.(from, to, representation === 'V') ??
    inPieces(from, to, (index) => format(rays.at(index), representation));
  yield* inPieces(0, lines.length, (index) => format(lines[index], representation));
  yield* text(0, omitted);
  yield* text(omitted + 1, rays.count);
}
