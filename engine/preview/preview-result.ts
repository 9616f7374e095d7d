import type { Geometry } from '../analysis/geometry';
import { isZero } from '../linear/integers';
import { MEGABYTE } from '../memory';
import type { Answer } from '../operations/task';
import type { Conversion } from '../polyhedron/conversion';
import { describeBriefly } from '../polyhedron/describe';
import { nameList } from '../polyhedron/names';
import { generalName } from '../polyhedron/set-names';
import { resultFormula } from './roles';

/** What the editor shows of a minimal description, as plain data. */
export interface PreviewResult {
  /** "8 vertices · bounded · dimension 3" */
  readonly summary: string;
  readonly rowCount: number;
  readonly dimension: number;
  /** As formulas. */
  readonly firstRows: readonly string[];
  /** "(wheat, rye)", if the rows are generators whose coordinates have names. */
  readonly heading?: string;
  /** What generators tell at sight. Inequalities do not. */
  readonly generated?: { readonly kind: string; readonly lines: number };
  /** Neither rounded nor from floating point. */
  readonly isExact: boolean;
  /** Its whole text, unless that is too large to keep. */
  readonly answer?: KeptAnswer;
}

export type KeptAnswer = Pick<Answer, 'summary' | 'statistics' | 'ending'> & {
  readonly chunks: readonly Uint8Array[];
};

export const MOST_BYTES_KEPT = 8 * MEGABYTE;
const MOST_FIRST_ROWS = 20;

export function previewOf(conversion: Conversion, decimals?: number): PreviewResult {
  const { representation, rowCount, dimension, names } = conversion;
  const isV = representation === 'V';
  return {
    summary: describeBriefly(conversion),
    rowCount,
    dimension,
    firstRows: Array.from({ length: Math.min(rowCount, MOST_FIRST_ROWS) }, (_, row) =>
      resultFormula(conversion, row, decimals),
    ),
    heading: isV && names ? `(${nameList(names, 24)})` : undefined,
    generated: isV && dimension >= 0 ? generatedBy(conversion) : undefined,
    isExact: conversion.tolerance === undefined && decimals === undefined,
  };
}

export function withAnswer(
  result: PreviewResult,
  { summary, statistics, ending }: Answer,
  chunks: readonly Uint8Array[] | undefined,
): PreviewResult {
  return { ...result, answer: chunks && { summary, statistics, ending, chunks } };
}

function generatedBy(generators: Conversion): PreviewResult['generated'] {
  const { dimension, variables, rowCount, pointCount, linearityCount: lines } = generators;
  const isCone = pointCount === 1 && isZero(generators.row(lines).slice(1));
  const isBounded = rowCount === pointCount;
  return { kind: generalName({ dimension, lines, isBounded, isCone }, variables), lines };
}

/** What an analysis of a minimal description would find, as far as it and its other description tell. */
export function geometryOf(
  own: PreviewResult,
  other: PreviewResult | undefined,
  variables: number,
): Geometry {
  const { dimension } = own;
  if (dimension < 0) return { findings: [], dimension, kind: 'empty set' };
  const rank = own.generated ? dimension : other?.generated && variables - other.generated.lines;
  return {
    findings: [],
    dimension,
    kind: (own.generated ?? other?.generated)?.kind,
    rank,
    rankOf: variables,
  };
}
