import { delaunay as findCells } from '../geometry/diagrams/delaunay';
import { SWITCH } from '../value-types';
import { counted } from '../words';
import { fromOne, numbered, pointKeys, pointLines } from './listing';
import { operation } from './operation';
import type { Line } from './result';

export const DELAUNAY_PARAMETERS = {
  triangulate: { type: SWITCH, help: 'cut the cells of points on one sphere into simplices' },
};

export const delaunay = operation({
  help: 'the Delaunay cells of points',
  sources: [1, 1],
  engine: 'exact',
  parameters: { ...DELAUNAY_PARAMETERS, json: { type: SWITCH, help: 'write JSON' } },
  commands: {
    delaunay: {
      title: 'Delaunay cells…',
      progress: 'Finding the Delaunay cells of',
      suffix: '-delaunay',
      async ask(user, given) {
        if (given.triangulate !== undefined) return {};
        const { triangulate } = await user.pick({ title: 'Delaunay cells' }, [
          { label: 'Cells', description: 'points on one sphere make one cell', triangulate: false },
          { label: 'Triangulation', description: 'every cell is cut into simplices', triangulate: true },
        ]);
        return { triangulate };
      },
    },
  },
  async run(context, { triangulate = false, json }) {
    const { polyhedron, options } = context.load();
    const found = await findCells(polyhedron, triangulate, options, context.run);
    const { cells, dimension } = found;
    const summary =
      dimension < 0 ? 'empty' : `${counted(cells.length, 'Delaunay cell')} of dimension ${dimension}`;
    if (json) return { json: { ...pointKeys(found, polyhedron), cells: cells.map(fromOne) }, summary };
    function* lines(): Iterable<Line> {
      yield dimension < 0 ? summary : `${summary}, by the numbers of their points:`;
      for (const cell of cells) yield numbered(cell);
      yield* pointLines(found, polyhedron);
    }
    return { lines: lines(), summary };
  },
});
