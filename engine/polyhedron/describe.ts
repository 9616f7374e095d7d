import { counted } from '../words';
import type { Conversion } from './conversion';
import { nameList, shownName } from './names';
import { nameByCounts } from './set-names';

/** What the words depend on. */
export type Shape = Pick<
  Conversion,
  | 'representation'
  | 'variables'
  | 'names'
  | 'rowCount'
  | 'linearityCount'
  | 'pointCount'
  | 'dimension'
  | 'tolerance'
  | 'isWholeSpace'
>;

/** For a code lens: "8 vertices · bounded · dimension 3", "6 facets · 1 equation". */
export function describeBriefly(shape: Shape): string {
  if (shape.dimension < 0) return 'empty';
  const parts = shape.isWholeSpace ? ['the whole space'] : contents(shape);
  if (shape.representation === 'V') {
    parts.push(shape.rowCount === shape.pointCount ? 'bounded' : 'unbounded', `dimension ${shape.dimension}`);
  }
  if (shape.tolerance !== undefined) parts.push('approximate');
  return parts.join(' · ');
}

/** For the head of a result file: sentences, with no word that cddlib would obey. */
export function describe(shape: Shape): string[] {
  const sentences = shape.dimension < 0 ? ['The set is empty.'] : [headline(shape), ...legend(shape)];
  if (shape.tolerance !== undefined) {
    sentences.push(
      `This answer is approximate: floating point, tolerance ${shape.tolerance.toExponential()}.`,
    );
  }
  return sentences;
}

function headline(shape: Shape): string {
  const space = `in ${shape.names ? `(${nameList(shape.names, 30)})` : counted(shape.variables, 'variable')}`;
  if (shape.isWholeSpace) return `The whole space ${space}.`;
  const isBounded = shape.representation === 'V' ? shape.rowCount === shape.pointCount : undefined;
  return `${nameByCounts(isBounded)} of dimension ${shape.dimension} ${space}: ${contents(shape).join(', ')}.`;
}

function contents({ representation, rowCount, linearityCount, pointCount }: Shape): string[] {
  const rest = rowCount - linearityCount - pointCount;
  if (representation === 'H') {
    return [counted(rest, 'facet'), ...(linearityCount ? [counted(linearityCount, 'equation')] : [])];
  }
  // A set that holds a line has no vertex.
  return [
    linearityCount ? counted(pointCount, 'point') : counted(pointCount, 'vertex', 'vertices'),
    ...(rest ? [counted(rest, 'ray')] : []),
    ...(linearityCount ? [counted(linearityCount, 'line')] : []),
  ];
}

/** How to read a row. A few short, plain names are spelled out. */
export function rowLegend(
  { representation, names }: Pick<Shape, 'representation' | 'names'>,
  hasDirections: boolean,
): string {
  const isPlain = (name: string): boolean => shownName(name) === name && !/^(b|a\d)$/.test(name);
  const shown =
    names && names.length <= 4 && names.join('').length <= 30 && names.every(isPlain) ? names : undefined;
  if (representation === 'V') {
    const point = shown ? `"1 ${shown.join(' ')}" is a point` : '"1 v" is the point v';
    return `A row ${point}${hasDirections ? ', and a row "0 r" is the direction r' : ''}.`;
  }
  if (!shown) return 'A row "b a" means b + a.x >= 0.';
  const coefficients = shown.map((_, index) => `a${index + 1}`);
  const terms = shown.map((name, index) => `${coefficients[index]}*${name}`);
  return `A row "b ${coefficients.join(' ')}" means b + ${terms.join(' + ')} >= 0.`;
}

function legend(shape: Shape): string[] {
  const { representation, rowCount, linearityCount, pointCount } = shape;
  const first = linearityCount === 1 ? 'The first row is' : `The first ${linearityCount} rows are`;
  const linear =
    representation === 'H'
      ? `${first} ${linearityCount === 1 ? 'an equation' : 'equations'}: b + a.x = 0.`
      : `${first} ${linearityCount === 1 ? 'a line' : 'lines'}: both directions count.`;
  return [rowLegend(shape, rowCount > pointCount), ...(linearityCount ? [linear] : [])];
}
