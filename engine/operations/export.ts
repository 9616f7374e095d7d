import { exportLines } from '../exchange/exchange';
import type { ExportFormat } from '../exchange/formats';
import { oneOf } from '../value-types';
import { operation } from './operation';

const FORMATS = oneOf<ExportFormat>({
  normaliz: 'input for Normaliz (.in)',
  porta: 'input for PORTA (.ieq or .poi)',
  json: 'exact numbers as strings',
  latex: 'formulas for LaTeX (.tex)',
  off: 'a mesh, for solids in three dimensions',
});

export const exportTo = operation({
  help: "the polyhedron in another tool's format",
  sources: [1, 1],
  engine: 'exact',
  parameters: { to: { type: FORMATS, isRequired: true, help: 'the format to write' } },
  commands: { export: { title: 'Export…', progress: 'Exporting' } },
  async run(context, { to }) {
    const { block, polyhedron, options } = context.load();
    const exported = await exportLines(polyhedron, to, options, context.run, (row) =>
      row < block.rowCount ? block.row(row) : undefined,
    );
    return { ...exported, summary: `exported as ${exported.ending}` };
  },
});
