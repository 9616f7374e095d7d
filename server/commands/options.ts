import {
  ENGINE_OPTIONS,
  exactOptions,
  MPLRS_OPTIONS,
  TASK_OPTIONS,
  withoutIdle,
  type OptionTable,
  type TaskOptions,
} from '../../engine/options';
import { valuesOf } from '../../engine/parameters';
import type { SettingName, Settings } from '../settings';
import type { CommandArguments } from './protocol';

/**
 * One run's own options, then the settings. A setting at its default is left out, so that options
 * after `end` in the file can fill it. The task checks the values.
 */
export function taskOptions(
  settings: Settings,
  isMain: boolean,
  overrides?: CommandArguments['options'],
): TaskOptions {
  const chosen = (table: OptionTable, section = ''): object =>
    valuesOf(table, (name, { setting, isOfMachine, zeroMeans }) => {
      const own = isOfMachine ? undefined : overrides?.[name];
      const value = own ?? (setting && settings.chosen(`${section}${name}` as SettingName));
      return value === 0 && zeroMeans ? undefined : value;
    });
  const options: TaskOptions = chosen(TASK_OPTIONS);
  if (!isMain) return exactOptions(options);
  // A run that asks for a variant of our method gets it, whatever the engine.
  const asksForVariant = Object.keys(ENGINE_OPTIONS).some((name) => overrides?.[name] !== undefined);
  if (options.engine === undefined || asksForVariant) return withoutIdle({ ...options, engine: undefined });
  // The setting for threads is not about ranks, which have their own.
  return { ...withoutIdle({ ...options, threads: undefined }), mplrs: chosen(MPLRS_OPTIONS, 'mplrs.') };
}
