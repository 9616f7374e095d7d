import { fromInequalities } from '../exchange/typed/typed';
import { WORDS } from '../value-types';
import { operation } from './operation';
import { newFile } from './result';

/** In the editor it is one of the choices of "New polyhedron…": see generate.ts. */
export const inequalities = operation({
  help: 'a file from relations such as "2x + 3y <= 6"',
  sources: [0, 0],
  parameters: {
    text: {
      type: WORDS,
      isOperand: true,
      isRequired: true,
      help: 'relations, separated by line ends, commas or semicolons',
    },
  },
  run(_, { text }) {
    const { polyhedron, names } = fromInequalities(text.join('\n'));
    return newFile(polyhedron, `The columns are the constant, then ${names.join(', ')}.`);
  },
});
