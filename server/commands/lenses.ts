import type { CodeLens, Range } from 'vscode-languageserver/node';
import type { Block } from '../../engine/format/block';
import { editorCommands, operationFor, OPERATIONS } from '../../engine/operations/table';
import { MORE_COMMAND } from './protocol';

/** The main command and the menu above each sound block, and a lens on each option that asks another question. */
export function commandLenses(uri: string, blocks: readonly Block[], hasMenu: boolean): CodeLens[] {
  const main = editorCommands().filter(({ isMain }) => isMain);
  return blocks.flatMap(({ errors, isUpToSymmetry, range, options }, block) => {
    if (errors.length > 0 || isUpToSymmetry) return [];
    const lens = ({ start }: Range, title: string, command: string, given?: object): CodeLens => ({
      range: { start, end: start },
      command: { title, command, arguments: [uri, { block, ...given }] },
    });
    const asked = options.flatMap((option) => {
      const name = operationFor(option.name);
      if (!name) return [];
      const { keywords = {}, commands = {} } = OPERATIONS[name];
      const keyword = keywords[option.name];
      const command = `polyhedra.${keyword.command ?? Object.keys(commands)[0]}`;
      return lens(option.range, keyword.title, command, keyword.parameters?.(option));
    });
    const menu = hasMenu ? [lens(range, 'More…', MORE_COMMAND)] : [];
    return [...main.map(({ title, id }) => lens(range, title, id)), ...menu, ...asked];
  });
}
