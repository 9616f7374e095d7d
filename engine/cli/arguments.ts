import { PolyhedraError } from '../errors';
import { editDistance } from '../format/keywords';
import { readValue, valuesOf, type Parameter, type ParameterTable, type Values } from '../parameters';
import { FILE, WORDS } from '../value-types';
import { COMMANDS, flagOf, flagsOf, SHORT_FLAGS, usageOf, type Flag } from './grammar';
import { readSource } from './read-source';

export function usageError(message: string): PolyhedraError {
  return new PolyhedraError('usage', message);
}

/** A command line, split and checked against the grammar. */
export class Arguments {
  readonly command: string | undefined;
  readonly operands: string[] = [];
  /** For each flag, its value from each time that it was given. */
  private readonly given = new Map<string, string[]>();

  constructor(words: readonly string[]) {
    const rest = [...words];
    for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
      if (word === '--') this.operands.push(...rest.splice(0));
      else if (isFlag(word)) this.takeFlag(word, rest);
      else this.operands.push(word);
    }
    if (this.operands[0] === 'help') {
      this.operands.shift();
      this.given.set('help', []);
    }
    this.command = this.operands.shift();
    if (this.command === undefined) return;
    if (!Object.hasOwn(COMMANDS, this.command)) throw unknownCommand(this.command);
    if (!this.has('help')) this.checkAgainst(this.command);
  }

  has(flag: string): boolean {
    return this.given.has(flag);
  }

  /** What the flags say about the parameters of a table. */
  values<Table extends ParameterTable>(table: Table): Values<Table> {
    return valuesOf(table, (name, parameter) => this.valueOf(flagOf(name, parameter), parameter));
  }

  private valueOf(flag: string, { type }: Parameter): unknown {
    const words = this.given.get(flag);
    if (type.choices && !type.read) {
      const chosen = Object.keys(type.choices).filter((choice) => words ?? this.has(choice));
      return chosen.length > 0 ? chosen : undefined;
    }
    if (!words) return undefined;
    if (type === FILE) return readSource(words[words.length - 1]);
    return type.read ? readValue(`--${flag}`, type, words) : !flag.startsWith('no-');
  }

  private takeFlag(word: string, rest: string[]): void {
    const [, spelling, attached] = /^(--[^=]*|-.)(?:=?(.+)|=)?$/s.exec(word) as (string | undefined)[];
    const found = flagSpelled(spelling ?? word, this.operands[0]);
    const { flag, type } = found;
    if (!type.read) {
      if (attached !== undefined) throw usageError(`${spelling} takes no value.`);
      this.given.set(flag, []);
      return;
    }
    const nextIsValue = !word.endsWith('=') && (type === WORDS || !isFlag(rest[0] ?? ''));
    const value = attached ?? (nextIsValue ? rest.shift() : undefined);
    if (!value || (type.choices && !type.holds(value))) throw badValue(found, value);
    this.given.set(flag, [...(this.given.get(flag) ?? []), value]);
  }

  private checkAgainst(name: string): void {
    const flags = flagsOf(COMMANDS[name]);
    const stray = [...this.given.keys()].find((given) => !flags.some(({ flag }) => flag === given));
    if (stray) throw usageError(`${name} does not take --${stray}. See "polyhedra ${name} --help".`);
    const { text, least, most } = usageOf(COMMANDS[name]);
    const usage = `Usage: polyhedra ${name} ${text} [OPTIONS]`;
    if (this.operands.length < least) throw usageError(`An argument is missing. ${usage}`);
    if (this.operands.length > most)
      throw usageError(`"${this.operands[most]}" is one argument too many. ${usage}`);
    if (this.operands.filter((operand) => operand === '-').length > 1) {
      throw usageError('Standard input can be read only once.');
    }
    const missing = flags.find(({ flag, isRequired }) => isRequired && !this.has(flag));
    if (missing) throw usageError(`${name} needs --${missing.flag}, with ${missing.type.wanted}.`);
  }
}

/** "-1 2 3" and "-x <= 4" start with a hyphen too, but are data. */
function isFlag(word: string): boolean {
  return word.startsWith('--') || /^-[a-z][^<>=≤≥]*$/i.test(word);
}

/** A flag may stand before its command, so every command's flags are tried, after those of the one named. */
function flagSpelled(spelling: string, command = ''): Flag {
  const isSpelled = ({ flag }: Flag): boolean =>
    spelling === `--${flag}` || spelling === `-${SHORT_FLAGS[flag]}`;
  const all = (): Flag[] => Object.values(COMMANDS).flatMap(flagsOf);
  const own = Object.hasOwn(COMMANDS, command) ? flagsOf(COMMANDS[command]) : [];
  const found = own.find(isSpelled) ?? all().find(isSpelled);
  if (found) return found;
  const hint = suggestion(
    spelling,
    [...own, ...all()].map(({ flag }) => `--${flag}`),
  );
  throw usageError(`Unknown option ${spelling}.${hint || ' See "polyhedra --help".'}`);
}

function badValue({ flag, type, placeholder = 'N' }: Flag, value: string | undefined): PolyhedraError {
  if (!type.choices) return usageError(`--${flag} needs a value: --${flag} ${placeholder}.`);
  const other =
    flag === 'adjacency' ? ' To list neighbours, use --output-adjacency or --input-adjacency.' : '';
  return usageError(`--${flag} must be ${type.wanted}${value ? `, not "${value}"` : ''}.${other}`);
}

function unknownCommand(word: string): PolyhedraError {
  const commands = Object.keys(COMMANDS);
  const hint = /\.(ine|ext)$/i.test(word) ? ` Did you mean "compute ${word}"?` : suggestion(word, commands);
  return usageError(`Unknown command "${word}".${hint || ` The commands are ${commands.join(', ')}.`}`);
}

function suggestion(word: string, choices: readonly string[]): string {
  const near = [1, 2]
    .map((most) => choices.find((choice) => editDistance(word.toLowerCase(), choice) <= most))
    .find(Boolean);
  return near ? ` Did you mean ${near}?` : '';
}
