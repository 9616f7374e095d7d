import { READERS } from '../exchange/readers';
import type { Reader } from '../exchange/text/reader';
import { formatRational } from '../linear/rational';
import { objectiveOf } from './file-objective';
import { operation } from './operation';
import { newFile } from './result';

const ENDINGS = [
  ...new Set([...Object.values<Reader>(READERS).flatMap(({ endings }) => endings), 'txt', 'dat']),
];
/** Most files that end so hold no polyhedron, so the explorer's menu leaves them alone. */
const SELDOM_DATA = ['py'];

export const importFrom = operation({
  help: "a table or another tool's file as .ine or .ext",
  sources: [1, 1],
  commands: {
    import: {
      title: 'Import…',
      progress: 'Importing',
      opens: { 'Tables, models and files of other tools': ENDINGS },
      inExplorer: `resourceExtname =~ /^\\.(${ENDINGS.filter((it) => !SELDOM_DATA.includes(it)).join('|')})$/i`,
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
