// How the rows of the input appear in the picture.
import { isZero, negated, type Vector } from '../linear/integers';
import type { Clipping } from './clip';
import type { RowFinder } from './face-parts';
import { isPoint, type Faces } from './faces';
import type { Frame } from './frame';
import type { Part } from './scene';
import type { ShownRow } from './projection';
import { exactly, relation } from './wording';

/** An inequality belongs to the faces on which it is tight, and an equation to the whole set. */
export function inequalityFinder(faces: Faces, shownRows: readonly ShownRow[]): RowFinder {
  const tight = faces.tight.map((rows) => new Set(rows));
  const equations = new Set(faces.equations);
  const ofFace = (generators: readonly number[]): number[] => {
    const isWhole = generators.length === faces.generators.length;
    return faces.tight[generators[0]]
      .filter((row) => row < shownRows.length && !isZero(shownRows[row].vector))
      .filter((row) => (isWhole || !equations.has(row)) && generators.every((each) => tight[each].has(row)))
      .map((row) => shownRows[row].row);
  };
  return { ofFace, ofLine: (_, through) => ofFace([through]) };
}

/** A point, ray or line belongs to the faces that it spans. */
export function generatorFinder(faces: Faces, shownRows: readonly ShownRow[]): RowFinder {
  const rowsAt = rowsByVector(shownRows);
  const at = (vector: Vector): number[] => rowsAt.get(String(vector))?.map(({ row }) => row) ?? [];
  // Beside a line, the arrows are not the rows as written. Those get arrows of their own.
  if (faces.lines.length > 0)
    return { ofFace: () => [], ofLine: (line) => [...at(line), ...at(negated(line))] };
  return {
    ofFace(generators) {
      const vectors = generators.map((index) => faces.generators[index]);
      const isArrow = vectors.length === 2 && !isPoint(vectors[1]);
      return (isArrow ? [vectors[1]] : vectors).flatMap(at).sort((a, b) => a - b);
    },
    ofLine: () => [],
  };
}

function rowsByVector(shownRows: readonly ShownRow[]): Map<string, ShownRow[]> {
  const groups = new Map<string, ShownRow[]>();
  for (const shown of shownRows) {
    const key = String(shown.vector);
    const group = groups.get(key);
    if (group) group.push(shown);
    else groups.set(key, [shown]);
  }
  return groups;
}

/** The hyperplanes of the inequalities. In space, a facet shows its own well enough. */
export function boundaries(faces: Faces, shownRows: readonly ShownRow[], frame: Frame): Part[] {
  const facets = new Set(faces.facets.map(({ row }) => row));
  const equations = new Set(faces.equations);
  return shownRows.flatMap(({ row, vector, isLinearity }, index): Part[] => {
    const isNeeded = facets.has(index) || equations.has(index) || faces.dimension < 0;
    const places = frame.boundary(vector);
    if (!places || (faces.dimension === 3 && isNeeded)) return [];
    const name = isLinearity ? 'Equation' : isNeeded ? 'Inequality' : 'Redundant inequality';
    const values = [relation(vector, frame.axes, isLinearity)];
    return [{ shape: 'boundary', places, name, values, label: values[0], rows: [row], faint: !isNeeded }];
  });
}

/** The points, rays and lines of the input that no part of the set shows yet. */
export function spareGenerators(
  shownRows: readonly ShownRow[],
  drawn: readonly Part[],
  clipping: Clipping,
  frame: Frame,
): Part[] {
  const taken = new Set(
    drawn.flatMap(({ shape, rows }) => (shape === 'dot' || shape === 'arrow' ? rows : [])),
  );
  const start = clipping.generators.find(isPoint);
  if (!start) return [];
  return [...rowsByVector(shownRows.filter(({ row }) => !taken.has(row))).values()].flatMap(
    (group): Part[] => {
      const { vector } = group[0];
      const common = { values: [exactly(vector)], rows: group.map(({ row }) => row), faint: true };
      if (isPoint(vector)) return [{ ...common, shape: 'dot', name: 'Point', places: [frame.place(vector)] }];
      const isLine = group.some(({ isLinearity }) => isLinearity);
      return (isLine ? [vector, negated(vector)] : [vector]).map((direction) => ({
        ...common,
        shape: 'arrow',
        name: isLine ? 'Line' : 'Ray',
        places: [frame.place(start), frame.place(clipping.tip(start, direction))],
      }));
    },
  );
}
