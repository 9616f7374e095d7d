import { formatRational, rational } from '../linear/rational';
import type { Fix, TextEdit } from '../finding';
import { grouped } from '../words';
import { DASHES } from './characters';
import type { Entries } from './entries';
import { keywordOf, NUMBER_TYPES, type NumberType } from './keywords';
import { LIMITS } from './limits';
import type { Lines, Span } from './lines';
import type { Matrix } from './matrix';
import { classify, INFINITY, quotientOf, readNumber } from './numbers';
import { fix, quoted, type Report } from './report';
import type { SizeLine } from './size-line';

/** Reports the words in a matrix that are no numbers. */
export function checkNumbers({ faulty, strays }: Entries, report: Report): void {
  const { text } = report.lines;
  for (const span of faulty) {
    const word = text.slice(span.start, span.end);
    const fault = classify(word, 0, word.length);
    if (fault === 'too-long') {
      const limit = `the limit on digits is ${grouped(LIMITS.digits)}`;
      report.error('limit', span, `This number has ${grouped(word.length)} digits, and ${limit}.`);
    } else if (fault === 'exponent-too-large') {
      const limit = `the limit on exponents, which is ±${grouped(LIMITS.exponent)}`;
      report.error('limit', span, `${quoted(word)} is past ${limit}.`);
    } else if (fault === 'zero-denominator') {
      report.error('bad-number', span, `${quoted(word)} divides by zero.`);
    } else if (INFINITY.test(word)) {
      const advice = 'An infinite bound is no bound: leave its row out.';
      report.error('bad-number', span, `${quoted(word)} is not a number that cddlib and lrs know. ${advice}`);
    } else {
      const guess = likelyNumber(word);
      const advice = /\d[,.'’_]\d{3}/.test(word)
        ? 'Write it without commas or other marks between the thousands.'
        : 'Write a whole number, a fraction such as -5/2 or a decimal such as 0.25.';
      const fixes = guess === undefined ? [] : [report.replacement(span, guess)];
      report.error('bad-number', span, `${quoted(word)} is not a number. ${advice}`, ...fixes);
    }
  }
  for (const span of strays) {
    const words = text.slice(span.start, span.end);
    const keyword = keywordOf(/^\S*/.exec(words)?.[0] ?? '');
    if (keyword) {
      const place = keyword.role === 'structure' ? 'before "begin"' : 'after "end"';
      report.error('bad-number', span, `${quoted(words)} stands among the rows. It belongs ${place}.`);
      continue;
    }
    const isTail = /^[^\S\r\n]*(?:[\r\n*#]|$)/.test(text.slice(span.end, span.end + 80));
    const comment = fix('Make it a comment', () => [report.lines.insert(span.start, '*')]);
    const fixes = [...(isTail ? [comment] : []), report.removal(span, 'Remove it')];
    report.error('bad-number', span, `${quoted(words)} is not a number, and not part of a row.`, ...fixes);
  }
}

/** Undoes look-alike letters, wrappers and marks between thousands. */
function likelyNumber(word: string): string | undefined {
  const guess = word
    .normalize('NFKC')
    .replace('\u2044', '/')
    .replace(/["'’_()[\]{}]/g, '')
    .replace(/,(?=\d{3}(?!\d))/g, '')
    .replace(/[oO]/g, '0')
    .replace(/[lI]/g, '1')
    .replace(/(?<=\d)[dD](?=[-+]?\d)/, 'e');
  return readNumber(guess) ? guess : undefined;
}

function rewriteEntries(matrix: Matrix, lines: Lines, rewrite: (word: string) => string): TextEdit[] {
  const edits: TextEdit[] = [];
  for (const span of matrix.entries()) {
    const word = matrix.text.slice(span.start, span.end);
    const newText = rewrite(word);
    if (newText !== word) edits.push(lines.replace(span, newText));
  }
  return edits;
}

/** Spaces between the entries, points in decimals, and hyphens for minus signs. */
function plainSpelling({ body, stop, decimalComma }: Entries, lines: Lines): Fix {
  return fix('Write the numbers with spaces, points and hyphens', () => {
    const span = { start: body.start, end: stop };
    const plain = (row: string): string =>
      (decimalComma ? row.replace(/(?<=\d),(?=\d)/g, '.') : row)
        .replace(DASHES, '-')
        .replace(/[\s,;\u200b]+/g, (gap, at: number, all: string) =>
          /^[ \t]+$/.test(gap) ? gap : at + gap.length === all.length ? '' : ' ',
        );
    const text = lines.text.slice(span.start, span.end);
    return [lines.replace(span, text.replace(/^[^*#\r\n]+/gm, plain))];
  });
}

/** Says how commas were read, and refuses `1,000`, which the size line cannot decide. */
export function checkCommas(entries: Entries, matrix: Matrix, isFull: boolean, report: Report): void {
  const { separator, unicode } = entries.traits;
  const plain = plainSpelling(entries, report.lines);
  const wordOf = ({ start, end }: Span): string => matrix.text.slice(start, end);
  if (!isFull || entries.faulty.length > 0) return;

  let withComma: Span | undefined;
  let mayBeThousands = true;
  for (const span of entries.decimalComma ? matrix.entries() : []) {
    if (!wordOf(span).includes(',')) continue;
    withComma ??= span;
    mayBeThousands = /^\D?[1-9]\d{0,2},\d{3}$/.test(wordOf(span));
    if (!mayBeThousands) break;
  }
  if (withComma && mayBeThousands) {
    const word = wordOf(withComma);
    const message = `The comma in ${quoted(word)} may mark decimals or thousands. Write a point, or nothing.`;
    const readAs = (title: string, mark: string): Fix =>
      fix(title, () => rewriteEntries(matrix, report.lines, (entry) => entry.replace(',', mark)));
    const fixes = [readAs('The commas mark decimals', '.'), readAs('The commas mark thousands', '')];
    report.error('ambiguous-comma', withComma, message, ...fixes);
  } else if (withComma) {
    const message =
      'Commas between digits are read as decimal commas. cddlib and lrs misread or refuse them.';
    report.warning('portability', withComma, message, plain);
  } else if (separator) {
    const message = 'Commas and semicolons are read as separators. cddlib and lrs misread or refuse them.';
    report.warning('portability', separator, message, plain);
  } else if (unicode) {
    const what = /\S/.test(wordOf(unicode)) ? 'This minus sign' : 'This space';
    report.warning(
      'portability',
      unicode,
      `${what} is not ASCII. cddlib and lrs misread or refuse it.`,
      plain,
    );
  }
}

/** The type never changes our reading, but it does change that of the other tools. */
export function checkNumberType(size: SizeLine, entries: Entries, matrix: Matrix, report: Report): void {
  const { decimal, fraction } = entries.traits;
  const { typeWord } = size;
  const fitting = fittingType(entries);
  if (!typeWord) {
    const message = 'The size line names no number type, so cddlib and lrs refuse this file.';
    const add = fix(`Add "${fitting}"`, () => [report.lines.insert(size.end, ` ${fitting}`)]);
    report.warning('number-type', size, message, add);
    return;
  }
  const toFractions = fix('Write the decimals as exact fractions', () =>
    writeAsFractions(size, matrix, report.lines),
  );
  const retype = report.replacement(typeWord, fitting, `Change the number type to "${fitting}"`);
  if (!Object.hasOwn(NUMBER_TYPES, typeWord.text)) {
    const message = `cddlib and lrs refuse the number type ${quoted(typeWord.text)}: they know integer, rational and real.`;
    report.warning('number-type', typeWord, message, retype);
  } else if (decimal && !entries.decimalComma && typeWord.text !== 'real') {
    const message = `Decimals are read exactly here, but under "${typeWord.text}" cddlib misreads them and lrs stops.`;
    report.warning('number-type', decimal, message, toFractions, ...(fraction ? [] : [retype]));
  } else if (fraction && typeWord.text === 'real') {
    const message = 'Fractions are read exactly here, but under "real" cddlib misreads them.';
    report.warning('number-type', fraction, message, decimal ? toFractions : retype);
  }
}

/** Julia writes a fraction as 1//2. */
export function checkDoubleSlash({ traits }: Entries, matrix: Matrix, report: Report): void {
  const span = traits['double-slash'];
  if (!span) return;
  const single = fix('Write each fraction with one slash', () =>
    rewriteEntries(matrix, report.lines, (word) => word.replace('//', '/')),
  );
  report.warning(
    'portability',
    span,
    'Fractions with two slashes are read here, but not by cddlib and lrs.',
    single,
  );
}

export function fittingType({ traits }: Entries): NumberType {
  return traits.decimal ? 'real' : traits.fraction ? 'rational' : 'integer';
}

/** Each decimal becomes the fraction that `meant` gives for it, or else its exact value. */
export function writeAsFractions(
  { typeWord }: SizeLine,
  matrix: Matrix,
  lines: Lines,
  meant?: (word: string) => string | undefined,
): TextEdit[] {
  const edits = rewriteEntries(matrix, lines, (word) => {
    if (classify(word, 0, word.length) !== 'decimal') return word;
    const { numerator, denominator } = quotientOf(word);
    return meant?.(word) ?? formatRational(rational(numerator, denominator));
  });
  return typeWord ? [lines.replace(typeWord, 'rational'), ...edits] : edits;
}
