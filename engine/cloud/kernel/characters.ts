import { Plain } from './codes';

export enum Character {
  Tab = 9,
  LineFeed = 10,
  CarriageReturn = 13,
  Space = 32,
  Plus = 43,
  Comma = 44,
  Hyphen = 45,
  Point = 46,
  Slash = 47,
  Zero = 48,
  Semicolon = 59,
  /** The driver puts this for each character that is not ASCII. */
  Foreign = 127,
}

export function byteAt(address: usize): i32 {
  return load<u8>(address);
}

export function isDigit(code: u32): bool {
  return code - Character.Zero < 10;
}

/** E or e. */
export function isExponentMark(code: u32): bool {
  return (code | 32) == 101;
}

/** How many digits stand at the address, up to 16. */
export function countSomeDigits(from: usize): i32 {
  return ctz(~i8x16.bitmask(i8x16.lt_u(i8x16.sub(v128.load(from), i8x16.splat(48)), i8x16.splat(10))));
}

/** It reads up to 16 bytes past them. */
export function countDigits(from: usize): i32 {
  const count = countSomeDigits(from);
  return count < 16 ? count : countManyDigits(from);
}

function countManyDigits(from: usize): i32 {
  let count = 16;
  while (isDigit(byteAt(from + count))) count++;
  return count;
}

/** The number in up to 16 digits before an address. Neighbours are joined into pairs, fours and eights. */
export function valueOfDigits(end: usize, count: i32): u64 {
  const places = i8x16(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  const digits = v128.and(
    v128.load(end - 16),
    v128.and(i8x16.lt_s(places, i8x16.splat(<i8>count)), i8x16.splat(15)),
  );
  const pairs = i16x8.shr_u(i16x8.mul(digits, i16x8.splat(256 * 10 + 1)), 8);
  const fours = i32x4.dot_i16x8_s(pairs, i32x4.splat(65536 + 100));
  const eights = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_s(fours, fours), i32x4.splat(65536 + 10000));
  return <u64>i32x4.extract_lane(eights, 0) * 100000000 + <u64>i32x4.extract_lane(eights, 1);
}

export function isPoint(address: usize, plain: Plain): bool {
  const code = byteAt(address);
  return (
    code == Character.Point ||
    (code == Character.Comma && (plain & Plain.DecimalCommas) != 0 && isDigit(byteAt(address + 1)))
  );
}

export function isSign(code: i32): bool {
  return <bool>((<i32>(code == Character.Hyphen)) | (<i32>(code == Character.Plus)));
}
