import { EXPORT_FORMATS, exportLines } from '../exchange/export/export';
import { objectiveOf } from './file-objective';
import { operation } from './operation';

export const exportTo = operation({
  help: "the polyhedron in another tool's format",
  sources: [1, 1],
  engine: 'exact',
  parameters: { to: { type: EXPORT_FORMATS, isRequired: true, help: 'the format to write' } },
  commands: { export: { title: 'Export…', progress: 'Exporting' } },
  async run(context, { to }) {
    const { block, polyhedron, options, source } = context.load();
    const exported = await exportLines(to, {
      polyhedron,
      options,
      run: context.run,
      written: (row) => (row < block.rowCount ? block.row(row) : undefined),
      objective: objectiveOf(block),
      warn: (message) =>
        context.note(source, { code: 'export-risk', severity: 'warning', message, range: block.beginRange }),
    });
    return { ...exported, summary: `exported as ${exported.ending}` };
  },
});
