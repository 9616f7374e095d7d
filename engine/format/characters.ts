export const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
export const SPACE = 32;
export const HASH = 35;
export const STAR = 42;
export const PLUS = 43;
export const COMMA = 44;
export const HYPHEN = 45;
export const POINT = 46;
export const SLASH = 47;
export const ZERO = 48;
export const SEMICOLON = 59;

/** What word processors and web pages put for a minus sign. */
export const DASHES = /[\u2010-\u2013\u2212\ufe63\uff0d]/g;

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}

export function isLineEnd(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN;
}

export function isMinus(code: number): boolean {
  return code === HYPHEN || (code > 127 && String.fromCharCode(code).search(DASHES) === 0);
}

/** Blank, but no line end. Takes in a stray byte-order mark and the end-of-file mark of DOS. */
export function isSpace(code: number): boolean {
  if (code < 128) return code === SPACE || code === TAB || code === 11 || code === 12 || code === 26;
  return code === 0x200b || /\s/.test(String.fromCharCode(code));
}

export function isSeparator(code: number): boolean {
  return code === COMMA || code === SEMICOLON || isSpace(code);
}

export function isCommentMark(code: number): boolean {
  return code === STAR || code === HASH;
}
