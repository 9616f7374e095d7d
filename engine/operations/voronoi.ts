import { Lifting } from '../geometry/diagrams/lifting';
import { voronoi as findCells, type Voronoi } from '../geometry/diagrams/voronoi';
import { coordinates } from '../linear/rational';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { SWITCH } from '../value-types';
import { counted } from '../words';
import { fromOne, generatorLines, numbered, pointKeys, pointLines } from './listing';
import { operation } from './operation';
import type { Line } from './result';

export const voronoi = operation({
  help: 'the Voronoi cells of points',
  sources: [1, 1],
  engine: 'exact',
  parameters: { json: { type: SWITCH, help: 'write JSON' } },
  commands: {
    voronoi: { title: 'Voronoi cells', progress: 'Finding the Voronoi cells of', suffix: '-voronoi' },
  },
  async run(context, { json }) {
    const { polyhedron, options } = context.load();
    const found = await findCells(await Lifting.of(polyhedron, options, context.run), context.run);
    const summary = [
      counted(found.cells.length, 'Voronoi cell'),
      counted(found.vertices.length, 'vertex', 'vertices'),
      counted(found.rays.length, 'ray'),
    ].join(' · ');
    return json
      ? { json: inJson(found, polyhedron), summary }
      : { lines: inLines(found, polyhedron), summary };
  },
});

function inJson(found: Voronoi, polyhedron: Polyhedron): object {
  return {
    ...pointKeys(found, polyhedron),
    vertices: found.vertices.map(coordinates),
    rays: found.rays.map(coordinates),
    lines: found.lines.map(coordinates),
    cells: found.cells.map(({ point, vertices, rays, neighbours }) => ({
      point: point + 1,
      vertices: fromOne(vertices),
      rays: fromOne(rays),
      neighbours: fromOne(neighbours),
    })),
  };
}

function* inLines(found: Voronoi, polyhedron: Polyhedron): Generator<Line, void, void> {
  if (found.dimension < 0) return yield 'empty';
  yield `${counted(found.cells.length, 'Voronoi cell')}:`;
  for (const { point, vertices, rays, neighbours } of found.cells)
    yield `point ${point + 1}: vertices ${numbered(vertices)}; rays ${numbered(rays)}; neighbours ${numbered(neighbours)}`;
  const lists = { Vertices: found.vertices, Rays: found.rays, 'Lines, which every cell holds': found.lines };
  for (const [title, generators] of Object.entries(lists)) {
    if (generators.length > 0) yield `\n${title}:`;
    yield* generatorLines(generators, polyhedron);
  }
  yield* pointLines(found, polyhedron);
}
