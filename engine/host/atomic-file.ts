import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { PolyhedraError } from '../errors';
import { codeOf, fileFailure } from './system-errors';
import { writeFully } from './write-fully';

export interface FileContent {
  readonly path: string;
  readonly chunks: Iterable<Uint8Array>;
}

const MOST_LINKS = 40;
const BYTES_BETWEEN_PAUSES = 1 << 22;
let draftsMade = 0;

/**
 * Replaces the files with their new content, or leaves them as they were: each is written in full
 * as a draft beside its target before any is renamed. Devices and pipes cannot be replaced, and
 * are written directly.
 */
export async function writeAtomically(files: readonly FileContent[], signal?: AbortSignal): Promise<void> {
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
        await fill(fs.openSync(path, 'w'), chunks, signal);
        continue;
      }
      const target = followLinks(path);
      removeDrafts(target, (owner) => !isAlive(owner));
      const draft = join(dirname(target), `${draftPrefix(target)}${process.pid}-${draftsMade++}.tmp`);
      const descriptor = fs.openSync(draft, 'wx', earlier?.mode);
      drafts.push({ path, draft, target });
      await fill(descriptor, chunks, signal, earlier);
    }
    for (const { path, draft, target } of drafts) {
      current = path;
      fs.renameSync(draft, target);
    }
  } catch (error) {
    for (const { draft } of drafts) fs.rmSync(draft, { force: true });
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

/** Refuses a path that cannot be written, so that this is known before a long job and not after it. */
export function checkWritable(path: string): void {
  if (inheritedDescriptor(path) !== undefined) return;
  try {
    if (inspectTarget(path)?.isFile() !== false) fs.accessSync(dirname(followLinks(path)), fs.constants.W_OK);
  } catch (error) {
    throw fileFailure('write', path, error);
  }
}

/** Removes what a process that was stopped while it wrote `path` left behind. */
export function discardDrafts(path: string, processId: number): void {
  removeDrafts(followLinks(path), (owner) => owner === processId);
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

async function fill(
  descriptor: number,
  chunks: Iterable<Uint8Array>,
  signal?: AbortSignal,
  earlier?: fs.Stats,
): Promise<void> {
  try {
    let sincePause = 0;
    for (const chunk of chunks) {
      writeFully(descriptor, chunk);
      sincePause += chunk.length;
      if (sincePause < BYTES_BETWEEN_PAUSES) continue;
      sincePause = 0;
      await new Promise(setImmediate);
      if (signal?.aborted) break;
    }
    if (signal?.aborted) throw new PolyhedraError('cancelled', 'Cancelled.');
    if (earlier) {
      // The umask may have taken bits from the mode that was asked for.
      if (fs.fstatSync(descriptor).mode !== earlier.mode) fs.fchmodSync(descriptor, earlier.mode);
      // The old content goes only when the new is on the disk.
      fs.fsyncSync(descriptor);
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Unlike `realpath`, this also follows a link to a file that does not exist yet. */
function followLinks(path: string): string {
  let target = path;
  for (let links = 0; links < MOST_LINKS; links++) {
    if (!fs.lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    target = resolve(fs.realpathSync(dirname(target)), fs.readlinkSync(target));
  }
  return target;
}

/** The host is part of the name because a process number means nothing on another machine. */
function draftPrefix(target: string): string {
  return `.${basename(target).slice(0, 48)}.${hostname().slice(0, 32)}.`;
}

function removeDrafts(target: string, isAbandoned: (owner: number) => boolean): void {
  const prefix = draftPrefix(target);
  try {
    for (const name of fs.readdirSync(dirname(target))) {
      const owner = name.startsWith(prefix) && /^(\d+)-\d+\.tmp$/.exec(name.slice(prefix.length));
      if (owner && isAbandoned(Number(owner[1]))) fs.rmSync(join(dirname(target), name), { force: true });
    }
  } catch {
    // A folder may allow writing but not listing; tidying must not cost the answer.
  }
}

function isAlive(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
