// The arrays that a short script assigns. Nothing in it is run.
import type { Span } from '../../format/lines';
import { quoted } from '../../format/report';
import { ReadError, type ReaderInput } from '../text/reader';
import { LiteralReader, type Literal } from './literal';
import { roleOf } from './named-arrays';

const ASSIGNMENT = /(?:const |let |var )?(\p{L}\w*)[^\S\r\n]*=(?!=)\s*/uy;
const UNNAMED = /(?=[[({]|((np|numpy)\.)?(array|matrix|tensor)\(|(Rational\{\w+\}|Float\d+)\[)/y;
const HARMLESS = /^(import|from|using|clc|clear|close|format|print|println|disp)\b/;
const CONTROL = /^(if|for|while|switch|try)\b/;
/** MATLAB's and Julia's comments of several lines, Python's docstring, and the prompts of their consoles. */
const FILLER =
  /[\s;,]+|%\{[^]*?(%\}|$)|#=[^]*?(=#|$)|"""[^]*?("""|$)|([%#]|\/\/).*|>>>?|julia>|(In |Out)\[\d+\]:/y;

/** Whether some line starts an array of numbers. */
export function looksLikeArrays(text: string): boolean {
  return /(^|[=:>])[ \t]{0,99}(-?[\w.{}]{1,20}\(?)?(\[\s{0,99}[[(]?|\{\{|\(\()\s{0,99}(["']?[-+−]?(\.?\d|inf)|-?(np\.)?(eye|ones|zeros)\()/im.test(
    text,
  );
}

/** By their names. An array without one has the empty name. */
export function arraysOf({ text, name: fileName, note }: ReaderInput): Map<string, Literal> {
  const reader = new LiteralReader(
    text,
    /\.m$/i.test(fileName) ||
      (/(zeros|ones)\(\d+, ?\d+\)'|^\s?%|\];$/m.test(text) &&
        !/\.(jl|py|js)$/i.test(fileName) &&
        !/=\s?\[\s?\[/.test(text)),
  );
  const { known } = reader;
  const skipFiller = (): void => {
    while (reader.take(FILLER));
  };
  for (skipFiller(); reader.at < text.length; skipFiller()) {
    const start = reader.at;
    const name =
      reader.take(ASSIGNMENT)?.[1] ??
      (known.size > 0 && reader.take(/\[[a-z~][\w~, ]*\] *=/iy) ? undefined : reader.take(UNNAMED)?.[0]);
    if (name === '' && known.has(''))
      throw new ReadError(
        'This is a second array without a name. Write "A =" and "b =" before them.',
        reader.here,
      );
    const isNeeded =
      name === '' ||
      (name !== undefined && (roleOf(name) !== undefined || name === 'bounds' || known.has(name)));
    if (
      name !== undefined &&
      assign(
        reader,
        name,
        isNeeded || (known.size === 0 && /^[[(]|^np\.array/.test(text.slice(reader.at, reader.at + 8))),
      )
    )
      continue;

    const span = statementAt(text, start);
    const statement = text.slice(span.start, span.end);
    const subject = /^(?:\w+!\()?(\w+)(?=\s*\S)/.exec(statement)?.[1] ?? '';
    if (CONTROL.test(statement) || (name === undefined && known.has(subject) && statement.trim() !== subject))
      throw new ReadError(
        `${quoted(statement)} may change the arrays, and scripts are not run. Give the numbers outright.`,
        span,
      );
    if (!HARMLESS.test(statement))
      note('warning', 'passed-over', span, `${quoted(statement)} is passed over: scripts are not run.`);
    reader.at = span.end;
  }
  return known;
}

/** Returns whether the statement was an array. A fault counts only in one that is needed. */
function assign(reader: LiteralReader, name: string, isNeeded: boolean): boolean {
  try {
    if (name === 'bounds')
      throw new ReadError("Give SciPy's bounds as two arrays, lb and ub, with inf for None.", reader.here);
    const literal = reader.read(name !== '');
    reader.skipBlanks();
    if (!reader.take(/[;,\r\n]|$/y))
      throw reader.unexpected('the end of the array, since formulas are not worked out');
    reader.known.set(name, literal);
    return true;
  } catch (error) {
    if (isNeeded || !(error instanceof ReadError) || error.code === 'limit') throw error;
    reader.known.delete(name);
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
