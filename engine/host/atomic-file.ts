import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { PolyhedraError } from '../errors';
import type { Run } from '../run';
import { discardDrafts, discardStaleDrafts, nameDraft, renameDraft, writeDraft } from './drafts';
import { codeOf, fileFailure } from './system-errors';
import { withinLimits, writeFully } from './write-fully';

export interface FileContent {
  readonly path: string;
  readonly chunks: Iterable<Uint8Array>;
}

const MOST_LINKS = 40;

/**
 * Replaces the files with their new content, or leaves them as they were: each is written in full
 * as a draft beside its target before any is renamed. Devices and pipes cannot be replaced, and
 * are written directly, with no limit: they cannot take back half an answer.
 */
export async function writeAtomically(files: readonly FileContent[], run: Run): Promise<void> {
  const drafts: { path: string; draft: string; target: string }[] = [];
  let current = '';
  try {
    for (const { path, chunks } of files) {
      current = path;
      const inherited = inheritedDescriptor(path);
      if (inherited !== undefined) {
        for (const chunk of chunks) writeFully(inherited, chunk);
        continue;
      }
      const earlier = inspectTarget(path);
      if (earlier && !earlier.isFile()) {
        writeDirectly(path, chunks);
        continue;
      }
      const target = followLinks(path);
      discardStaleDrafts(target);
      const draft = nameDraft(target);
      drafts.push({ path, draft, target });
      await writeDraft(draft, withinLimits(chunks, run), earlier);
    }
    for (const { path, draft, target } of drafts) {
      current = path;
      renameDraft(draft, target);
    }
  } catch (error) {
    discardDrafts(drafts.map(({ draft }) => draft));
    throw codeOf(error) === 'EPIPE' ? error : fileFailure('write', current, error);
  }
}

/** Whether the path names an ordinary file or none, and not a stream, a pipe or a device. */
export function isReplaceable(path: string): boolean {
  return (
    inheritedDescriptor(path) === undefined &&
    fs.statSync(path, { throwIfNoEntry: false })?.isFile() !== false
  );
}

/** Refuses a path that cannot be written, so that this is known before long work and not after it. */
export function checkWritable(path: string): void {
  if (inheritedDescriptor(path) !== undefined) return;
  try {
    if (inspectTarget(path)?.isFile() !== false) fs.accessSync(dirname(followLinks(path)), fs.constants.W_OK);
  } catch (error) {
    throw fileFailure('write', path, error);
  }
}

/** Opening such a name anew would lose the shell's `>>`, and fails for a socket. */
function inheritedDescriptor(path: string): number | undefined {
  if (path === '-' || path === '/dev/stdout') return 1;
  if (path === '/dev/stderr') return 2;
  const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path)?.[1];
  return number === undefined ? undefined : Number(number);
}

function inspectTarget(path: string): fs.Stats | undefined {
  const found = fs.statSync(path, { throwIfNoEntry: false });
  if (found?.isDirectory() || /[\\/]$/.test(path)) {
    throw new PolyhedraError('usage', `Cannot write ${path}: it names a folder.`);
  }
  // A rename would replace a read-only file without complaint.
  if (found) fs.accessSync(path, fs.constants.W_OK);
  return found;
}

function writeDirectly(path: string, chunks: Iterable<Uint8Array>): void {
  const descriptor = fs.openSync(path, 'w');
  try {
    for (const chunk of chunks) writeFully(descriptor, chunk);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
export function followLinks(path: string): string {
  let target = path;
  for (let links = 0; links < MOST_LINKS; links++) {
    if (!fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    target = resolve(fs.realpathSync(dirname(target)), fs.readlinkSync(target));
  }
  return target;
}
