import { READERS } from '../exchange/readers';
import { formatRational } from '../linear/rational';
import { objectiveOf } from './file-objective';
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
    const { block, polyhedron, source } = context.load();
    const objective = objectiveOf(block);
    return {
      ...newFile(polyhedron, `Imported from ${source.name.split(/[\\/]/).at(-1)}.`),
      trailer: objective && [[objective.sense, ...objective.coefficients.map(formatRational)].join(' ')],
    };
  },
});
