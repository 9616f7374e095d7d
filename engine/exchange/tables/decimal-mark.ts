// Which of the point and the comma marks decimals in a table, and which thousands.
import type { Span } from '../../format/lines';
import { quoted } from '../../format/report';
import { ReadError, type ReaderInput } from '../text/reader';
import type { Grid } from './grid';
import { valueOf, type Value } from './value';

type Mark = '.' | ',';

/** 1,234 and 1.234: a whole number in one country, and a decimal in the next. */
const AMBIGUOUS = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = {
  '.': /^[-+−]?[1-9]\d{0,2}([,\u00a0\u202f\u2009']\d{3})+(\.\d*)?$/,
  ',': /^[-+−]?[1-9]\d{0,2}([.\u00a0\u202f\u2009']\d{3})+(,\d*)?$/,
};
const DECIMAL = /^[-+−]?\d*([.,])\d*(e[-+−]?\d+)?$/i;
const NAMES = { '.': 'point', ',': 'comma' };

function markShownBy(word: string): Mark | undefined {
  const mark = DECIMAL.exec(word)?.[1] as Mark | undefined;
  if (mark) return mark;
  const [byPoint, byComma] = [GROUPED['.'].test(word), GROUPED[','].test(word)];
  return byPoint === byComma ? undefined : byPoint ? '.' : ',';
}

/** How the cells in these rows and columns are read. All of them together decide. */
export function cellReader(
  grid: Grid,
  [first, last]: readonly [number, number],
  columns: readonly number[],
  separator: string,
  note: ReaderInput['note'],
): (word: string, span: Span) => Value {
  const { text } = grid;
  const body = text.slice(grid.rowSpan(first).start);
  if (
    separator !== ';' &&
    !(separator === ',' ? /["\u00a0\u202f\u2009']/ : /[,\u00a0\u202f\u2009']/).test(body)
  )
    return valueOf;

  const shown: Partial<Record<Mark, Span>> = {};
  const doubtful: Partial<Record<Mark, Span>> = {};
  for (let row = first; row < last; row++) {
    for (const column of columns) {
      const word = grid.word(row, column);
      if (AMBIGUOUS.test(word)) doubtful[word.includes(',') ? ',' : '.'] ??= grid.span(row, column);
      else {
        const mark = markShownBy(word);
        if (mark) shown[mark] ??= grid.span(row, column);
      }
    }
  }
  const at = ({ start, end }: Span): string => quoted(text.slice(start, end));
  if (shown['.'] && shown[',']) {
    const message = `${at(shown[','])} has a decimal comma, but ${at(shown['.'])} a decimal point. Use one of them throughout.`;
    throw new ReadError(message, shown[','], 'ambiguous-comma');
  }
  const evidence = shown[','] ?? shown['.'];
  if (!evidence && doubtful[',']) {
    const message = `The comma in ${at(doubtful[','])} may mark decimals or thousands. Write a decimal point, or no mark.`;
    throw new ReadError(message, doubtful[','], 'ambiguous-comma');
  }
  const [mark, other]: Mark[] = shown[','] ? [',', '.'] : ['.', ','];
  if (evidence && doubtful[other]) {
    const message = `The ${NAMES[other]} in ${at(doubtful[other])} is taken to mark thousands, since ${at(evidence)} has a decimal ${NAMES[mark]}.`;
    note('warning', 'ambiguous-comma', doubtful[other], message);
  } else if (!evidence && doubtful['.'] && separator === ';') {
    const message = `The point in ${at(doubtful['.'])} is taken to mark decimals. If it marks thousands, remove it.`;
    note('warning', 'ambiguous-comma', doubtful['.'], message);
  }
  const thousands = new RegExp(`[${other}\\u00a0\\u202f\\u2009']`, 'g');
  return (word, span) => {
    const plain = GROUPED[mark].test(word) ? word.replace(thousands, '') : word;
    return valueOf(mark === ',' && DECIMAL.test(plain) ? plain.replace(',', '.') : plain, span);
  };
}
