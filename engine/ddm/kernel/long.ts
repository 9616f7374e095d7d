const LIMB: f64 = 4294967296.0;

/**
 * A big integer: a sign, and 32-bit limbs from the lowest up, with no
 * leading zero. The caller gives it room.
 */
@unmanaged
export class Long {
  length: i32;
  isNegative: i32;

  /** Bytes for so many limbs; a multiple of 8. */
  @inline static size(limbs: i32): usize {
    return 8 + (((<usize>(limbs + 1)) >> 1) << 3);
  }

  @inline limb(index: i32): u64 {
    return <u64>load<u32>(changetype<usize>(this) + ((<usize>index) << 2), 8);
  }

  @inline setLimb(index: i32, value: u64): void {
    store<u32>(changetype<usize>(this) + ((<usize>index) << 2), <u32>value, 8);
  }

  @inline limbOrZero(index: i32): u64 {
    return <u32>index < <u32>this.length ? this.limb(index) : 0;
  }

  /** The magnitude, if it has at most two limbs. */
  @inline get word(): u64 {
    return this.limbOrZero(0) | (this.limbOrZero(1) << 32);
  }

  @inline get isOne(): bool {
    return this.length == 1 && this.limb(0) == 1;
  }

  @inline get sign(): i32 {
    return this.length == 0 ? 0 : this.isNegative ? -1 : 1;
  }

  @inline setWord(magnitude: u64, isNegative: bool): Long {
    store<u64>(changetype<usize>(this), magnitude, 8);
    this.length = (95 - <i32>clz(magnitude)) >> 5;
    this.isNegative = <i32>isNegative;
    return this;
  }

  /** Sets the length from the most limbs that may be in use. */
  @inline trim(limbs: i32): void {
    while (limbs > 0 && this.limb(limbs - 1) == 0) limbs--;
    this.length = limbs;
  }

  @inline copyFrom(other: Long): Long {
    const size = Long.size(other.length);
    for (let offset: usize = 0; offset < size; offset += 8) {
      store<u64>(changetype<usize>(this) + offset, load<u64>(changetype<usize>(other) + offset));
    }
    return this;
  }

  /** The three limbs below `end` as one number: all that a double can use. */
  @inline leading(end: i32): f64 {
    const upper = <f64>(<i64>this.limbOrZero(end - 1)) * LIMB + <f64>(<i64>this.limbOrZero(end - 2));
    return upper * LIMB + <f64>(<i64>this.limbOrZero(end - 3));
  }

  /** Turns the two's complement in the first limbs into its magnitude. */
  negateLimbs(limbs: i32): void {
    let carry: i64 = 0;
    for (let index = 0; index < limbs; index++) {
      carry -= <i64>this.limb(index);
      this.setLimb(index, carry);
      carry >>= 32;
    }
  }

  /**
   * Leaves the remainder here, and writes the quotient with this number's
   * sign. The divisor's sign is ignored.
   */
  divide(divisor: Long, quotient: Long): void {
    const width = divisor.length;
    const digits = this.length - width + 1;
    quotient.isNegative = this.isNegative;
    quotient.length = 0;
    if (digits <= 0) return;
    if (width == 1) return this.divideByLimb(divisor.limb(0), quotient);
    // Raised a little, so that an estimated digit is right or, rarely, one too large.
    const reciprocal = (1.0 + 1e-13) / divisor.leading(width);
    this.setLimb(this.length++, 0);
    for (let place = digits - 1; place >= 0; place--) {
      const top = <i64>this.limb(place + width);
      let window = <f64>top * LIMB + <f64>(<i64>this.limb(place + width - 1));
      window = window * LIMB + <f64>(<i64>this.limb(place + width - 2));
      window = window * LIMB + (width > 2 ? <f64>(<i64>this.limb(place + width - 3)) : 0);
      let digit = <u64>(<i64>min(window * reciprocal, LIMB - 1));
      let carry: i64 = 0;
      for (let index = 0; index < width; index++) {
        // The product does not wait for the carry, so the processor can work ahead.
        const product = digit * divisor.limb(index);
        carry += <i64>(this.limb(place + index) - (product & 0xffffffff));
        this.setLimb(place + index, carry);
        carry = (carry >> 32) - <i64>(product >> 32);
      }
      if (top + carry < 0) {
        digit--;
        this.addAt(place, divisor);
      }
      quotient.setLimb(place, digit);
    }
    quotient.trim(digits);
    this.trim(width);
  }

  /** Leaves the remainder here. The quotient keeps its sign. */
  @inline divideByLimb(divisor: u64, quotient: Long): void {
    let rest: u64 = 0;
    for (let index = this.length - 1; index >= 0; index--) {
      rest = (rest << 32) | this.limb(index);
      const digit = rest / divisor;
      quotient.setLimb(index, digit);
      rest -= digit * divisor;
    }
    quotient.trim(this.length);
    this.setWord(rest, this.isNegative != 0);
  }

  /** Adds to the limbs from `place` up, dropping the last carry. */
  private addAt(place: i32, other: Long): void {
    let carry: u64 = 0;
    for (let index = 0; index < other.length; index++) {
      carry += this.limb(place + index) + other.limb(index);
      this.setLimb(place + index, carry);
      carry >>= 32;
    }
  }
}

/**
 * A sum of products of big integers. Each limb has a 64-bit partial sum, and
 * carries wait until the end. Cleared memory is zero.
 */
@unmanaged
export class Sum {
  width: i32;

  @inline static size(limbs: i32): usize {
    return 8 + ((<usize>limbs) << 3);
  }

  @inline add(first: Long, second: Long): void {
    this.accumulate(first, second, first.isNegative ^ second.isNegative);
  }

  @inline subtract(first: Long, second: Long): void {
    this.accumulate(first, second, first.isNegative ^ second.isNegative ^ 1);
  }

  /** Moves the total into `result`, and starts again from zero. */
  drain(result: Long): Long {
    const width = this.width + 1;
    let carry: i64 = 0;
    for (let index = 0; index < width; index++) {
      const partialSum = changetype<usize>(this) + ((<usize>index) << 3);
      carry += load<i64>(partialSum, 8);
      store<i64>(partialSum, 0, 8);
      result.setLimb(index, carry);
      carry >>= 32;
    }
    this.width = 0;
    result.isNegative = <i32>(carry < 0);
    if (carry < 0) result.negateLimbs(width);
    result.trim(width);
    return result;
  }

  private accumulate(first: Long, second: Long, isNegative: i32): void {
    const outer = first.length;
    const inner = second.length;
    if (inner == 0) return;
    this.width = max(this.width, outer + inner);
    const flip = -(<i64>isNegative);
    for (let i = 0; i < outer; i++) {
      const factor = first.limb(i);
      let partialSum = changetype<usize>(this) + ((<usize>i) << 3);
      let high: u64 = 0;
      for (let j = 0; j < inner; j++, partialSum += 8) {
        const product = factor * second.limb(j);
        store<i64>(
          partialSum,
          load<i64>(partialSum, 8) + (((<i64>((product & 0xffffffff) + high)) ^ flip) - flip),
          8,
        );
        high = product >> 32;
      }
      store<i64>(partialSum, load<i64>(partialSum, 8) + (((<i64>high) ^ flip) - flip), 8);
    }
  }
}
