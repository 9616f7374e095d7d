import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { PolyhedraError } from '../errors';
import type { Run } from '../run';
import { discardDrafts, discardStaleDrafts, nameDraft, tryDraft, writeDraft } from './drafts';
import { freeSpareName, placeDraft, type Placement } from './held-files';
import { causeOf, codeOf, fileFailure, isHeld } from './system-errors';
import { withinLimits, writeFully } from './write-fully';

export interface FileContent {
  readonly path: string;
  readonly chunks: Iterable<Uint8Array>;
  /** Takes the content if the file cannot be replaced. By default, it is a free name beside the file. */
  readonly spare?: string;
}

export interface Waiting {
  /** How long to wait for a file that another program holds. */
  readonly seconds?: number;
  readonly onWait?: (path: string, spare: string) => void;
}

/** The content is complete, but some of it is not under the name that was asked for. */
export class KeptElsewhere extends PolyhedraError {
  constructor(message: string) {
    super('usage', message);
  }
}

interface Draft extends FileContent {
  readonly draft: string;
  /** The path, with its links followed. */
  readonly target: string;
}

const MOST_LINKS = 40;

/**
 * Replaces the files with their new content, or leaves them as they were: each is written in full
 * as a draft beside its target before any is renamed. A complete draft is never lost: see `KeptElsewhere`.
 * Devices and pipes cannot be replaced, and
 * are written directly, with no limit: they cannot take back half an answer.
 */
export async function writeAtomically(
  files: readonly FileContent[],
  run: Run,
  waiting: Waiting = {},
): Promise<void> {
  const drafts = await writeDrafts(files, run);
  const places = await Promise.all(drafts.map((draft) => place(draft, run, waiting)));
  const failures = drafts.flatMap(({ path, target }, index) => {
    const { path: kept, error } = places[index];
    return kept === target
      ? []
      : `Cannot replace ${path}: ${causeOf(error)}. The new content is kept in ${kept}.`;
  });
  if (failures.length > 0) throw new KeptElsewhere(failures.join(' '));
}

async function place(
  { path, draft, target, spare = freeSpareName(target) }: Draft,
  run: Run,
  { seconds, onWait }: Waiting,
): Promise<Placement> {
  try {
    checkTarget(path);
  } catch (error) {
    return { ...(await placeDraft(draft, spare, spare, { seconds, run })), error };
  }
  return placeDraft(draft, target, spare, { seconds, run, onWait: () => onWait?.(path, spare) });
}

async function writeDrafts(files: readonly FileContent[], run: Run): Promise<Draft[]> {
  const drafts: Draft[] = [];
  let current = '';
  try {
    for (const file of files) {
      const { path, chunks } = file;
      current = path;
      const inherited = inheritedDescriptor(path);
      if (inherited !== undefined) {
        for (const chunk of chunks) writeFully(inherited, chunk);
        continue;
      }
      const earlier = fs.statSync(path, { throwIfNoEntry: false });
      if (earlier && !earlier.isFile() && !earlier.isDirectory()) {
        writeDirectly(path, chunks);
        continue;
      }
      const target = followLinks(path);
      discardStaleDrafts(dirname(target));
      const draft = nameDraft(target);
      drafts.push({ ...file, draft, target });
      await writeDraft(draft, withinLimits(chunks, run), earlier?.isFile() ? earlier : undefined);
    }
    return drafts;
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
    if (checkTarget(path)?.isFile() !== false) tryDraft(followLinks(path));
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

/** Throws if what is there may not be replaced. */
function checkTarget(path: string): fs.Stats | undefined {
  const found = fs.statSync(path, { throwIfNoEntry: false });
  if (found?.isDirectory() || /[\\/]$/.test(path)) {
    throw Object.assign(new Error(), { code: 'EISDIR', syscall: 'stat' });
  }
  // A rename would replace a read-only file without complaint.
  if (found?.isFile()) tryOpening(path);
  // Opening a named pipe would wait for its reader, and closing it would send that reader away.
  else if (found) fs.accessSync(path, fs.constants.W_OK);
  return found;
}

function tryOpening(path: string): void {
  try {
    fs.closeSync(fs.openSync(path, fs.constants.O_WRONLY));
  } catch (error) {
    // Its holder may have let go by the time that it is replaced.
    if (!isHeld(error)) throw error;
  }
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
