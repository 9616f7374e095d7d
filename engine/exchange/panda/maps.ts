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

/** Maps that are no symmetries, such as a shift or a stretch, would add rows for ever. These bounds stop them. */
const LONGEST_CYCLE = 10_000;
const MOST_ADDED_ROWS = 1_000_000;
const MOST_ADDED_DIGITS = 100;

/** The rows with whole orbits, each once, and for each map the place of each row's image. */
export class Expansion {
  readonly rows: GivenRow[] = [];
  readonly symmetries: number[][];
  private readonly places = new Map<string, number>();
  private readonly equations: Echelon;
  private readonly actions: ((row: Vector) => Vector)[];
  private readonly givenCount: number;
  private longestKey = 0;

  constructor(
    given: readonly GivenRow[],
    private readonly maps: readonly AffineMap[],
    private readonly space: Space,
    private readonly scanner: Scanner,
  ) {
    const { rows } = this;
    const equations = given.filter(({ isEquation }) => isEquation).map(({ row }) => row);
    this.equations = new Echelon(space.variables + 1, equations);
    this.actions = maps.map((map) => actionOf(map, space));
    this.symmetries = maps.map(() => []);
    for (const item of given) this.addGiven(item);
    this.givenCount = rows.length;

    for (const [place, { isReduced, isEquation }] of rows.entries())
      if (isReduced && !isEquation) maps.forEach((_, map) => this.checkCycle(map, place));
    // The reduced rows go first, since another row may be mapped into one of their orbits.
    for (const isReduced of [true, false]) {
      for (let place = 0; place < rows.length; place++) {
        if (Boolean(rows[place].isReduced) !== isReduced) continue;
        this.symmetries.forEach((images, map) => (images[place] = this.placeOfImage(map, place)));
      }
    }
    this.symmetries.forEach((images, map) => {
      const isTaken = new Uint8Array(rows.length);
      const place = images.findIndex((image) => isTaken[image]++ > 0);
      if (place >= 0) this.refuse(map, place, 'to the same row as another');
    });
  }

  /** Inequalities that differ by a multiple of an equation are the same. */
  private keyOf(row: Vector): string {
    return this.equations.reduce(row).join();
  }

  private addGiven(item: GivenRow): void {
    if (item.isEquation) return void this.rows.push(item);
    const key = this.keyOf(item.row);
    this.longestKey = Math.max(this.longestKey, key.length + item.row.length * MOST_ADDED_DIGITS);
    const place = this.places.get(key);
    if (place === undefined) this.places.set(key, this.rows.push(item) - 1);
    else if (item.isReduced) this.rows[place] = item;
  }

  /** A symmetry brings a row back. Following each map alone finds the one that does not. */
  private checkCycle(map: number, place: number): void {
    let { row } = this.rows[place];
    const home = this.keyOf(row);
    for (let steps = 1; ; steps++) {
      row = this.actions[map](row);
      const key = this.keyOf(row);
      if (key === home) return;
      if (steps === LONGEST_CYCLE || key.length > this.longestKey)
        this.refuse(map, place, `to other rows and not back, in ${grouped(steps)} steps`);
    }
  }

  private placeOfImage(map: number, place: number): number {
    const { rows } = this;
    const item = rows[place];
    const row = this.actions[map](item.row);
    if (item.isEquation) {
      if (isZero(this.equations.reduce(row))) return place;
      this.refuse(map, place, 'to an equation that does not hold');
    }
    const key = this.keyOf(row);
    const known = this.places.get(key);
    if (known !== undefined) return known;
    if (!item.isReduced) this.refuse(map, place, `to ${this.inWords({ row })}, which is not among the rows`);
    if (key.length > this.longestKey)
      throw new ReadError(
        'Together the maps take this row to ever longer numbers, so they are no symmetries.',
        item,
      );
    if (rows.length - this.givenCount >= MOST_ADDED_ROWS) {
      const message = `The maps add more than the limit of ${grouped(MOST_ADDED_ROWS)} rows. They may be no symmetries.`;
      throw new ReadError(message, item, 'limit');
    }
    this.scanner.checkSize(rows.length + 1, row.length);
    this.places.set(key, rows.length);
    return rows.push({ ...item, row }) - 1;
  }

  private inWords({ row, isEquation = false }: Pick<GivenRow, 'row' | 'isEquation'>): string {
    return formula(row, this.space.representation, isEquation, this.space.names);
  }

  private refuse(map: number, place: number, fault: string): never {
    const row = `row ${place + 1}, ${this.inWords(this.rows[place])}`;
    throw new ReadError(`Map ${map + 1} is no symmetry: it takes ${row}, ${fault}.`, this.maps[map]);
  }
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
