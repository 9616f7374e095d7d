import { READ_OPTIONS } from '../exchange/read-options';
import { fromInequalities, TYPED_SOURCE } from '../exchange/typed/from-inequalities';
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
    variables: { ...READ_OPTIONS.variables, help: 'the variables, in the order of their columns: wheat,rye' },
  },
  run(context, { text, variables }) {
    const source = { name: TYPED_SOURCE, text: text.join('\n') };
    const { polyhedron, names, warnings } = fromInequalities(source.text, variables);
    for (const warning of warnings) context.note(source, warning);
    return newFile(polyhedron, `The columns are the constant, then ${names.join(', ')}.`);
  },
});
