import type { Vector } from '../../linear/integers';
import type { Rational } from '../../linear/rational';
import { formatRounded } from '../../polyhedron/rounding';
import { partsOf } from '../text/parts';
import { numberedNames } from '../text/relations';
import { entriesOf, remarks, sidesOf, writtenEntries, type ExportJob } from './exporter';
import { latexName } from './latex-names';
import { sumOfTerms } from './terms';

/** About what fits the width of a page. */
const NUMBERS_IN_A_LINE = 16;
const SIGNS = { '<=': '\\le', '>=': '\\ge', '=': '=' };

/** Displayed mathematics that needs no package. */
export function* latexLines(job: ExportJob): Iterable<string> {
  const { representation, rows, variables } = job.polyhedron;
  yield* remarks(job, '%');
  yield '\\[';
  if (rows.length === 0) yield representation === 'V' ? '\\emptyset' : `\\mathbf{R}^{${variables}}`;
  else yield* representation === 'V' ? generators(job) : relations(job);
  yield '\\]';
}

function* relations(job: ExportJob): Iterable<string> {
  const { polyhedron, options } = job;
  const names = (polyhedron.names ?? numberedNames(polyhedron.variables)).map(latexName);
  const linear = new Set(polyhedron.linearity);
  const format = (value: Rational): string => latexNumber(value, options.decimals);
  yield '\\begin{array}{rcl}';
  for (let row = 0; row < polyhedron.rows.length; row++) {
    const { coefficients, sign, bound } = sidesOf(writtenEntries(job, row), linear.has(row));
    const sum = sumOfTerms(coefficients, (number) => names[number - 1], format);
    yield `  ${sum || '0'} & ${SIGNS[sign]} & ${format(bound)} \\\\`;
  }
  yield '\\end{array}';
}

function* generators({ polyhedron, options: { decimals } }: ExportJob): Iterable<string> {
  const parts = partsOf(polyhedron);
  if (parts.representation !== 'V') return;
  const variables = polyhedron.names ? `(${polyhedron.names.map(latexName).join(', ')}) \\in ` : '';
  yield '\\begin{array}{r@{}l}';
  yield* hull(`${variables}\\mathrm{conv}`, parts.points, decimals);
  yield* hull('{}+\\mathrm{cone}', parts.rays, decimals);
  yield* hull('{}+\\mathrm{span}', parts.lines, decimals);
  yield '\\end{array}';
}

function* hull(operator: string, rows: readonly Vector[], decimals: number | undefined): Iterable<string> {
  const perLine = Math.max(1, Math.floor(NUMBERS_IN_A_LINE / (rows[0]?.length ?? 1)));
  for (let from = 0; from < rows.length; from += perLine) {
    const tuples = rows.slice(from, from + perLine).map((row) => {
      const numbers = entriesOf(row, 'V', decimals).slice(1);
      return `(${numbers.map((value) => latexNumber(value, decimals)).join(', ')})`;
    });
    const close = from + perLine < rows.length ? ',' : '\\}';
    yield `  ${from === 0 ? `${operator}\\{ ` : ''}& ${tuples.join(',\\ ')}${close} \\\\`;
  }
}

function latexNumber(value: Rational, decimals: number | undefined): string {
  const { numerator, denominator } = value;
  if (decimals !== undefined) return formatRounded(value, decimals);
  if (denominator === 1n) return `${numerator}`;
  return numerator < 0n ? `-\\frac{${-numerator}}{${denominator}}` : `\\frac{${numerator}}{${denominator}}`;
}
