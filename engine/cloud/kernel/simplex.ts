import { allocate, Numbers } from './heap';
import { columns, width } from './rows';

/** The columns that count, which are independent. A simplex has one corner fewer than there are of them. */
export const axes = changetype<Numbers<i32>>(memory.data(64));
export let size = -1;

export function pushAxis(column: i32): void {
  axes[++size] = column;
}

export function popAxis(): void {
  size--;
}

/** Counted work, roughly in nanoseconds. */
export let work: f64 = 0;

export function spend(amount: i32): void {
  work += <f64>amount;
}

export function takeWork(): f64 {
  const spent = work;
  work = 0;
  return spent;
}

/**
 * Rows of the cloud, and the plane through them. The height of another row is the determinant of the corners and
 * that row, times the orientation.
 */
@unmanaged
export class Simplex {
  /** The step in which it was last looked at, and the side of it that the new row was on. */
  step: i32;
  side: i8;
  orientation: i8;
  /** Heights are whole numbers, so that an error below 1 is none. */
  isWhole: bool;
  /** It is part of the boundary. */
  isAlive: bool;
  /** Simplices with one label lie in one plane; others may too. */
  label: i32;
  /** A row on the plane. Heights are measured from it, so that the distance from the origin costs no digits. */
  base: i32;
  /** The exact normal, once it has been needed. */
  exact: usize;
  /** The next in a list: of those that are free, or of those in one facet. */
  following: Simplex | null;
  /** The first of the rows that wait here, or -1; and the farthest of them. */
  waiting: i32;
  farthest: i32;
  distance: f64;

  static make(): Simplex {
    return changetype<Simplex>(allocate(offsetof<Simplex>() + 8 * (columns - 1) + 16 * width));
  }

  @inline get corners(): Numbers<i32> {
    return changetype<Numbers<i32>>(changetype<usize>(this) + offsetof<Simplex>());
  }

  /** Each lies opposite the corner of its number. */
  @inline get neighbours(): Numbers<Simplex> {
    return changetype<Numbers<Simplex>>(changetype<usize>(this.corners) + 4 * (columns - 1));
  }

  /** From the cloud's first column on. */
  @inline get normal(): Numbers<f64> {
    return changetype<Numbers<f64>>(changetype<usize>(this.corners) + 8 * (columns - 1));
  }

  /** What each entry of a difference adds to the error of a height, for each unit of its size. */
  @inline get errors(): Numbers<f64> {
    return changetype<Numbers<f64>>(changetype<usize>(this.normal) + 8 * width);
  }
}
