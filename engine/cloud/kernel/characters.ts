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

/** How many digits stand at the address. It reads up to 16 bytes past them. */
export function countDigits(from: usize): i32 {
  let count = 0;
  let run = 0;
  do {
    const digits = i8x16.lt_u(i8x16.sub(v128.load(from + count), i8x16.splat(48)), i8x16.splat(10));
    run = ctz(~i8x16.bitmask(digits));
    count += run;
  } while (run == 16);
  return count;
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
