import { MOST_THREADS } from '../ddm/options';
import { LIMITS } from '../format/limits';
import type { Family } from '../generate/families';
import {
  EXPORT_FORMATS,
  RELATIONS,
  type Operation,
  type Source,
  type Task,
  type TaskOptions,
} from '../operations/task';
import { usageError, wholeNumber, type Arguments } from './arguments';
import { FLAG_GROUPS, type FlagName } from './grammar';
import { readSource } from './read-source';

const BUILTIN_ONLY: FlagName[] = ['order', 'adjacency', 'algorithm', 'no-plusplus', 'arithmetic', 'seed'];

/** Files are read last, so that a wrong flag is reported without waiting for standard input. */
export function buildTask(operation: Operation, given: Arguments): Task {
  const options = taskOptions(given);
  const [first, second, third] = given.operands;
  const source = (path = first, flag: FlagName = 'block'): Source => ({
    block: given.whole(flag, 1),
    ...readSource(path),
  });
  switch (operation) {
    case 'compute': {
      const relations = RELATIONS.filter((relation) => given.has(relation) || given.has('side-files'));
      return { operation, options, relations, json: given.has('json'), source: source() };
    }
    case 'minimize':
    case 'volume':
      return { operation, options, source: source() };
    case 'project': {
      const [keep, eliminate] = [variableList(given, 'keep'), variableList(given, 'eliminate')];
      return { operation, options, keep, eliminate, source: source() };
    }
    case 'optimize':
      return {
        operation,
        options,
        maximize: given.text('maximize'),
        minimize: given.text('minimize'),
        source: source(),
      };
    case 'verify':
      return { operation, options, source: source(), other: source(second, 'other-block') };
    case 'export': {
      const to = given.choice('to');
      if (!to) throw usageError(`export needs --to, with one of ${EXPORT_FORMATS.join(', ')}.`);
      return { operation, options, to, source: source() };
    }
    case 'import':
      return { operation, options, from: given.choice('from'), source: source() };
    case 'generate':
      return {
        operation,
        options,
        family: first as Family,
        size: wholeNumber('The size', second, 1),
        dimension: third === undefined ? undefined : wholeNumber('The dimension', third, 1),
        seed: options.seed,
        radius: given.whole('radius', 1),
      };
    case 'inequalities': {
      const texts = given.operands.map((operand) => (operand === '-' ? readSource(operand).text : operand));
      return { operation, options, text: texts.join('\n') };
    }
  }
}

export function limitsOf(given: Arguments): Pick<TaskOptions, 'timeout' | 'maxMemory'> {
  return {
    timeout: given.positive('timeout', ' of seconds'),
    maxMemory: given.positive('max-memory', ' of megabytes'),
  };
}

function taskOptions(given: Arguments): TaskOptions {
  refuseIdleFlags(given);
  return {
    order: given.choice('order'),
    adjacency: given.choice('adjacency'),
    algorithm: given.choice('algorithm'),
    plusPlus: given.has('no-plusplus') ? false : undefined,
    arithmetic: given.choice('arithmetic'),
    tolerance: given.positive('tolerance', ''),
    seed: given.whole('seed', 0, 2 ** 32 - 1),
    threads: given.whole('threads', 1, MOST_THREADS),
    engine: given.choice('engine'),
    mplrs: {
      ranks: given.whole('ranks', 3),
      hostFile: given.text('host-file'),
      launcher: given.text('launcher'),
      launcherArguments: given.all('launcher-arg'),
      program: given.text('mplrs'),
      directory: given.text('work-dir'),
    },
  };
}

/** A flag that would change nothing is more likely a mistake than a wish. */
function refuseIdleFlags(given: Arguments): void {
  const refuse = (names: readonly FlagName[], reason: string): void => {
    const idle = names.find((name) => given.has(name));
    if (idle) throw usageError(`--${idle} ${reason}.`);
  };
  const isFloat = given.choice('arithmetic') === 'float';
  const isMplrs = given.choice('engine') === 'mplrs';
  if (!isFloat) refuse(['tolerance'], 'needs --arithmetic float; exact arithmetic has no tolerance');
  if (isMplrs) refuse(BUILTIN_ONLY, 'belongs to the built-in engine, not to mplrs');
  else refuse(FLAG_GROUPS['With --engine mplrs'], 'needs --engine mplrs');
  if (given.command === 'compute') return;
  if (isFloat) refuse(['arithmetic'], `float is for compute alone; ${given.command} is always exact`);
  if (isMplrs) refuse(['engine'], 'mplrs is for compute alone');
}

/** "1,3", "1 3", "2-5" or "x1,x3". */
function variableList(given: Arguments, flag: 'keep' | 'eliminate'): number[] | undefined {
  const items = given.all(flag)?.flatMap((list) => list.trim().split(/\s*,\s*|\s+/));
  return items?.flatMap((item) => {
    const [, from, to = from] = /^x?(\d+)(?:-x?(\d+))?$/.exec(item) ?? [];
    const [first, last] = [Number(from), Number(to)];
    if (!(first >= 1 && first <= last && last <= LIMITS.columns)) {
      throw usageError(
        `--${flag} takes numbers of variables, counted from 1, such as 1,3 or 2-5; not "${item}".`,
      );
    }
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
}
