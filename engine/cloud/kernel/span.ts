// The first cone. The columns are taken in turn, and one is an axis if some row lies off the plane through the
// basis so far. That row joins the basis.
import { Fate } from './codes';
import { Numbers } from './heap';
import { findPlane, height, sideOf } from './plane';
import { distanceOf, fates, lengthOf, rowAt } from './rows';
import { axes, pushAxis, Simplex, size } from './simplex';

export const basis = changetype<Numbers<i32>>(memory.data(64));
let plane = changetype<Simplex>(0);

/** Makes the column an axis, on trial. Returns the plane through the basis, if that has a row yet. */
export function tryAxis(column: i32): Simplex | null {
  pushAxis(column);
  if (size == 0) return null;
  plane = Simplex.make();
  for (let corner = 0; corner < size; corner++) plane.corners[corner] = basis[corner];
  plane.orientation = 1;
  findPlane(plane);
  return plane;
}

/** Returns whether one of these rows is off the plane, and takes the farthest. */
export function extendBasis(from: i32, to: i32, step: i32): bool {
  let most: f64 = -1;
  for (let row = from; row < to; row += step) {
    if (fates[row] == Fate.Spared) continue;
    // NaN never stands for zero.
    if (size == 0 ? rowAt(row)[axes[0]] == 0 : sideOf(plane, row) == 0) continue;
    const distance = distanceOf(row, size == 0 ? lengthOf(row) : height);
    if (distance <= most) continue;
    most = distance;
    basis[size] = row;
  }
  return most >= 0;
}
