// What the guard and its parent share.
import { rmSync } from 'node:fs';

/** To the guard. */
export interface Launch {
  readonly program: string;
  readonly words: readonly string[];
  readonly env: NodeJS.ProcessEnv;
}

/** From the guard. */
export type Report =
  | { readonly type: 'started'; readonly launcher?: number }
  | { readonly type: 'printed'; readonly text: string }
  | { readonly type: 'refused'; readonly code?: string; readonly message: string }
  | { readonly type: 'ended'; readonly ending: number | string };

export const HAS_PROCESS_GROUPS = process.platform !== 'win32';

/** Signals the launcher and its ranks on this machine. Returns whether any was still there. */
export function signalLauncher(launcher: number | undefined, signal: NodeJS.Signals | 0): boolean {
  try {
    return launcher !== undefined && process.kill(HAS_PROCESS_GROUPS ? -launcher : launcher, signal);
  } catch {
    return false;
  }
}

export function removeFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
