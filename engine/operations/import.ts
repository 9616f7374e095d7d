import { importText } from '../exchange/exchange';
import { IMPORT_FORMATS } from '../exchange/formats';
import { operation } from './operation';
import { newFile } from './result';

export const importFrom = operation({
  help: 'a PORTA or Normaliz file as .ine or .ext',
  sources: [1, 1],
  readsWhole: true,
  parameters: { from: { type: IMPORT_FORMATS, help: 'the format to read, if the text should not decide' } },
  commands: {
    import: {
      title: 'Import from PORTA or Normaliz…',
      progress: 'Importing',
      opens: { 'PORTA and Normaliz': ['ieq', 'poi', 'in'] },
      inExplorer: 'resourceExtname =~ /^\\.(ieq|poi)$/',
    },
  },
  async run({ sources: [{ name, text }], options, run }, { from }) {
    const polyhedron = await importText(text, name, from, options, run);
    return newFile(polyhedron, `Imported from ${name.split(/[\\/]/).at(-1)}.`);
  },
});
