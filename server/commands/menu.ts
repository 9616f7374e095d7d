import { editorCommands, OPERATIONS, type Command } from '../../engine/operations/table';
import type { MenuEntry, MenuGroup } from './protocol';

/** The operations' commands, as "More…" lists them. */
export function menuEntries(): MenuEntry[] {
  return editorCommands().map((command) => {
    const { help, commands = {} } = OPERATIONS[command.operation];
    // The help line is about what an operation does by default.
    const isFirst = command.id === `polyhedra.${Object.keys(commands)[0]}`;
    return {
      id: command.id,
      title: command.title,
      description: isFirst ? help : '',
      group: groupOf(command),
    };
  });
}

function groupOf({ operation, opens }: Command): MenuGroup {
  const { sources, converts } = OPERATIONS[operation];
  if (sources[0] === 0 || opens) return 'new';
  if (sources[0] > 1) return 'several';
  return converts ? 'convert' : 'ask';
}
