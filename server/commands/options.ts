import type { MplrsOptions } from '../../engine/host/mplrs/options';
import type { TaskOptions } from '../../engine/operations/task';
import type { Settings } from '../settings';
import { RUN_OPTIONS, type CommandArguments } from './protocol';

type Overrides = CommandArguments['options'];

const LIMITS: readonly string[] = ['maxMemory', 'timeout'];
const ZERO_IS_AUTOMATIC: readonly string[] = ['threads', ...LIMITS];

/**
 * One run's own options, then the settings. A setting at its default is left out, so that options
 * after `end` in the file can fill it. The task checks the values.
 */
function builtinOptions(settings: Settings, overrides: Overrides): TaskOptions {
  const options: Record<string, unknown> = {};
  for (const name of RUN_OPTIONS) {
    const value = overrides?.[name] ?? settings.chosen(name);
    if (value !== undefined && !(value === 0 && ZERO_IS_AUTOMATIC.includes(name))) options[name] = value;
  }
  if (options.arithmetic !== 'float') delete options.tolerance;
  return options;
}

/** The options of Compute skeleton. A run that asks for a variant of our method gets it, whatever the engine. */
export function taskOptions(settings: Settings, overrides?: Overrides): TaskOptions {
  const options = builtinOptions(settings, overrides);
  const engine = settings.chosen('engine') as TaskOptions['engine'];
  const asksForVariant = RUN_OPTIONS.some(
    (name) => overrides?.[name] !== undefined && !LIMITS.includes(name),
  );
  if (engine === undefined || asksForVariant) return options;
  return { maxMemory: options.maxMemory, timeout: options.timeout, engine, mplrs: mplrsOptions(settings) };
}

/** The other commands are always exact and on our own engine, whatever Compute skeleton is set to. */
export function exactTaskOptions(settings: Settings, overrides: Overrides): TaskOptions {
  const options = builtinOptions(settings, overrides);
  return options.arithmetic === 'float'
    ? { ...options, arithmetic: undefined, tolerance: undefined }
    : options;
}

function mplrsOptions(settings: Settings): MplrsOptions {
  return {
    launcher: settings.chosen('mplrs.launcher'),
    launcherArguments: settings.chosen('mplrs.launcherArguments'),
    ranks: settings.chosen('mplrs.ranks'),
    hostFile: settings.chosen('mplrs.hostFile'),
    program: settings.chosen('mplrs.program'),
    directory: settings.chosen('mplrs.directory'),
  };
}
