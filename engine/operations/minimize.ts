import { minimize as findMinimal } from '../geometry/minimize';
import { counted } from '../words';
import { operation } from './operation';
import { minimalResult, rowNumbers } from './result';

const REDUND = { title: 'Remove all redundant rows' };

export const minimize = operation({
  help: 'the same description without redundant rows',
  sources: [1, 1],
  engine: 'exact',
  commands: {
    minimize: { title: 'Minimize (remove redundant rows)', progress: 'Minimizing', suffix: '-minimal' },
  },
  keywords: { redund: REDUND, redund_list: REDUND },
  async run(context) {
    const { block, polyhedron } = context.load();
    const { polyhedron: minimal, dimension, removed, implicit } = await findMinimal(polyhedron, context.run);
    const became = polyhedron.representation === 'H' ? 'equations' : 'lines';
    const result = minimalResult(minimal, dimension, [
      `Redundant rows removed: ${rowNumbers(removed, block)}`,
      ...(implicit.length > 0 ? [`Rows that became ${became}: ${rowNumbers(implicit, block)}`] : []),
    ]);
    return { ...result, summary: `${result.summary} · ${counted(removed.length, 'row')} removed` };
  },
});
