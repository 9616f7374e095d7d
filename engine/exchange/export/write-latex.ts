import type { Vector } from '../../linear/integers';
import { coordinates, opposite, rational, type Rational } from '../../linear/rational';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import { partsOf } from '../text/parts';
import { sumOfTerms } from './terms';

/** About what fits the width of a page. */
const NUMBERS_IN_A_LINE = 16;

/** Displayed mathematics that needs no package. `written` gives an H-row in the scale that its author chose. */
export function* latexLines(polyhedron: Polyhedron, written: (row: number) => Rational[]): Iterable<string> {
  const { representation, rows, linearity, variables } = polyhedron;
  yield '\\[';
  if (rows.length === 0) yield representation === 'V' ? '\\emptyset' : `\\mathbf{R}^{${variables}}`;
  else if (representation === 'V') yield* generators(polyhedron);
  else {
    const linear = new Set(linearity);
    yield '\\begin{array}{rcl}';
    for (let row = 0; row < rows.length; row++) yield `  ${relation(written(row), linear.has(row))} \\\\`;
    yield '\\end{array}';
  }
  yield '\\]';
}

/** Turned so that the first coefficient is positive: x ≥ 0, and not −x ≤ 0. */
function relation([constant, ...coefficients]: Rational[], isEquation: boolean): string {
  const turned = (coefficients.find(({ numerator }) => numerator !== 0n) ?? rational(0n)).numerator < 0n;
  const sum = sumOfTerms(
    turned ? coefficients.map(opposite) : coefficients,
    (number) => `x_{${number}}`,
    fraction,
  );
  const sign = isEquation ? '=' : turned ? '\\le' : '\\ge';
  return `${sum || '0'} & ${sign} & ${fraction(turned ? constant : opposite(constant))}`;
}

function* generators(polyhedron: Polyhedron): Iterable<string> {
  const parts = partsOf(polyhedron);
  if (parts.representation !== 'V') return;
  yield '\\begin{array}{r@{}l}';
  yield* hull('\\mathrm{conv}', parts.points);
  yield* hull('{}+\\mathrm{cone}', parts.rays);
  yield* hull('{}+\\mathrm{span}', parts.lines);
  yield '\\end{array}';
}

function* hull(operator: string, rows: readonly Vector[]): Iterable<string> {
  const perLine = Math.max(1, Math.floor(NUMBERS_IN_A_LINE / (rows[0]?.length ?? 1)));
  for (let from = 0; from < rows.length; from += perLine) {
    const tuples = rows
      .slice(from, from + perLine)
      .map((row) => `(${coordinates(row).map(fraction).join(', ')})`);
    const close = from + perLine < rows.length ? ',' : '\\}';
    yield `  ${from === 0 ? `${operator}\\{ ` : ''}& ${tuples.join(',\\ ')}${close} \\\\`;
  }
}

function fraction({ numerator, denominator }: Rational): string {
  if (denominator === 1n) return `${numerator}`;
  return numerator < 0n ? `-\\frac{${-numerator}}{${denominator}}` : `\\frac{${numerator}}{${denominator}}`;
}
