import { offeredEndings, whenEndingIs } from '../exchange/readers';
import { formatRational } from '../linear/rational';
import { objectiveOf } from './file-objective';
import { operation } from './operation';
import { newFile } from './result';

/** These say nothing of the content, but tables often have them. */
const ENDINGS = [...offeredEndings(), 'txt', 'dat'];

export const importFrom = operation({
  help: "a table or another tool's file as .ine or .ext",
  sources: [1, 1],
  commands: {
    import: {
      title: 'Import…',
      progress: 'Importing',
      opens: { 'Tables, models and files of other tools': ENDINGS },
      inExplorer: whenEndingIs(ENDINGS),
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
