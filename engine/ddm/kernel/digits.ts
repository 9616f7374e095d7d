// Each of these prints at an address, and returns the address after its text.
import { Long } from './long';

const BILLION: u64 = 1000000000;

export enum Character {
  Newline = 10,
  Space = 32,
  Minus = 45,
  Slash = 47,
  Zero = 48,
}

/** Prints the magnitude, and spoils the number and `groups`. */
export function printLong(at: usize, number: Long, groups: Long): usize {
  // The groups of nine digits come out lowest first.
  let count = 0;
  while (number.length > 2) {
    let rest: u64 = 0;
    for (let index = number.length - 1; index >= 0; index--) {
      rest = (rest << 32) | number.limb(index);
      number.setLimb(index, rest / BILLION);
      rest %= BILLION;
    }
    number.trim(number.length);
    groups.setLimb(count++, rest);
  }
  at = printWord(at, number.word);
  while (count > 0) at = printDigits(at, <u32>groups.limb(--count), 9);
  return at;
}

export function printWord(at: usize, value: u64): usize {
  if (value >= BILLION) return printDigits(printWord(at, value / BILLION), <u32>(value % BILLION), 9);
  let digits = 1;
  for (let bound: u64 = 10; value >= bound; bound *= 10) digits++;
  return printDigits(at, <u32>value, digits);
}

function printDigits(at: usize, value: u32, digits: i32): usize {
  for (let place = digits - 1; place >= 0; place--) {
    const tens = <u32>((<u64>value * 0xcccccccd) >> 35);
    store<u8>(at + place, Character.Zero + value - tens * 10);
    value = tens;
  }
  return at + digits;
}

export function printCharacter(at: usize, character: i32): usize {
  store<u8>(at, character);
  return at + 1;
}
