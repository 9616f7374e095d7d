import { READERS } from '../exchange/readers';
import { operation } from './operation';
import { newFile } from './result';

export const importFrom = operation({
  help: "a table or another tool's file as .ine or .ext",
  sources: [1, 1],
  commands: {
    import: {
      title: 'Import…',
      progress: 'Importing',
      opens: {
        'Tables, models and files of other tools': Object.values(READERS).flatMap((it) => it.endings),
      },
      inExplorer: 'resourceExtname =~ /^\\.(ieq|poi)$/',
    },
  },
  run(context) {
    const { polyhedron, source } = context.load();
    return newFile(polyhedron, `Imported from ${source.name.split(/[\\/]/).at(-1)}.`);
  },
});
