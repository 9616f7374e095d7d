// Writes the commands, their menus and the options' settings into package.json, from the tables.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { OWN_COMMANDS, type OwnCommand } from '../client/own-commands';
import { editorCommands, OPERATIONS } from '../engine/operations/table';
import { MPLRS_OPTIONS, TASK_OPTIONS, type Option, type OptionTable } from '../engine/options';

interface Manifest {
  contributes: {
    commands: object[];
    menus: Record<string, object[]>;
    configuration: { properties: Record<string, { tags?: string[] }> };
  };
}

/** Marks the settings that are written here. The others, which are the editor's own, are kept as they are. */
const TAG = 'runOption';

const IN_SIGHT = {
  file: 'editorLangId == polyhedra || polyhedra.fileIsVisible',
  picture: 'activeWebviewPanelId == polyhedra.picture',
};

function allCommands(): (OwnCommand & { id: string })[] {
  // The palette has the main command, and the one to start from without a file. "More…" has them all.
  const ofOperations = editorCommands().map((command) => {
    const isOffered = command.isMain || OPERATIONS[command.operation].sources[0] === 0;
    return { ...command, inPalette: isOffered ? ('always' as const) : undefined };
  });
  return [...ofOperations, ...Object.entries(OWN_COMMANDS).map(([id, command]) => ({ ...command, id }))];
}

function settingOf(option: Option): object {
  const { schema } = option.type;
  const unset = { array: [], boolean: false, string: '' }[schema.type] ?? 0;
  return {
    ...schema,
    ...(option.zeroMeans && { minimum: 0, exclusiveMinimum: undefined }),
    default: option.default ?? unset,
    scope: option.isOfMachine && 'machine',
    markdownDescription: option.setting,
    tags: [TAG],
  };
}

function settingsOf(table: OptionTable, section: string): [string, object][] {
  return Object.entries(table).flatMap(([name, option]) =>
    option.setting ? [[`${section}.${name}`, settingOf(option)]] : [],
  );
}

/** The text of package.json, with what follows from the tables brought up to date. */
export function updatedManifest(text: string): string {
  const manifest = JSON.parse(text) as Manifest;
  const { contributes } = manifest;
  const commands = allCommands();
  contributes.commands = commands.map(({ id, title, icon }) => ({
    command: id,
    title,
    category: 'Polyhedra',
    icon: icon && `$(${icon})`,
  }));
  Object.assign(contributes.menus, {
    commandPalette: commands.flatMap(({ id, inPalette }) =>
      inPalette === 'always' ? [] : { command: id, when: inPalette ? IN_SIGHT[inPalette] : 'false' },
    ),
    'editor/title': commands
      .filter(({ icon }) => icon)
      .map(({ id }, index) => ({
        command: id,
        when: 'resourceLangId == polyhedra',
        group: `navigation@${index + 1}`,
      })),
    'explorer/context': commands.flatMap(({ id, inExplorer }) =>
      inExplorer ? { command: id, when: inExplorer, group: 'polyhedra' } : [],
    ),
  });
  contributes.configuration.properties = Object.fromEntries([
    ...settingsOf(TASK_OPTIONS, 'polyhedra'),
    ...settingsOf(MPLRS_OPTIONS, 'polyhedra.mplrs'),
    ...Object.entries(contributes.configuration.properties).filter(([, { tags }]) => !tags?.includes(TAG)),
  ]);
  return `${JSON.stringify(manifest, undefined, 2)}\n`;
}

export function buildManifest(): void {
  const file = path.resolve(__dirname, '../package.json');
  const text = readFileSync(file, 'utf8');
  const updated = updatedManifest(text);
  if (updated !== text.replaceAll('\r\n', '\n')) writeFileSync(file, updated);
}
