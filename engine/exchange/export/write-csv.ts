import { quoted } from '../../format/report';
import { formatRational, type Rational } from '../../linear/rational';
import { isMeantAsNumber } from '../tables/value';
import { numberedNames } from '../text/relations';
import { partsOf } from '../text/parts';
import { areCoordinates } from '../tables/read-cells';
import { entriesOf, exactDecimal, remarks, sidesOf, writtenEntries, type ExportJob } from './exporter';

/** A spreadsheet keeps no more digits than this. */
const DIGITS_IN_A_CELL = 15;
const TOO_MANY_DIGITS = new RegExp(`^-?0*[1-9]\\d{${DIGITS_IN_A_CELL - 1}}0*[1-9]`);

type Cell = string | Rational;

/** A header of names, and then points, or coefficients with a relation and a bound. */
export function csvLines(job: ExportJob): string[] {
  const { header, rows } = tableOf(job);
  const headerLine = header.map(textCell).join();
  // Without the byte-order mark, Excel reads the names in a local code page.
  const mark = /\P{ASCII}/u.test(headerLine) ? '\ufeff' : '';
  let doubtful: string | undefined;
  const numberCell = (value: Rational): string => {
    const text = exactDecimal(value) ?? formatRational(value);
    if (text.includes('/') || TOO_MANY_DIGITS.test(text.replace('.', ''))) doubtful ??= text;
    return text;
  };
  const lines = rows.map((row) =>
    row.map((cell) => (typeof cell === 'string' ? cell : numberCell(cell))).join(),
  );
  if (doubtful !== undefined) {
    const risk = doubtful.includes('/')
      ? 'takes a fraction for text or a date'
      : `keeps only ${DIGITS_IN_A_CELL} digits`;
    job.warn?.(
      `A spreadsheet ${risk}, and the table has ${quoted(doubtful)}. For a spreadsheet, round with --decimals.`,
    );
  }
  return [mark + headerLine, ...lines, ...remarks(job, '#')];
}

function tableOf(job: ExportJob): { header: readonly string[]; rows: Cell[][] } {
  const {
    polyhedron,
    options: { decimals },
  } = job;
  const names = polyhedron.names ?? numberedNames(polyhedron.variables);
  const parts = partsOf(polyhedron);
  if (parts.representation === 'V') {
    const { points, rays, lines } = parts;
    // Only a header of coordinates says by itself that the rows are points.
    const hasKinds = rays.length + lines.length > 0 || !areCoordinates(names);
    const rows = Object.entries({ point: points, ray: rays, line: lines }).flatMap(([kind, vectors]) =>
      vectors.map((row): Cell[] => [...entriesOf(row, 'V', decimals).slice(1), ...(hasKinds ? [kind] : [])]),
    );
    return { header: hasKinds ? [...names, 'kind'] : names, rows };
  }
  const linear = new Set(polyhedron.linearity);
  const inDecimals = (index: number): Rational[] => {
    const entries = writtenEntries(job, index);
    return entries.every(exactDecimal) ? entries : entriesOf(polyhedron.rows[index], 'H', decimals);
  };
  // Without a row, it is the whole space or, as generators, the empty set.
  const lead = polyhedron.representation === 'H' ? 1n : -1n;
  const entries =
    polyhedron.rows.length > 0
      ? polyhedron.rows.map((_, index) => inDecimals(index))
      : [entriesOf([lead, ...names.map(() => 0n)], 'H', decimals)];
  const rows = entries.map((row, index) => {
    const { coefficients, sign, bound } = sidesOf(row, linear.has(index));
    return [...coefficients, sign, bound];
  });
  return { header: [...names, 'relation', 'bound'], rows };
}

/** An apostrophe keeps a spreadsheet from taking a name for a formula, a number or a date. */
function textCell(name: string): string {
  const text = /^[\s=+\-@'#＝＋－＠]/.test(name) || isMeantAsNumber(name) ? `'${name}` : name;
  return /[",;|\s]/.test(text) || text === 'ID' ? `"${text.replaceAll('"', '""')}"` : text;
}
