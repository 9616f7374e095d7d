// A draft is a hidden file beside its target, which takes the target's name once it is complete.
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { codeOf } from './system-errors';
import { writeFully } from './write-fully';

let draftsNamed = 0;

/** A new path for a draft of `target`. This process owns it, whichever process writes it. */
export function nameDraft(target: string): string {
  return join(dirname(target), `${draftPrefix(target)}${process.pid}-${draftsNamed++}.tmp`);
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

export function renameDraft(draft: string, target: string): void {
  fs.renameSync(draft, target);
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

/** Removes this process's drafts of `target`, after the thread that knew their names was ended. */
export function discardOwnDrafts(target: string): void {
  discardDrafts(draftsOf(target, (owner) => owner === process.pid));
}

/** Removes the drafts of `target` that were left by processes which have died. */
export function discardStaleDrafts(target: string): void {
  discardDrafts(draftsOf(target, (owner) => !isAlive(owner)));
}

/** The machine's name is part of it because a process number means nothing on another machine. */
function draftPrefix(target: string): string {
  return `.${basename(target).slice(0, 48)}.${hostname().slice(0, 32)}.`;
}

function draftsOf(target: string, isWanted: (owner: number) => boolean): string[] {
  const [folder, prefix] = [dirname(target), draftPrefix(target)];
  try {
    return fs.readdirSync(folder).flatMap((name) => {
      const owner = name.startsWith(prefix) && /^(\d+)-\d+\.tmp$/.exec(name.slice(prefix.length));
      return owner && isWanted(Number(owner[1])) ? [join(folder, name)] : [];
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
