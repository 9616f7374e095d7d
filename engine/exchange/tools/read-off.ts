// Geomview's OFF: vertices, and faces that list them. The set is the hull of the vertices.
import { ONE } from '../../linear/rational';
import { counted } from '../../words';
import { indices } from '../tables/grid';
import { RowList } from '../tables/row-list';
import { negative } from '../tables/value';
import { ReadError, type Reader, type ReaderInput, type Reading } from '../text/reader';
import { isConvexSurface } from './convex-surface';
import { Words } from './words';

/** Texture, colour and normal follow each vertex; 4 adds a last, homogeneous coordinate; n states the dimension. */
const KEYWORD = /^(ST)?C?N?4?n?OFF$/;
/** Some programs write the first count against the keyword. */
const WORD = /(#.*)|OFF(?=\d)|[^\s#]+/g;

export const off: Reader = {
  title: 'OFF',
  endings: ['off'],
  recognises: (text) => KEYWORD.test(new Words(text, WORD).next?.text ?? ''),
  read,
};

function read({ text, note }: ReaderInput): Reading {
  const words = new Words(text, WORD);
  const keyword = KEYWORD.test(words.next?.text ?? '') ? words.take('').text : '';
  if (words.next?.text === 'BINARY')
    throw new ReadError('Binary OFF cannot be read. Save the mesh as text.', words.here);
  // Qhull writes the dimension alone on the first line, in place of the keyword.
  const statesDimension =
    keyword.includes('n') ||
    (keyword === '' && /^\d+[ \t]*[\r\n]/.test(text.slice(words.here.start, words.here.end + 80)));
  const variables = statesDimension ? words.count('the dimension') : 3;
  const size = words.here;
  const [vertexCount, faceCount] = [
    words.count('the number of vertices'),
    words.count('the number of faces'),
  ];
  words.count('the number of edges');
  const isHomogeneous = keyword.includes('4');
  const columns = variables + (isHomogeneous ? 1 : 0);
  if (variables < 1) throw new ReadError('The dimension must be at least 1.', size, 'bad-size-line');
  const grid = words.grid(
    vertexCount,
    columns,
    size,
    /ST|C|N/.test(keyword) ? (last) => words.restOfLine(last) : undefined,
  );
  const vertices = grid.numbers(indices(columns));
  const list = new RowList('V', variables);
  for (let row = 0; row < vertexCount; row++) {
    const values = vertices.row(row);
    const homogeneous = isHomogeneous ? [values[variables], ...values.slice(0, -1)] : [ONE, ...values];
    list.add(homogeneous[0].numerator < 0n ? homogeneous.map(negative) : homogeneous, vertices.rowSpan(row));
  }

  const firstFace = words.here;
  const faces: number[][] = [];
  while (faces.length < faceCount) faces.push(readFace(words, vertexCount));
  words.end();
  const reading = list.reading();
  if (variables === 3 && faceCount > 1 && !isConvexSurface(reading.polyhedron.rows, faces)) {
    const message = 'These faces do not enclose a convex solid. The set is the convex hull of the vertices.';
    note('warning', 'passed-over', firstFace, message);
  }
  return reading;
}

function readFace(words: Words, vertexCount: number): number[] {
  const face: number[] = [];
  let last = words.here;
  for (const size = words.count("a face's number of vertices"); face.length < size;) {
    last = words.here;
    face.push(words.count('a vertex'));
    if (face[face.length - 1] >= vertexCount)
      throw new ReadError(
        `The mesh has ${counted(vertexCount, 'point')}, counted from 0, so this is none of them.`,
        last,
      );
  }
  // A colour may end the line.
  words.restOfLine(last);
  return face;
}
