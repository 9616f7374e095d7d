import { absolute, type Vector } from '../../linear/integers';
import { makeCoprime } from '../tableau/tableau';

/** The entries of a frame's lift that are not zero, in doubles. */
export class SparseLift {
  private readonly ends: number[] = [];
  private readonly columns: number[] = [];
  private readonly entries: number[] = [];
  private readonly ray: Float64Array;
  readonly normal: Float64Array;
  /** The greatest sum of magnitudes in a row. */
  readonly magnitude: number = 0;

  constructor(lift: readonly Vector[]) {
    for (const row of lift) {
      row.forEach((entry, column) => {
        if (entry === 0n) return;
        this.columns.push(column);
        this.entries.push(Number(entry));
      });
      this.ends.push(this.entries.length);
      this.magnitude = Math.max(
        this.magnitude,
        Number(row.reduce((sum, entry) => sum + absolute(entry), 0n)),
      );
    }
    this.ray = new Float64Array(lift.length);
    this.normal = new Float64Array(lift[0].length);
  }

  /** The ray of what has been written into `normal`. */
  apply(): Float64Array {
    const { ends, columns, entries, ray, normal } = this;
    for (let row = 0, at = 0; row < ray.length; row++) {
      let sum = 0;
      for (const end = ends[row]; at < end; at++) sum += entries[at] * normal[columns[at]];
      ray[row] = sum;
    }
    makeCoprime(ray, 0, ray.length);
    return ray;
  }
}
