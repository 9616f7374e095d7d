import { PolyhedraError } from '../../errors';
import { formatRational } from '../../linear/rational';
import type { ValueOf } from '../../parameters';
import { roundedRow } from '../../polyhedron/rounding';
import { oneOf } from '../../value-types';
import { writtenEntries, type Exported, type ExportJob } from './exporter';
import { csvLines } from './write-csv';
import { jsonLines } from './write-json';
import { latexLines } from './write-latex';
import { lpLines } from './write-lp';
import { normalizLines } from './write-normaliz';
import { offLines } from './write-off';
import { portaFile } from './write-porta';

export const EXPORT_FORMATS = oneOf({
  normaliz: 'input for Normaliz (.in)',
  porta: 'input for PORTA (.ieq or .poi)',
  json: 'exact numbers as strings',
  latex: 'formulas for LaTeX (.tex)',
  off: 'a mesh, for solids in three dimensions',
  csv: 'a table for a spreadsheet',
  lp: "a model for a solver, in CPLEX's format",
});

export type ExportFormat = ValueOf<typeof EXPORT_FORMATS>;

export async function exportLines(format: ExportFormat, job: ExportJob): Promise<Exported> {
  switch (format) {
    case 'normaliz':
      return { ending: '.in', lines: normalizLines(job) };
    case 'porta':
      return portaFile(job);
    case 'json': {
      const table = { ...job.polyhedron, rows: rowTexts(job) };
      return { ending: '.json', lines: jsonLines(table, { decimals: job.options.decimals }) };
    }
    case 'latex':
      return { ending: '.tex', lines: latexLines(job) };
    case 'off':
      return { ending: '.off', lines: await offLines(job) };
    case 'csv':
      return { ending: '.csv', lines: csvLines(job) };
    case 'lp':
      return { ending: '.lp', lines: await lpLines(job) };
    default:
      throw new PolyhedraError(
        'usage',
        `The format must be ${EXPORT_FORMATS.wanted}, not "${String(format)}".`,
      );
  }
}

function* rowTexts(job: ExportJob): Iterable<string> {
  const {
    polyhedron: { representation, rows },
    options: { decimals },
  } = job;
  for (const [index, row] of rows.entries()) {
    yield decimals === undefined
      ? writtenEntries(job, index).map(formatRational).join(' ')
      : roundedRow(row, representation, decimals).join(' ');
  }
}
