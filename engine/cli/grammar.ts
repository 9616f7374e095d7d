// The subcommands and their flags, derived from the tables of operations and options.
import { READ_OPTIONS } from '../exchange/read-options';
import type { Subcommand } from '../operations/operation';
import { OPERATIONS } from '../operations/table';
import { ENGINE_OPTIONS, LIMIT_OPTIONS, MPLRS_OPTIONS, PROGRAM_OPTIONS, WRITE_OPTIONS } from '../options';
import type { Parameter, ParameterTable } from '../parameters';
import { SWITCH, TEXT, WORDS } from '../value-types';
import { CHECK } from './check';

export const COMMANDS: Readonly<Record<string, Subcommand>> = {
  compute: OPERATIONS.compute,
  check: CHECK,
  ...OPERATIONS,
};

/** What only a command line has. */
export const GENERAL = {
  output: { type: TEXT, placeholder: 'FILE', help: 'write the answer to FILE, atomically' },
  quiet: { type: SWITCH, help: 'show no progress and no warnings' },
  help: { type: SWITCH, help: 'show this help' },
  version: { type: SWITCH, help: 'show the version' },
};
const STATISTICS = { stats: { type: SWITCH, help: 'report the time and the work done' } };

export const SHORT_FLAGS: Partial<Record<string, string>> = { output: 'o', quiet: 'q', help: 'h' };

export interface Flag extends Parameter {
  /** Without its hyphens. */
  readonly flag: string;
}

export function flagOf(name: string, { flag }: Parameter): string {
  return flag ?? name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

function flagsIn(...tables: ParameterTable[]): Flag[] {
  return tables.flatMap(Object.entries<Parameter>).flatMap(([name, parameter]) => {
    const { type, isOperand } = parameter;
    if (isOperand) return [];
    const switches = Object.entries(type.read ? {} : (type.choices ?? {}));
    return [
      ...switches.map(([flag, help]) => ({ type: SWITCH, flag, help })),
      { ...parameter, flag: flagOf(name, parameter) },
    ];
  });
}

/** The options for reading, as they are spelled for the sources after the first. */
export function otherReading(): typeof READ_OPTIONS {
  const entries = Object.entries<Parameter>(READ_OPTIONS).map(([name, option]) => {
    const flag = flagOf(name, option);
    return [name, { ...option, flag: `other-${flag}`, help: `--${flag} for the files after the first` }];
  });
  return Object.fromEntries(entries) as typeof READ_OPTIONS;
}

export function generalFlags(): Flag[] {
  return flagsIn(LIMIT_OPTIONS, GENERAL);
}

/** A command's flags, under the titles of its help. */
export function sectionsOf(command: Subcommand): Record<string, Flag[]> {
  const { parameters = {}, sources, readsWhole, engine } = command;
  const reading = (table: ParameterTable): ParameterTable =>
    Object.fromEntries(Object.entries(table).filter(([name]) => !readsWhole || name !== 'block'));
  return {
    Options: flagsIn(
      parameters,
      sources[1] > 0 ? reading(READ_OPTIONS) : {},
      sources[1] > 1 ? reading(otherReading()) : {},
      command === CHECK ? {} : WRITE_OPTIONS,
    ),
    Engine: engine ? flagsIn(ENGINE_OPTIONS, PROGRAM_OPTIONS, STATISTICS) : [],
    'With --engine mplrs': engine === 'conversion' ? flagsIn(MPLRS_OPTIONS) : [],
    General: generalFlags(),
  };
}

export function flagsOf(command: Subcommand): Flag[] {
  return Object.values(sectionsOf(command)).flat();
}

/** The parameters that follow the files, in their order. */
export function operandsOf({ parameters = {} }: Subcommand): [name: string, parameter: Parameter][] {
  return Object.entries(parameters).filter(([, { isOperand }]) => isOperand);
}

/** How many operands a command takes, and how its help shows them: "FILE FILE...". */
export function usageOf(command: Subcommand): { least: number; most: number; text: string } {
  let [least, most] = command.sources;
  const words = least > 0 ? [`${'FILE '.repeat(least - 1)}FILE${most > least ? '...' : ''}`] : [];
  for (const [name, { type, isRequired }] of operandsOf(command)) {
    const word = `${name.toUpperCase()}${type === WORDS ? '...' : ''}`;
    words.push(isRequired ? word : `[${word}]`);
    least += isRequired ? 1 : 0;
    most += type === WORDS ? Infinity : 1;
  }
  return { least, most, text: words.join(' ') };
}
