// A draft is a hidden file beside its target, which takes the target's name once it is complete.
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { codeOf } from './system-errors';
import { writeFully } from './write-fully';

let draftsNamed = 0;

/** A new path for a draft of `target`. This process owns it, whichever process writes it. */
export function nameDraft(target: string, ending: 'tmp' | 'probe' = 'tmp'): string {
  const stem = [...basename(target)].slice(0, 40).join('');
  return join(dirname(target), `.${stem}.${machine()}.${process.pid}-${draftsNamed++}.${ending}`);
}

/** Throws unless a draft of `target` can be made. Only trying tells: `fs.access` ignores Windows' permissions. */
export function tryDraft(target: string): void {
  const probe = nameDraft(target, 'probe');
  fs.closeSync(fs.openSync(probe, 'wx'));
  discardDrafts([probe]);
}

/** @param earlier The file that the draft will replace, whose permissions it takes. */
export async function writeDraft(
  draft: string,
  chunks: AsyncIterable<Uint8Array>,
  earlier?: fs.Stats,
): Promise<void> {
  const descriptor = fs.openSync(draft, 'wx', earlier?.mode);
  try {
    for await (const chunk of chunks) writeFully(descriptor, chunk);
    if (!earlier) return;
    // The umask may have taken bits from the mode that was asked for.
    if (fs.fstatSync(descriptor).mode !== earlier.mode) fs.fchmodSync(descriptor, earlier.mode);
    // The old content goes only when the new is on the disk.
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Removes those of the drafts that exist. It never throws. */
export function discardDrafts(drafts: readonly string[]): void {
  for (const draft of drafts) {
    try {
      fs.rmSync(draft, { force: true, maxRetries: 3 });
    } catch {
      // A failure to tidy must not hide the answer, or the failure that led here.
    }
  }
}

/** Removes this process's drafts in a folder, after the thread that knew their names was ended. */
export function discardOwnDrafts(folder: string): void {
  discardDrafts(draftsIn(folder, (owner) => owner === process.pid));
}

/** Removes the drafts in a folder that were left by processes which have died. */
export function discardStaleDrafts(folder: string): void {
  discardDrafts(draftsIn(folder, (owner) => !isAlive(owner)));
}

/** A process number means nothing on another machine. Windows shares its name and its disks with WSL. */
function machine(): string {
  return hostname().slice(0, 32) + (process.platform === 'win32' ? '-windows' : '');
}

function draftsIn(folder: string, isWanted: (owner: number) => boolean): string[] {
  const mark = `.${machine()}`;
  try {
    return fs.readdirSync(folder).flatMap((name) => {
      const parts = /^(\..+)\.(\d+)-\d+\.(?:tmp|probe)$/s.exec(name);
      return parts?.[1].endsWith(mark) && isWanted(Number(parts[2])) ? [join(folder, name)] : [];
    });
  } catch {
    // A folder may allow writing but not listing.
    return [];
  }
}

function isAlive(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
