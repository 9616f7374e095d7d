import { quotientOf } from '../format/numbers';
import { primitive, type Vector } from '../linear/integers';
import { formula, pointOf, spelled, tuple, type Spelled } from '../format/formula';
import { clearDenominators } from '../linear/rational';
import type { Conversion } from '../polyhedron/conversion';
import { incidence } from '../geometry/incidence/incidence';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { roundedRow } from '../polyhedron/rounding';
import { rowFormat } from '../polyhedron/row-text';
import type { Run } from '../run';
import { counted } from '../words';
import { shortened } from './wording';

/** What an input row does for the set. */
export interface RowRole {
  /** "facet · 4 vertices", "vertex · on 3 facets", "redundant". */
  readonly label: string;
  /** How many rows of the result it touches, not counting lines and equations, which touch all. */
  readonly touchCount: number;
  /** The first few of those, as formulas. */
  readonly touches: readonly string[];
}

const MOST_TOUCHES = 12;
const LONGEST_FORMULA = 100;

/** A row of the result as a formula, of a length that suits one line. */
export function resultFormula(conversion: Conversion, row: number, decimals?: number): string {
  const { representation, linearityCount, tolerance } = conversion;
  const vector = conversion.row(row);
  const words =
    decimals === undefined
      ? rowFormat(conversion)(vector, representation).split(' ')
      : roundedRow(vector, representation, decimals);
  const exact = tolerance === undefined ? vector : undefined;
  return shortened(
    listedFormula(spelledWords(words), exact, row < linearityCount, conversion),
    LONGEST_FORMULA,
  );
}

export function spelledWords(words: readonly string[]): Spelled[] {
  return words.map((word) => spelled(quotientOf(word), word));
}

/** A row in a list, whose coordinates are named once, before it. It is marked unless it says what `exact` does. */
export function listedFormula(
  values: readonly Spelled[],
  exact: Vector | undefined,
  isLinearity: boolean,
  { representation, names }: Pick<Polyhedron, 'representation' | 'names'>,
): string {
  const isSame = exact && primitive(clearDenominators(values)).join() === primitive(exact).join();
  const text =
    representation === 'V' && values[0].numerator > 0n && !isLinearity
      ? tuple(pointOf(values))
      : formula(values, representation, isLinearity, representation === 'H' ? names : undefined);
  return isSame ? text : `≈ ${text}`;
}

/** @param conversion The exact other description of a polyhedron that is not empty. */
export async function rowRoles(
  polyhedron: Polyhedron,
  conversion: Conversion,
  run: Run,
  decimals?: number,
): Promise<RowRole[]> {
  const { input, roles } = await incidence(polyhedron, conversion, run);
  const { linearityCount, pointCount } = conversion;
  const declared = new Set(polyhedron.linearity);
  const hasLines = polyhedron.representation === 'H' ? linearityCount > 0 : roles.includes('linearity');

  const inequalityLabel = (row: number, touched: number[]): string => {
    if (roles[row] === 'linearity') return declared.has(row) ? 'equation' : 'implicit equation';
    const points = touched.filter((other) => other < linearityCount + pointCount).length;
    const rays = touched.length > points ? `, ${counted(touched.length - points, 'ray')}` : '';
    return `facet · ${hasLines ? counted(points, 'point') : counted(points, 'vertex', 'vertices')}${rays}`;
  };
  const generatorLabel = (row: number, touched: number[], [weight]: Vector): string => {
    if (roles[row] === 'linearity') return declared.has(row) ? 'line' : 'part of a line';
    const name = weight === 0n ? 'extreme ray' : hasLines ? 'point' : 'vertex';
    return touched.length > 0 ? `${name} · on ${counted(touched.length, 'facet')}` : name;
  };
  const labelOf = polyhedron.representation === 'H' ? inequalityLabel : generatorLabel;
  const formulas: string[] = [];

  const found: RowRole[] = [];
  for (const [row, vector] of polyhedron.rows.entries()) {
    if (run.due) await run.pause({ unit: 'rows', done: row, total: input.length });
    const touched = input[row].filter((other) => other >= linearityCount);
    found.push({
      label: roles[row] === 'redundant' ? 'redundant' : labelOf(row, touched, vector),
      touchCount: touched.length,
      touches: touched
        .slice(0, MOST_TOUCHES)
        .map((other) => (formulas[other] ??= resultFormula(conversion, other, decimals))),
    });
  }
  return found;
}
