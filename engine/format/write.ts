import type { Vector } from '../linear/integers';
import type { Conversion } from '../polyhedron/conversion';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { roundedRow, roundingRemark } from '../polyhedron/rounding';
import { exactRow, inPieces } from '../polyhedron/row-text';
import { isObeyedByCddlib } from './keywords';
import { isNamesComment, namesComment } from './names-comment';

/** One clean block that cddlib and lrs both read. For a large result, use `writeChunks`. */
export function write(source: Polyhedron | Conversion, comments: readonly string[] = []): string {
  return Buffer.concat([...writeChunks(source, comments)]).toString();
}

/** The same text as `write`, in pieces that end at line ends. With `decimals` it is rounded, and says so. */
export function* writeChunks(
  source: Polyhedron | Conversion,
  comments: readonly string[] = [],
  decimals?: number,
): Iterable<Uint8Array> {
  yield* blockChunks(source, tableOf(source, decimals), comments, decimals);
}

/** A block around rows that are text already. */
export function* blockChunks(
  source: Pick<Polyhedron, 'representation' | 'variables' | 'names'>,
  table: Omit<Table, 'row' | 'rowCount'> & {
    readonly rowCount: number | bigint;
    readonly keywords?: readonly string[];
  },
  comments: readonly string[],
  decimals?: number,
): Iterable<Uint8Array> {
  const linear = Array.from({ length: table.linearityCount }, (_, index) => index + 1);
  const remarks = decimals === undefined ? comments : [...comments, roundingRemark(decimals)];
  const isExact = table.tolerance === undefined && decimals === undefined;
  const head = [
    ...remarks
      .map(commentLine)
      .map((line) => (source.names && isNamesComment(line) ? `* -${line.slice(1)}` : line)),
    ...namesComment(source.names ?? []),
    `${source.representation}-representation`,
    ...(table.keywords ?? []),
    ...(linear.length > 0 ? [`linearity ${linear.length} ${linear.join(' ')}`] : []),
    'begin',
    `${table.rowCount} ${source.variables + 1} ${isExact ? 'rational' : 'real'}`,
  ];
  yield Buffer.from(`${head.join('\n')}\n`);
  yield* table.rowText();
  yield Buffer.from('end\n');
}

type Table = Pick<Conversion, 'rowCount' | 'linearityCount' | 'tolerance' | 'row' | 'rowText'>;

/** The rows as they are written: those of the linearity first, and rounded if `decimals` is given. */
export function tableOf(source: Polyhedron | Conversion, decimals?: number): Table {
  const table = 'rows' in source ? tabulate(source) : source;
  if (decimals === undefined) return table;
  const line = (index: number): string =>
    roundedRow(table.row(index), source.representation, decimals).join(' ');
  return { ...table, rowText: () => inPieces(0, table.rowCount, line) };
}

function tabulate({ rows, linearity, representation }: Polyhedron): Table {
  const linear = new Set(linearity);
  const ordered = [...rows.filter((_, row) => linear.has(row)), ...rows.filter((_, row) => !linear.has(row))];
  return {
    rowCount: rows.length,
    linearityCount: linear.size,
    row: (index): Vector => ordered[index],
    rowText: () => inPieces(0, rows.length, (index) => exactRow(ordered[index], representation)),
  };
}

/** The peers read words and lines into fixed buffers. */
const LONGEST_WORD = 80;
const LONGEST_LINE = 800;

/** Any text as one comment line that every reader skips. */
export function commentLine(text: string): string {
  const words = text
    .split(/[\s\p{Cc}]+/u)
    .filter((word) => word !== '')
    .map((word) => shortened(word, LONGEST_WORD))
    .map((word) => (isObeyedByCddlib(word) ? word.replace(/^[\w-]+/, '"$&"') : word));
  return shortened(['*', ...words].join(' '), LONGEST_LINE);
}

function shortened(text: string, mostBytes: number): string {
  const bytes = Buffer.from(text);
  if (bytes.length <= mostBytes) return text;
  return `${bytes.toString('utf8', 0, mostBytes).replace(/\uFFFD$/, '')}...`;
}
