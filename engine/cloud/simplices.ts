import { quotient, roundingBound } from '../doubles/floats';
import { absolute, dot, primitive, type Vector } from '../linear/integers';
import type { Cloud } from './cloud';
import { Minors } from './minors';

/** Covers the roundings that are made in computing an error bound. */
const MARGIN = 1 + 2 ** -30;
/** Beside a largest entry of 1, a smaller entry of a rounded normal is all error. */
const NEGLIGIBLE = 2 ** -400;
/** Roughly in nanoseconds, for each column. */
const EXACT_WORK = 500;

export function grown<Numbers extends Int8Array | Int32Array | Float64Array>(
  numbers: Numbers,
  length: number,
): Numbers {
  const larger = new (numbers.constructor as new (length: number) => Numbers)(length);
  larger.set(numbers);
  return larger;
}

/**
 * Numbered simplices of a cloud's rows, each with the plane through it. Only the columns in `axes` count, and a
 * simplex has one corner fewer than there are axes. The height of a row is the determinant of the corners and that
 * row, times the simplex's orientation. Doubles give its sign where a bound proves it, and big integers elsewhere.
 */
export class Simplices {
  /** Corners of each. */
  readonly size: number;
  /** The columns of a plane, which start at the cloud's first column. */
  readonly width: number;
  corners = new Int32Array(0);
  orientations = new Int8Array(0);
  /** For each: the normal, then what each entry of a difference adds to the error of a height. */
  planes = new Float64Array(0);
  /** A row on each plane. Heights are measured from it, so that the distance from the origin costs no digits. */
  private bases = new Int32Array(0);
  /** 1 where heights are whole numbers, so that an error below 1 is none. */
  areWhole = new Int8Array(0);
  /** The estimate behind the last answer of `side`. */
  height = 0.5;
  /** Counted work, roughly in nanoseconds. */
  work = 0;
  exactTests = 0;
  private readonly exactNormals = new Map<number, Vector>();
  private readonly minors: Minors;
  private fullMinors?: Minors;
  private differenceMinors?: Minors;
  private readonly spanned: Int32Array;

  constructor(
    readonly cloud: Cloud,
    readonly axes: readonly number[],
  ) {
    this.size = axes.length - 1;
    this.width = cloud.columns - cloud.firstColumn;
    this.spanned = Int32Array.from(axes.slice(cloud.firstColumn));
    this.minors = new Minors(this.spanned.length);
  }

  reserve(capacity: number): void {
    this.corners = grown(this.corners, capacity * this.size);
    this.orientations = grown(this.orientations, capacity);
    this.planes = grown(this.planes, capacity * 2 * this.width);
    this.bases = grown(this.bases, capacity);
    this.areWhole = grown(this.areWhole, capacity);
  }

  cornersOf(simplex: number): Int32Array {
    return this.corners.subarray(simplex * this.size, (simplex + 1) * this.size);
  }

  /** Call it once the corners and the orientation are set. */
  findPlane(simplex: number): void {
    const { cloud, corners, size, minors, spanned } = this;
    const { values, columns, errors, firstColumn } = cloud;
    const { entries, entryErrors } = minors;
    const first = simplex * size;
    const position = this.shortestCorner(first);
    const base = (this.bases[simplex] = corners[first + position]) * columns;
    let at = 0;
    for (let corner = 0; corner < size; corner++) {
      if (corner === position) continue;
      const row = corners[first + corner] * columns;
      for (let axis = 0; axis < spanned.length; axis++, at++) {
        const column = spanned[axis];
        entries[at] = values[row + column] - values[base + column];
        entryErrors[at] = errors[column] * (Math.abs(values[row + column]) + Math.abs(values[base + column]));
      }
    }
    for (let axis = 0; firstColumn === 0 && axis < spanned.length; axis++, at++) {
      entries[at] = values[base + spanned[axis]];
      entryErrors[at] = errors[spanned[axis]] * Math.abs(entries[at]);
    }
    minors.expand();
    // The base has moved to the last row of the determinant, or has gone with the leading column.
    const swaps = firstColumn === 0 ? size - 1 - position : position;
    const sign = this.orientations[simplex] * (1 - 2 * (swaps & 1));
    for (let axis = 0; axis < spanned.length; axis++)
      this.setEntry(simplex, spanned[axis], sign * minors.value(axis), minors.error(axis));
    this.areWhole[simplex] = Number(cloud.isWhole);
    if (this.exactNormals.size > 0) this.exactNormals.delete(simplex);
    this.work += minors.work;
  }

  /** For a simplex that lies in the plane of another. */
  copyPlane(simplex: number, other: number): void {
    const { planes } = this;
    const length = 2 * this.width;
    for (let at = 0; at < length; at++) planes[simplex * length + at] = planes[other * length + at];
    this.bases[simplex] = this.bases[other];
    this.areWhole[simplex] = this.areWhole[other];
    if (this.exactNormals.size === 0) return;
    const normal = this.exactNormals.get(other);
    if (normal) this.exactNormals.set(simplex, normal);
    else this.exactNormals.delete(simplex);
  }

