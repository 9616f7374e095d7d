import { formatDecimal } from '../linear/decimal';
import { Echelon } from '../linear/echelon';
import type { Vector } from '../linear/integers';
import { coordinates } from '../linear/rational';
import { constraint, tuple } from '../format/formula';
import { everydayName } from '../polyhedron/set-names';
import { counted } from '../words';
import { isPoint, type Faces } from './faces';
import type { Axis } from './scene';

const LONGEST_EXACT_LABEL = 24;
const LABEL_DIGITS = 4;

export function shortened(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1)}…`;
}

/** "(1, 1/2)" for a point or a direction. */
export function exactly(generator: Vector): string {
  return tuple(coordinates(generator));
}

/** The same, but rounded where it would be too long to stand in the picture. */
export function briefly(generator: Vector): string {
  const exact = exactly(generator);
  if (exact.length <= LONGEST_EXACT_LABEL) return exact;
  const rounded = coordinates(generator).map((value) => formatDecimal(value, LABEL_DIGITS));
  return `≈ (${rounded.join(', ').replaceAll('-', '−')})`;
}

/** A row over the variables of the axes, as a formula in their order in the file. */
export function relation(row: Vector, axes: readonly Axis[], isEquation: boolean): string {
  const places = [...axes.keys()].sort((a, b) => axes[a].variable - axes[b].variable);
  const sorted = [row[0], ...places.map((place) => row[place + 1])];
  return constraint(sorted, isEquation, (index) => axes[places[index]].name);
}

/** Independent equations of a flat set. */
export function equationsOf({ description, equations }: Faces, axes: readonly Axis[]): string[] {
  const independent = new Echelon(description.variables + 1);
  return equations
    .map((row) => description.rows[row])
    .filter((row) => independent.add(row))
    .map((row) => relation(row, axes, true));
}

/** What kind of set this is: "Triangle", "Cone", "Half-plane". */
export function kindOf({ dimension, lines, generators, facets }: Faces): string {
  if (dimension < 0) return 'The empty set';
  const points = generators.filter(isPoint).length;
  const isBounded = lines.length === 0 && points === generators.length;
  return everydayName({ dimension, lines: lines.length, isBounded, isCone: points === 1 }, facets.length);
}

/** "Polytope · 12 vertices · 24 edges · 14 facets" */
export function caption(faces: Faces): string {
  const { dimension, lines, generators, facets, links } = faces;
  const points = generators.filter(isPoint).length;
  const isPointed = lines.length === 0;
  const edges = dimension === 2 ? facets.length : dimension === 3 && isPointed ? links.length : 0;
  const counts: [count: number, singular: string, plural?: string][] = [
    [isPointed && dimension > 0 ? points : 0, 'vertex', 'vertices'],
    [generators.length - points, 'ray'],
    [lines.length, 'line'],
    // The edges of a cone are its rays.
    [isPointed && points === 1 ? 0 : edges, 'edge'],
    [dimension === 3 ? facets.length : 0, 'facet'],
  ];
  return [kindOf(faces), ...counts.filter(([count]) => count > 0).map((each) => counted(...each))].join(
    ' · ',
  );
}
