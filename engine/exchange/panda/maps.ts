// PANDA's maps: they expand the reduced rows to whole orbits, and must then permute the rows.
import { formula } from '../../format/formula';
import type { Span } from '../../format/lines';
import { Echelon } from '../../linear/echelon';
import { isZero, primitive, type Vector } from '../../linear/integers';
import { clearDenominators, rational, type Rational } from '../../linear/rational';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import { grouped } from '../../words';
import { ReadError } from '../text/reader';
import type { Scanner } from '../text/scanner';

export interface AffineMap extends Span {
  /** The image of each variable: a constant, and then coefficients. */
  readonly images: readonly (readonly Rational[])[];
}

export interface GivenRow extends Span {
  readonly row: Vector;
  readonly isEquation?: boolean;
  readonly isReduced?: boolean;
}

type Space = Pick<Polyhedron, 'representation' | 'variables' | 'names'>;

/** A map of infinite order, such as a shift, would add rows for ever. */
const MOST_ADDED_ROWS = 1_000_000;
/** One that stretches makes ever longer numbers, long before that. */
const MOST_ADDED_DIGITS = 100;

/** The rows with whole orbits, each once, and for each map the place of each row's image. */
export function expand(
  given: readonly GivenRow[],
  maps: readonly AffineMap[],
  space: Space,
  scanner: Scanner,
): { rows: GivenRow[]; symmetries: number[][] } {
  const width = space.variables + 1;
  const equations = new Echelon(
    width,
    given.flatMap(({ row, isEquation }) => (isEquation ? [row] : [])),
  );
  // Inequalities that differ by a multiple of an equation are the same.
  const keyOf = (row: Vector): string => equations.reduce(row).join();
  const places = new Map<string, number>();
  const rows: GivenRow[] = [];
  const add = (item: GivenRow, key: string): number => {
    if (!item.isEquation) places.set(key, rows.length);
    return rows.push(item) - 1;
  };
  const actions = maps.map((map) => actionOf(map, space));
  let longestKey = 0;
  for (const item of given) {
    const key = keyOf(item.row);
    longestKey = Math.max(longestKey, key.length);
    const place = item.isEquation ? undefined : places.get(key);
    if (place === undefined) add(item, key);
    else if (item.isReduced) rows[place] = item;
  }

  const symmetries = maps.map((): number[] => []);
  const refuse = (map: number, place: number, fault: string): never => {
    const { row, isEquation = false } = rows[place];
    const said = formula(row, space.representation, isEquation, space.names);
    throw new ReadError(
      `Map ${map + 1} is no symmetry: it takes row ${place + 1}, ${said}, ${fault}.`,
      maps[map],
    );
  };
  const imageOf = (map: number, place: number): number => {
    const item = rows[place];
    const image = actions[map](item.row);
    if (item.isEquation)
      return isZero(equations.reduce(image))
        ? place
        : refuse(map, place, 'to an equation that does not hold');
    const key = keyOf(image);
    const known = places.get(key);
    if (known !== undefined) return known;
    if (!item.isReduced)
      refuse(
        map,
        place,
        `to ${formula(image, space.representation, false, space.names)}, which is not among the rows`,
      );
    if (key.length > longestKey + width * MOST_ADDED_DIGITS)
      refuse(
        map,
        rows.findIndex(({ start }) => start === item.start),
        'with the other maps to ever longer numbers',
      );
    if (rows.length - given.length >= MOST_ADDED_ROWS) {
      const message = `The maps add more than the limit of ${grouped(MOST_ADDED_ROWS)} rows. One of them may be no symmetry.`;
      throw new ReadError(message, item, 'limit');
    }
    scanner.checkSize(rows.length + 1, width);
    return add({ ...item, row: image }, key);
  };
  // The reduced rows go first, since another row may be mapped into one of their orbits.
  for (const isReduced of [true, false]) {
    for (let place = 0; place < rows.length; place++) {
      if (Boolean(rows[place].isReduced) !== isReduced) continue;
      symmetries.forEach((images, map) => (images[place] = imageOf(map, place)));
    }
  }
  symmetries.forEach((images, map) => {
    const isTaken = new Uint8Array(rows.length);
    images.forEach(
      (image, place) => isTaken[image]++ > 0 && refuse(map, place, 'to the same row as another'),
    );
  });
  return { rows, symmetries };
}

/** A map moves a generator. In an inequality, each variable is replaced by its image. */
function actionOf({ images }: AffineMap, { representation }: Space): (row: Vector) => Vector {
  const entries = [[rational(1n)], ...images].flatMap((image, to) =>
    image.flatMap((value, from) => (value.numerator === 0n ? [] : [{ to, from, value }])),
  );
  const factors = clearDenominators(entries.map(({ value }) => value));
  return (row) => {
    const moved = new Array<bigint>(row.length).fill(0n);
    entries.forEach(({ to, from }, at) => {
      if (representation === 'V') moved[to] += factors[at] * row[from];
      else moved[from] += factors[at] * row[to];
    });
    return primitive(moved);
  };
}
