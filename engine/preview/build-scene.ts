import type { EngineOptions } from '../options';
import { PolyhedraError } from '../errors';
import { Echelon } from '../linear/echelon';
import { dot, isZero, negated, type Vector } from '../linear/integers';
import { variableName } from '../format/formula';
import { assemble } from '../exchange/text/parts';
import { homogenise } from '../polyhedron/cone';
import { packedRowsOf } from '../polyhedron/packed';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { Run } from '../run';
import { counted, grouped } from '../words';
import { FaceParts } from './face-parts';
import { findFaces, isPoint, type Faces } from './faces';
import { Frame } from './frame';
import { boundaries, generatorFinder, inequalityFinder, spareGenerators } from './row-parts';
import type { Axis, Part, Scene } from './scene';
import { projectForPicture, type ShownRow } from './projection';
import { caption, equationsOf, shortened } from './wording';

/** Of the rows that are no face of the set. More would hide it, and slow the picture down. */
const MOST_SPARE_PARTS = 5000;
/** The boundaries of an empty set are framed by the crossings of this many. */
const MOST_CROSSED_ROWS = 24;
const LONGEST_NAME = 32;

/** The wish if the polyhedron can meet it, and otherwise its first variables. */
export function chooseVariables(count: number, wish: readonly number[] = []): number[] {
  const fits =
    count > 3 &&
    [2, 3].includes(wish.length) &&
    new Set(wish).size === wish.length &&
    wish.every((variable) => Number.isInteger(variable) && variable >= 0 && variable < count);
  return fits ? [...wish] : [0, 1, 2].slice(0, count);
}

export function axisNames({ variables, names }: Polyhedron): string[] {
  return Array.from({ length: variables }, (_, index) =>
    shortened(variableName(index + 1, names), LONGEST_NAME),
  );
}

/** The picture of a polyhedron, or of its exact projection to the wished variables, counted from 0. */
export async function buildScene(
  polyhedron: Polyhedron,
  wish: readonly number[] | undefined,
  options: EngineOptions,
  run: Run,
  generators?: Polyhedron,
): Promise<Scene> {
  const { representation } = polyhedron;
  const variables = chooseVariables(polyhedron.variables, wish);
  if (variables.length === 0)
    throw new PolyhedraError('input', 'With no variables there is nothing to draw.');
  const { description, shownRows } = await projectForPicture(polyhedron, variables, options, run, generators);
  const faces = await findFaces(description, options, run);
  const names = axisNames(polyhedron);
  const { axes } = frameFor(faces, variables, representation, shownRows);
  const frame = new Frame(axes.map((axis) => ({ ...axis, name: names[axis.variable] })));

  let parts: Part[] = [];
  let spare = representation === 'H' ? boundaries(faces, shownRows, frame) : [];
  if (faces.dimension >= 0) {
    const finder = (representation === 'H' ? inequalityFinder : generatorFinder)(faces, shownRows);
    const faceParts = new FaceParts(faces, frame, finder);
    parts = await faceParts.all(options, run);
    if (representation === 'V') spare = spareGenerators(shownRows, parts, faceParts.clipping, frame);
  }
  return {
    representation,
    variables: names,
    axes: frame.axes,
    dimension: faces.dimension,
    caption: caption(faces),
    notes: notes(polyhedron, faces, frame, spare.length),
    parts: [...parts, ...spare.slice(0, MOST_SPARE_PARTS)],
  };
}

/** In a projection, the image of the face on which an inequality is tight. It may lie inside the picture. */
export async function buildRowImage(
  polyhedron: Polyhedron,
  row: number,
  axes: readonly Axis[],
  options: EngineOptions,
  run: Run,
  generators?: Polyhedron,
): Promise<Part[]> {
  const face = generators
    ? generatorsOn(packedRowsOf(polyhedron).exact(row), generators)
    : { ...polyhedron, linearity: [...new Set([...polyhedron.linearity, row])] };
  const frame = new Frame(axes);
  const faces = await findFaces(
    (await projectForPicture(face, frame.variables, options, run)).description,
    options,
    run,
  );
  if (faces.dimension < 0) return [];
  const finder = { ofFace: () => [row], ofLine: () => [row] };
  return new FaceParts(faces, frame, finder).all(options, run);
}

/** The face of an inequality that touches the set. */
function generatorsOn(inequality: Vector, set: Polyhedron): Polyhedron {
  const { inequalities, equations: lines } = homogenise(set);
  const touched = inequalities.filter((generator) => dot(generator, inequality) === 0n);
  return assemble('V', set.variables, lines, touched);
}

function frameFor(
  faces: Faces,
  variables: readonly number[],
  representation: Polyhedron['representation'],
  shownRows: readonly ShownRow[],
): Frame {
  const written = shownRows.map(({ vector }) => vector);
  if (faces.dimension < 0) return Frame.around(variables, crossings(written, variables.length), []);
  const plain = Frame.plain(variables);
  const lines = plain.squared(faces.lines);
  const points =
    representation === 'V' && written.some(isPoint)
      ? written.filter(isPoint)
      : faces.generators.filter(isPoint).map((point) => plain.across(point, lines));
  const directions = lines.length > 0 ? [] : faces.generators.filter((generator) => !isPoint(generator));
  return Frame.around(variables, points, directions);
}

/** Where the boundaries of inequalities meet, or else where each comes nearest the origin. */
function crossings(allRows: readonly Vector[], variables: number): Vector[] {
  const rows = allRows.filter((row) => !isZero(row.slice(1))).slice(0, MOST_CROSSED_ROWS);
  const points = rows
    .flatMap((row, index) =>
      rows.slice(0, index).map((other) => new Echelon(variables + 1, [row, other]).nullSpace()),
    )
    .flatMap((space) => (space.length === 1 && space[0][0] !== 0n ? space : []))
    .map((point) => (isPoint(point) ? point : negated(point)));
  if (points.length > 0) return points;
  return rows.map(([constant, ...normal]) => [
    normal.reduce((sum, entry) => sum + entry * entry, 0n),
    ...normal.map((entry) => -constant * entry),
  ]);
}

function notes(polyhedron: Polyhedron, faces: Faces, frame: Frame, spareCount: number): string[] {
  const { axes } = frame;
  const names = axes.map((axis) => axis.name).join(', ');
  const noRows = polyhedron.representation === 'V';
  const candidates: [applies: boolean, note: string][] = [
    [faces.dimension < 0, noRows ? 'No point is listed.' : 'No point satisfies all the rows.'],
    [
      faces.dimension >= 0 && axes.length < polyhedron.variables,
      `Exact projection from ${grouped(polyhedron.variables)} variables to ${names}.`,
    ],
    [
      faces.dimension > 0 && faces.dimension < axes.length,
      `Flat: it lies in ${shortened(equationsOf(faces, axes).join(' and '), 80)}.`,
    ],
    [faces.lines.length > 0 || !faces.generators.every(isPoint), 'Unbounded: it goes on along the arrows.'],
    [frame.isStretched, 'The axes have different scales.'],
    [spareCount > MOST_SPARE_PARTS, `${counted(spareCount - MOST_SPARE_PARTS, 'more row')} left out.`],
  ];
  return candidates.flatMap(([applies, note]) => (applies ? [note] : []));
}
