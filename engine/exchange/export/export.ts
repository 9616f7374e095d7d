import type { EngineOptions } from '../../options';
import { PolyhedraError } from '../../errors';
import { formatRational, rational, type Rational } from '../../linear/rational';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import { exactRow } from '../../polyhedron/row-text';
import type { Run } from '../../run';
import { EXPORT_FORMATS, type ExportFormat } from './formats';
import { jsonLines } from './write-json';
import { latexLines } from './write-latex';
import { normalizLines } from './write-normaliz';
import { offLines } from './write-off';
import { portaFile } from './write-porta';

export interface Exported {
  readonly ending: string;
  readonly lines: Iterable<string>;
}

/** Where `written` knows a row as its author scaled it, the formats that people read keep that scale. */
export async function exportLines(
  polyhedron: Polyhedron,
  format: ExportFormat,
  options: EngineOptions,
  run: Run,
  written?: (row: number) => Rational[] | undefined,
): Promise<Exported> {
  const { representation, rows } = polyhedron;
  const entries = (row: number): Rational[] => written?.(row) ?? rows[row].map((entry) => rational(entry));
  function* rowTexts(): Iterable<string> {
    for (const [index, row] of rows.entries()) {
      yield representation === 'V' && row[0] !== 0n
        ? exactRow(row, 'V')
        : entries(index).map(formatRational).join(' ');
    }
  }
  switch (format) {
    case 'normaliz':
      return { ending: '.in', lines: normalizLines(polyhedron) };
    case 'porta':
      return portaFile(polyhedron, run);
    case 'json':
      return { ending: '.json', lines: jsonLines({ ...polyhedron, rows: rowTexts() }) };
    case 'latex':
      return { ending: '.tex', lines: latexLines(polyhedron, entries) };
    case 'off':
      return { ending: '.off', lines: await offLines(polyhedron, options, run) };
    default:
      throw unknownFormat(format, EXPORT_FORMATS);
  }
}

function unknownFormat(format: string, { wanted }: { wanted: string }): PolyhedraError {
  return new PolyhedraError('usage', `The format must be ${wanted}, not "${format}".`);
}
