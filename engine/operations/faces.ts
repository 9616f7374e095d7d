import { faces as findFaces } from '../geometry/faces/faces';
import { readValue } from '../parameters';
import { SWITCH, wholeNumber } from '../value-types';
import { counted, grouped } from '../words';
import { asWritten, fromOne, generatorLines, numbered } from './listing';
import { operation } from './operation';
import type { Line } from './result';

export const FACES_PARAMETERS = {
  dimension: { type: wholeNumber(0), help: 'also list the faces of dimension N, with their vertices' },
};

export const faces = operation({
  help: 'the number of faces of each dimension',
  sources: [1, 1],
  engine: 'exact',
  parameters: { ...FACES_PARAMETERS, json: { type: SWITCH, help: 'write JSON' } },
  commands: {
    faces: {
      title: 'Count faces…',
      progress: 'Counting the faces of',
      suffix: '-faces',
      async ask(user, given) {
        if (given.dimension !== undefined) return {};
        const question = {
          title: 'Count faces',
          prompt:
            'To list the faces of one dimension too, give it: 1 for the edges. Leave it empty for the counts alone.',
        };
        const read = (text: string): number | undefined =>
          text.trim()
            ? readValue('The dimension', FACES_PARAMETERS.dimension.type, [text.trim()])
            : undefined;
        return { dimension: await user.type(question, read) };
      },
    },
  },
  /** The first line is the f-vector. */
  async run(context, { dimension: listed, json }) {
    const { polyhedron, options } = context.load();
    const { dimension, fVector, faces, generators } = await findFaces(
      polyhedron,
      listed,
      options,
      context.run,
    );
    const summary = dimension < 0 ? 'empty' : `f-vector (${fVector.map(grouped).join(', ')})`;
    if (json) {
      const listing = listed !== undefined && {
        faces: faces.map(fromOne),
        generators: generators.map(asWritten),
      };
      return { json: { dimension, fVector, names: polyhedron.names, ...listing }, summary };
    }
    if (dimension < 0) return { lines: ['empty', 'The empty set has no faces.'], summary };
    function* lines(): Iterable<Line> {
      yield fVector.join(' ');
      yield `These count the faces of dimension ${dimension > 1 ? `0 to ${dimension - 1}` : 0}, in a set of dimension ${dimension}.`;
      if (listed === undefined) return;
      yield `\n${counted(faces.length, 'face')} of dimension ${listed}, by the numbers below:`;
      for (const face of faces) yield numbered(face);
      const used = [...new Set(faces.flat())].sort((a, b) => a - b);
      yield `\nThe numbers are rows of ${polyhedron.representation === 'V' ? 'the input' : 'the conversion'}:`;
      yield* generatorLines(generators, polyhedron, used);
    }
    return { lines: lines(), summary };
  },
});