  /** The sign of the row's height. */
  side(simplex: number, row: number): number {
    const { planes, width } = this;
    const { values, columns, errors, firstColumn } = this.cloud;
    const plane = simplex * 2 * width;
    const from = row * columns + firstColumn;
    const base = this.bases[simplex] * columns + firstColumn;
    let height = 0;
    let bound = 0;
    for (let at = 0; at < width; at++) {
      const difference = values[from + at] - values[base + at];
      const entry = planes[plane + at];
      const error = planes[plane + width + at];
      height += entry * difference;
      bound +=
        error * Math.abs(difference) +
        2 * errors[firstColumn + at] * Math.abs(values[base + at]) * (Math.abs(entry) + error);
    }
    this.height = height;
    if (height > bound) return 1;
    if (height < -bound) return -1;
    if (bound === 0 || bound < this.areWhole[simplex]) return height > 0 ? 1 : height < 0 ? -1 : 0;
    return this.exactSide(simplex, row);
  }

  /** A positive multiple of the inward normal, in all columns. With equal leading entries or not, it is exact. */
  exactNormal(simplex: number): Vector {
    const known = this.exactNormals.get(simplex);
    if (known) return known;
    const { cloud, axes, size } = this;
    const rows: Vector[] = [];
    for (let corner = 0; corner < size; corner++) {
      const row = cloud.exact(this.corners[simplex * size + corner]);
      rows.push(axes.length === row.length ? row : axes.map((column) => row[column]));
    }
    let normal = this.normalOf(rows);
    if (this.orientations[simplex] < 0) normal = normal.map((entry) => -entry);
    if (axes.length === cloud.columns) return normal;
    return Array.from({ length: cloud.columns }, (_, column) => normal[axes.indexOf(column)] ?? 0n);
  }

  private normalOf(rows: readonly Vector[]): Vector {
    const [base, ...others] = rows;
    if (base[0] <= 0n || others.some((row) => row[0] !== base[0]))
      return (this.fullMinors ??= new Minors(this.size + 1)).exactNormal(rows);
    // Differences have one column fewer, which halves the work, and shorter entries.
    const point = base.slice(1);
    const differences = others.map((row) => point.map((entry, column) => row[column + 1] - entry));
    const normal = (this.differenceMinors ??= new Minors(this.size)).exactNormal(differences);
    return [-dot(normal, point), ...(base[0] === 1n ? normal : normal.map((entry) => entry * base[0]))];
  }

  /** The first time, the exact normal also replaces the plane, which may have lost all its digits to cancellation. */
  private exactSide(simplex: number, row: number): number {
    const { cloud } = this;
    const known = this.exactNormals.get(simplex);
    this.work += EXACT_WORK * cloud.columns;
    if (known) {
      this.exactTests++;
      const height = dot(known, cloud.exactOnce(row));
      return height > 0n ? 1 : height < 0n ? -1 : 0;
    }
    const normal = this.exactNormal(simplex);
    this.exactNormals.set(simplex, normal);
    let scaled: Vector = normal.map((entry, column) => entry * cloud.normalFactors[column]);
    if (cloud.isWhole) scaled = primitive(scaled);
    const largest = scaled.reduce((most, entry) => (absolute(entry) > most ? absolute(entry) : most), 0n);
    const isWhole = cloud.isWhole && largest < 2 ** 53;
    for (const column of this.spanned) {
      const entry = isWhole ? Number(scaled[column]) : quotient(scaled[column], largest);
      if (scaled[column] !== 0n && Math.abs(entry) < NEGLIGIBLE)
        this.setEntry(simplex, column, 0, 2 * NEGLIGIBLE);
      else this.setEntry(simplex, column, entry, 2 * Number.EPSILON * Math.abs(entry));
    }
    this.areWhole[simplex] = Number(isWhole);
    this.work += 50 * this.minors.work;
    return this.side(simplex, row);
  }

  private setEntry(simplex: number, column: number, entry: number, error: number): void {
    const { cloud, width } = this;
    const at = simplex * 2 * width + column - cloud.firstColumn;
    const relative = roundingBound(width) + cloud.errors[column];
    this.planes[at] = entry;
    this.planes[at + width] = (error + relative * (Math.abs(entry) + error)) * MARGIN;
  }

  /** A far corner would swallow the differences between the others. */
  private shortestCorner(first: number): number {
    let position = 0;
    let least = Infinity;
    for (let corner = 0; corner < this.size; corner++) {
      const length = this.cloud.length(this.corners[first + corner]);
      if (length < least) {
        least = length;
        position = corner;
      }
    }
    return position;
  }
}
