// The arrays that a short script assigns. Nothing in it is run.
import type { Span } from '../../format/lines';
import { quoted } from '../../format/report';
import { ReadError, type ReaderInput } from '../text/reader';
import type { Literal } from './literal';
import { LiteralReader } from './literal-reader';
import { roleOf } from './named-arrays';

const ASSIGNMENT = /(?:const |let |var )?(\p{L}\w*)[^\S\r\n]*=(?!=)\s*/uy;
const UNNAMED = /(?=[[({]|((np|numpy)\.)?(array|matrix|tensor)\(|(Rational\{\w+\}|Float\d+)\[)/y;
const HARMLESS = /^(import|from|using|clc|clear|close|format|print|println|disp)\b/;
const CONTROL = /^(if|for|while|switch|try)\b/;
/** MATLAB's and Julia's comments of several lines, Python's docstring, and the prompts of their consoles. */
const FILLER =
  /[\s;,]+|%\{[^]*?(%\}|$)|#=[^]*?(=#|$)|"""[^]*?("""|$)|([%#]|\/\/).*|>>>?|julia>|(In |Out)\[\d+\]:/y;

/** A bracket at the start of a line or of a value, perhaps within a call, and then a number or a block of them. */
const ARRAY_START =
  /(^|[=:>])[ \t]{0,99}(-?[\w.{}]{1,20}\(?)?(\[\s{0,99}[[(]?|\{\{|\(\()\s{0,20}(["']?[-+−]?(\.?\d|inf)|-?(np\.)?(eye|ones|zeros|float64|int64|Fraction)\()/im;
/** MATLAB's "[x, value] =" starts with a bracket, but is no array. */
const SEVERAL_RESULTS = /\[[a-z~][\w~, ]{0,200}\] ?=/iy;

export function looksLikeArrays(text: string): boolean {
  return /[[({]/.test(text) && ARRAY_START.test(text);
}

/** By the ending, or else by its comments and semicolons, unless it lists rows as the other languages do. */
function isMatlab(fileName: string, text: string): boolean {
  if (/\.(m|jl|py)$/i.test(fileName)) return /\.m$/i.test(fileName);
  return /^\s?%|\];$/m.test(text) && !/=\s?\[\s?\[/.test(text);
}

/** By their names. An array without one has the empty name. */
export function arraysOf({ text, name: fileName, note }: ReaderInput): Map<string, Literal> {
  const reader = new LiteralReader(text, isMatlab(fileName, text));
  const { known } = reader;
  for (;;) {
    while (reader.take(FILLER));
    const start = reader.at;
    if (start === text.length) return known;
    const name = reader.take(SEVERAL_RESULTS)
      ? undefined
      : (reader.take(ASSIGNMENT)?.[1] ?? reader.take(UNNAMED)?.[0]);
    if (name === '' && known.has(''))
      throw new ReadError(
        'This is a second array without a name. Write "A =" and "b =" before them.',
        reader.here,
      );
    if (name !== undefined && assign(reader, name)) continue;

    const span = statementAt(text, start);
    const statement = text.slice(span.start, span.end).trim();
    const subject = /^(?:\w+!\()?(\w+)/.exec(statement)?.[1];
    const [, results = ''] = /^\[?([\w~, ]*,[\w~, ]*)\]? ?=/.exec(statement.slice(0, 200)) ?? [];
    const mayChange = [subject, ...results.split(/[, ]+/)].some(
      (word) => word && known.has(word) && statement !== word,
    );
    if (mayChange || CONTROL.test(statement))
      throw new ReadError(
        `${quoted(statement)} may change the arrays, and scripts are not run. Give the numbers outright.`,
        span,
      );
    if (!HARMLESS.test(statement))
      note('warning', 'passed-over', span, `${quoted(statement)} is passed over: scripts are not run.`);
    reader.at = span.end;
  }
}

/** Returns whether the statement was an array. A fault counts only in one that is needed. */
function assign(reader: LiteralReader, name: string): boolean {
  const { known, text, at } = reader;
  const isFirstArray = known.size === 0 && /^([[(]|np\.array)/.test(text.slice(at, at + 8));
  const isNeeded =
    isFirstArray || ['', 'bounds'].includes(name) || known.has(name) || roleOf(name) !== undefined;
  try {
    if (name === 'bounds')
      throw new ReadError("Give SciPy's bounds as two arrays, lb and ub, with inf for None.", reader.here);
    const literal = reader.read(name !== '');
    reader.skipBlanks();
    if (!reader.take(/[;,\r\n]|$/y))
      throw reader.unexpected('the end of the array, since formulas are not worked out');
    known.set(name, literal);
    return true;
  } catch (error) {
    if (isNeeded || !(error instanceof ReadError) || error.code === 'limit') throw error;
    return false;
  }
}

/** It ends at a semicolon or a line end outside brackets. */
function statementAt(text: string, start: number): Span {
  const part = /"[^"\r\n]{0,999}"|(?<![\w\])])'[^'\r\n]{0,999}'|[%#].*|[^]/y;
  let depth = 0;
  for (part.lastIndex = start; part.lastIndex < text.length;) {
    const end = part.lastIndex;
    const found = part.exec(text)?.[0] ?? '';
    if (depth <= 0 && ';\r\n'.includes(found)) return { start, end };
    if ('[({'.includes(found)) depth++;
    if ('])}'.includes(found)) depth--;
  }
  if (depth > 0)
    throw new ReadError('A bracket in this statement is never closed.', { start, end: start + 1 });
  return { start, end: text.length };
}
