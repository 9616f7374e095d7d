import { allocate, copyBytes } from './heap';
import { Long } from './long';
import { state } from './state';

/** 2⁵². Doubles hold whole numbers up to 2⁵³, so a bound below this is safe even if it was rounded. */
export const SHORT_BOUND: f64 = 4503599627370496.0;
/**
 * The doubles of a longer vector are scaled down to so many limbs, so
 * that their products cannot overflow.
 */
const MOST_LIMBS_IN_DOUBLE = 12;

/**
 * A row or a ray. Every entry has a double. In a short vector the doubles are the entries.
 * A long vector has big integers after them, and its doubles are rounded and perhaps scaled.
 */
@unmanaged
export class Vector {
  /** The length of the longest entry; 0 in a short vector. */
  limbs: i32;
  /** The largest double, without sign. */
  magnitude: f64;

  @inline static size(limbs: i32): usize {
    return offsetof<Vector>() + <usize>state.columns * (8 + (limbs ? Long.size(limbs) : 0));
  }

  @inline get doubles(): usize {
    return changetype<usize>(this) + offsetof<Vector>();
  }

  @inline double(column: i32): f64 {
    return load<f64>(this.doubles + ((<usize>column) << 3));
  }

  @inline setDouble(column: i32, value: f64): void {
    store<f64>(this.doubles + ((<usize>column) << 3), value);
  }

  @inline long(column: i32): Long {
    const entries = this.doubles + ((<usize>state.columns) << 3);
    return changetype<Long>(entries + <usize>column * Long.size(this.limbs));
  }

  /** An entry of either kind of vector as a big integer, made in `spare` if need be. */
  @inline entry(column: i32, spare: Long): Long {
    if (this.limbs) return this.long(column);
    const value = this.double(column);
    return spare.setWord(<i64>abs(value), value < 0);
  }

  @inline isZeroAt(column: i32): bool {
    return this.limbs ? this.long(column).length == 0 : this.double(column) == 0;
  }

  /** Enough limbs for any entry. */
  @inline get width(): i32 {
    return max(this.limbs, 2);
  }

  clone(): Vector {
    const copy = allocate(Vector.size(this.limbs));
    copyBytes(copy, changetype<usize>(this), Vector.size(this.limbs));
    return changetype<Vector>(copy);
  }

  /** Sets the magnitude from the doubles. */
  measure(): void {
    let largest: f64 = 0;
    for (let column = 0, columns = state.columns; column < columns; column++) {
      const size = abs(this.double(column));
      if (size > largest) largest = size;
    }
    this.magnitude = largest;
  }

  /** Sets the double of an entry, in a vector whose longest entry has so many limbs. */
  @inline roundToDouble(column: i32, entry: Long, limbs: i32): void {
    const exponent = 32 * (entry.length - 3 - max(limbs - MOST_LIMBS_IN_DOUBLE, 0));
    const scale = exponent < -900 ? 0 : reinterpret<f64>((<i64>(exponent + 1023)) << 52);
    const size = entry.leading(entry.length) * scale;
    this.setDouble(column, entry.isNegative ? -size : size);
  }
}
