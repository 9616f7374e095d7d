// The innermost loop: a row against the new planes, four at a time. They all pass through the apex, so they share
// one difference and one error bound. What that bound leaves open goes to the plane's own.
import { fan } from './boundary';
import { Numbers } from './heap';
import { errorFromBase, height, sideOf } from './plane';
import { pointAt, width } from './rows';
import { spend } from './simplex';

/** The row is above all the planes, on some of them, or on all. */
export enum Place {
  Above = -1,
  OnSome = -2,
  OnAll = -3,
}

/** The height of the row at the place that `locate` returned. */
export let depth: f64 = 0;

/** For each block of four planes, and each column, their four entries. */
let normals = changetype<Numbers<f64>>(0);
let capacity = 0;
let apex = changetype<Numbers<f64>>(0);
let apexError: f64 = 0;
let areWhole = false;
const errors = changetype<Numbers<f64>>(memory.data(128));
const difference = changetype<Numbers<f64>>(memory.data(128));
const heights = changetype<Numbers<f64>>(memory.data(32, 16));

export function openFan(row: i32): void {
  const count = (fan.length + 3) & ~3;
  if (count > capacity) normals = Numbers.make<f64>((capacity = 2 * count) * width);
  apex = pointAt(row);
  apexError = 0;
  areWhole = true;
  for (let index = 0; index < fan.length; index++) areWhole = areWhole && fan[index].isWhole;
  for (let at = 0; at < width; at++) {
    let largest: f64 = 0;
    let error: f64 = 0;
    for (let index = 0; index < count; index++) {
      const simplex = fan[min(index, fan.length - 1)];
      normals[(index & ~3) * width + 4 * at + (index & 3)] = simplex.normal[at];
      largest = max(largest, abs(simplex.normal[at]));
      error = max(error, simplex.errors[at]);
    }
    errors[at] = error;
    apexError += errorFromBase(apex, at, largest + error);
  }
}

/** The place in the fan of a plane that the row is below, sought from `start` on and round; or else a `Place`. */
export function locate(row: i32, start: i32): i32 {
  const point = pointAt(row);
  const count = fan.length;
  const columns = width;
  let bound = apexError;
  for (let at = 0; at < columns; at++) {
    difference[at] = point[at] - apex[at];
    bound += errors[at] * abs(difference[at]);
  }
  const bounds = f64x2.splat(bound);
  let zeros = 0;
  for (let tested = 0, block = start & ~3; tested < count; tested += 4, block += 4) {
    if (block >= count) block = 0;
    let low = f64x2.splat(0);
    let high = low;
    let entry = changetype<usize>(normals) + ((<usize>(block * columns)) << 3);
    for (let at = 0; at < columns; at++, entry += 32) {
      const factor = v128.load64_splat(changetype<usize>(difference) + ((<usize>at) << 3));
      low = f64x2.add(low, f64x2.mul(factor, v128.load(entry)));
      high = f64x2.add(high, f64x2.mul(factor, v128.load(entry, 16)));
    }
    let open = 15 ^ (i64x2.bitmask(f64x2.gt(low, bounds)) | (i64x2.bitmask(f64x2.gt(high, bounds)) << 2));
    if (open == 0) continue;
    v128.store(changetype<usize>(heights), low);
    v128.store(changetype<usize>(heights), high, 16);
    for (; open != 0 && block + ctz(open) < count; open &= open - 1) {
      const place = block + ctz(open);
      depth = heights[ctz(open)];
      let side = -(<i32>(depth < 0));
      if (!(depth < -bound) && !(areWhole && bound < 1)) {
        side = sideOf(fan[place], row);
        depth = height;
      }
      if (side < 0) {
        spend(((tested + 16) * columns) >> 1);
        return place;
      }
      zeros += <i32>(side == 0);
    }
  }
  spend(((count + 16) * columns) >> 1);
  return zeros == 0 ? Place.Above : zeros < count ? Place.OnSome : Place.OnAll;
}
