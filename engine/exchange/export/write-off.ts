import { namesComment } from '../../format/names-comment';
import { PolyhedraError } from '../../errors';
import { formatDecimal } from '../../linear/decimal';
import { dot, type Vector } from '../../linear/integers';
import { coordinates } from '../../linear/rational';
import { convert } from '../../polyhedron/convert';
import { incidence } from '../../geometry/incidence/incidence';
import { formatRounded } from '../../polyhedron/rounding';
import { counted } from '../../words';
import { partsOf } from '../text/parts';
import { refuseNumber, remarks, type ExportJob } from './exporter';

/** Enough for a reader to get the nearest double. */
const DIGITS = 17;

/** Vertices, then faces that run counter-clockwise as seen from outside. */
export async function offLines(job: ExportJob): Promise<string[]> {
  const { polyhedron, options, run } = job;
  if (polyhedron.variables !== 3) {
    const advice = polyhedron.variables > 3 ? ' Project it onto three first.' : '';
    refuse(`has ${counted(polyhedron.variables, 'variable')}`, advice);
  }
  const other = await convert(polyhedron, options, run);
  if (other.dimension < 3)
    refuse(other.dimension < 0 ? 'is empty' : `is flat, of dimension ${other.dimension}`);
  const isH = polyhedron.representation === 'H';
  const generators = partsOf(isH ? other.toPolyhedron() : polyhedron);
  if ('rays' in generators && generators.rays.length + generators.lines.length > 0) refuse('is unbounded');

  const touches = await incidence(polyhedron, other, run);
  const essential = polyhedron.rows.flatMap((_, row) => (touches.roles[row] === 'essential' ? [row] : []));
  const given = essential.map((row) => polyhedron.rows[row]);
  const found = other.toPolyhedron().rows;
  const [vertices, facets] = isH ? [found, given] : [given, found];

  const vertexOfRow = new Map(essential.map((row, vertex) => [row, vertex]));
  const members = isH
    ? essential.map((row) => touches.input[row])
    : touches.output.map((rows) => rows.flatMap((row) => vertexOfRow.get(row) ?? []));
  const faces = facets.map((facet, index) => inCycle(members[index], vertices, facet));
  return [
    'OFF',
    `${vertices.length} ${faces.length} ${vertices.length + faces.length - 2}`,
    ...vertexLines(vertices, options.decimals),
    ...faces.map((face) => `${face.length} ${face.join(' ')}`),
    // At the end, since some readers take no comment before the faces.
    ...remarks(job, '#'),
    ...namesComment(polyhedron.names ?? []).map((line) => line.replace('*', '#')),
  ];
}

/** Readers hold coordinates as doubles, in which the vertices must stay finite and apart. */
function vertexLines(vertices: readonly Vector[], decimals: number | undefined): string[] {
  const seen = new Set<string>();
  return vertices.map((vertex) => {
    const words = coordinates(vertex).map((value) =>
      decimals === undefined ? formatDecimal(value, DIGITS) : formatRounded(value, decimals),
    );
    const huge = words.find((word) => !Number.isFinite(Number(word)));
    if (huge) refuseNumber(huge, 'A reader of OFF holds numbers as doubles');
    const doubles = words.map(Number).join(', ');
    if (seen.has(doubles)) {
      const advice = decimals === undefined ? 'Move or rescale the set' : 'Ask for more decimals';
      throw new PolyhedraError(
        'input',
        `In OFF two vertices would fall together, at (${doubles}). ${advice}.`,
      );
    }
    seen.add(doubles);
    return words.join(' ');
  });
}

function refuse(fault: string, advice = ''): never {
  throw new PolyhedraError(
    'input',
    `OFF holds bounded solids in 3 dimensions, but this set ${fault}.${advice}`,
  );
}

/** Seen from one corner of a convex face, the others lie within a half turn, so a sign orders them. */
function inCycle([first, ...rest]: readonly number[], vertices: readonly Vector[], facet: Vector): number[] {
  const corner = vertices[first];
  const fromCorner = (vertex: Vector): Vector =>
    [1, 2, 3].map((axis) => vertex[axis] * corner[0] - corner[axis] * vertex[0]);
  const inward = facet.slice(1);
  const turn = (a: number, b: number): number => {
    const [u, v] = [fromCorner(vertices[a]), fromCorner(vertices[b])];
    return dot(inward, [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]]) < 0n
      ? -1
      : 1;
  };
  return [first, ...rest.sort(turn)];
}
