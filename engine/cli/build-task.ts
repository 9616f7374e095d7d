import { existsSync } from 'node:fs';
import { READ_OPTIONS, sharedReading } from '../exchange/read-options';
import { sidePaths } from '../exchange/readers';
import { OPERATIONS } from '../operations/table';
import type { Source, Task } from '../operations/task';
import {
  forConversionAlone,
  isMet,
  MPLRS_OPTIONS,
  TASK_OPTIONS,
  WRITE_OPTIONS,
  type Option,
  type TaskOptions,
} from '../options';
import { readValue } from '../parameters';
import { WORDS } from '../value-types';
import { usageError, type Arguments } from './arguments';
import { flagOf, operandsOf, otherReading } from './grammar';
import { readSource, readSourceOrBytes } from './read-source';

/** Sources are read last, so that a wrong flag is reported without waiting for standard input. */
export function buildTask(name: string, given: Arguments): Task {
  const operation = OPERATIONS[name];
  const options = operation.engine ? engineOptions(name, given) : given.values(WRITE_OPTIONS);
  const parameters: Record<string, unknown> = { ...given.values(operation.parameters ?? {}) };
  const rest = [...given.operands];
  const paths = rest.splice(0, operation.sources[1]);
  for (const [key, { type }] of operandsOf(operation)) {
    if (rest.length === 0) break;
    const words = type === WORDS ? rest.splice(0).map(orStandardInput) : rest.splice(0, 1);
    parameters[key] = readValue(`The ${key}`, type, words);
  }
  return { operation: name, sources: paths.map(sourceReader(given)), parameters, options };
}

/** Reads the file at a place among the command's files, with the options for reading that are meant for it. */
export function sourceReader(given: Arguments): (path: string, index: number) => Source {
  const first = given.values(READ_OPTIONS);
  const others = { ...sharedReading(first), ...given.values(otherReading()) };
  return (path, index) => {
    const reading = index === 0 ? first : others;
    const sides = sidePaths(path, reading.from).filter(([, side]) => existsSync(side));
    const sideFiles = Object.fromEntries(sides.map(([ending, side]) => [ending, readSource(side)]));
    return { ...reading, ...readSourceOrBytes(path), sideFiles };
  };
}

function orStandardInput(operand: string): string {
  return operand === '-' ? readSource(operand).text : operand;
}

function engineOptions(command: string, given: Arguments): TaskOptions {
  const options = given.values(TASK_OPTIONS);
  // A flag that would change nothing is more likely a mistake than a wish.
  for (const [name, option] of [TASK_OPTIONS, MPLRS_OPTIONS].flatMap(Object.entries<Option>)) {
    const flag = flagOf(name, option);
    if (option.needs && given.has(flag) && !isMet(option.needs, options)) {
      throw usageError(`--${flag} needs --${option.needs.join(' ')}.`);
    }
  }
  const refused = forConversionAlone(options);
  if (refused && OPERATIONS[command].engine !== 'conversion') {
    throw usageError(
      `--${refused.join(' ')} is for compute alone; ${command} is always exact, on the built-in engine.`,
    );
  }
  return { ...options, mplrs: given.values(MPLRS_OPTIONS) };
}
