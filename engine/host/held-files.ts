// On Windows and on its shares, a file that a scanner or an editor has open cannot be renamed or replaced.
import * as fs from 'node:fs';
import { extname } from 'node:path';
import type { Run } from '../run';
import { discardDrafts } from './drafts';
import { isHeld } from './system-errors';

const SECONDS_OF_PATIENCE = 10;
const LONGEST_PAUSE_MILLISECONDS = 200;

export interface Patience {
  readonly seconds?: number;
  /** Its cancellation ends the wait. Its limits do not, since the work is done. */
  readonly run?: Run;
  /** Called once, if the first attempt meets a held file. */
  readonly onWait?: () => void;
}

/** Repeats an attempt for as long as it meets a held file, and patience lasts. */
export async function despiteHolds<Result>(
  attempt: () => Result,
  { seconds = SECONDS_OF_PATIENCE, run, onWait }: Patience = {},
): Promise<Result> {
  const deadline = process.uptime() + seconds;
  for (let tries = 0; ; tries++) {
    try {
      return attempt();
    } catch (error) {
      if (!isHeld(error) || process.uptime() >= deadline || run?.isCancelled) throw error;
    }
    if (tries === 0) onWait?.();
    await new Promise((done) => setTimeout(done, Math.min(5 * 2 ** tries, LONGEST_PAUSE_MILLISECONDS)));
  }
}

/** Where the content of a draft has ended up, and why, if that is not its target. */
export interface Placement {
  readonly path: string;
  readonly error?: unknown;
}

/**
 * Gives a complete draft the name of its target, or else of `spare`. It never throws, and never loses the
 * content: if all else fails, that stays in the draft.
 */
export async function placeDraft(
  draft: string,
  target: string,
  spare: string,
  patience?: Patience,
): Promise<Placement> {
  let path = draft;
  const rename = (): void => {
    try {
      fs.renameSync(path, target);
    } catch (error) {
      // The wait is spent under the spare name, so that not even a kill can lose the content.
      if (path === draft && spare !== target && succeeds(() => fs.renameSync(draft, spare))) path = spare;
      throw error;
    }
  };
  try {
    await despiteHolds(rename, patience);
    return { path: target };
  } catch (error) {
    // The draft itself is held, and its holder may still allow reading.
    if (path === draft && succeeds(() => fs.copyFileSync(draft, spare))) {
      discardDrafts([draft]);
      path = spare;
    }
    return { path, error };
  }
}

/** The first of out.kept.ext, out.kept-2.ext… that nothing has. */
export function freeSpareName(target: string): string {
  const ending = extname(target);
  const stem = target.slice(0, target.length - ending.length);
  for (let number = 1; ; number++) {
    const name = `${stem}.kept${number === 1 ? '' : `-${number}`}${ending}`;
    if (!succeeds(() => fs.lstatSync(name))) return name;
  }
}

function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}
