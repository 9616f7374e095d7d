import { exportLines } from '../exchange/export/export';
import { EXPORT_FORMATS } from '../exchange/export/formats';
import { operation } from './operation';

export const exportTo = operation({
  help: "the polyhedron in another tool's format",
  sources: [1, 1],
  engine: 'exact',
  parameters: { to: { type: EXPORT_FORMATS, isRequired: true, help: 'the format to write' } },
  commands: { export: { title: 'Export…', progress: 'Exporting' } },
  async run(context, { to }) {
    const { block, polyhedron, options } = context.load();
    const exported = await exportLines(polyhedron, to, options, context.run, (row) =>
      row < block.rowCount ? block.row(row) : undefined,
    );
    return { ...exported, summary: `exported as ${exported.ending}` };
  },
});
