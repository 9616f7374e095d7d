// A file from which long work resumes: one line of JSON that says what it is, and one with the state.
import type * as crypto from 'node:crypto';
import * as fs from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { PolyhedraError } from '../errors';
import { Run } from '../run';
import { checkWritable, KeptElsewhere, writeAtomically } from './atomic-file';
import { discardDrafts } from './drafts';
import { despiteHolds } from './held-files';
import { codeOf, fileFailure } from './system-errors';

const FORMAT = 'polyhedra checkpoint';
const VERSION = 1;
const DAYS_IN_THE_CACHE = 30;

interface Head {
  readonly format: string;
  readonly version: number;
  /** The digests of the question, and of the second line. A damaged state could lose a part of the answer. */
  readonly input: string;
  readonly state: string;
}

export function digest(pieces: Iterable<string>): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loading it would slow every small job
  const hash = (require('node:crypto') as typeof crypto).createHash('sha256');
  for (const piece of pieces) hash.update(`${piece}\n`);
  return hash.digest('hex');
}

export class Checkpoint<State> {
  /** Says where the last state is, if another program kept it out of the user's file. */
  detour: string | undefined;

  private constructor(
    readonly path: string,
    private readonly input: string,
    /** Undefined for a new checkpoint. */
    readonly saved: State | undefined,
    private readonly isInCache: boolean,
  ) {}

  /** A file that the user named. Whatever else is there is refused, and left as it is. */
  static async at<State>(path: string, input: string): Promise<Checkpoint<State>> {
    const saved = await latestState<State>(path, input);
    checkWritable(path);
    return new Checkpoint(path, input, saved, false);
  }

  /** One that nobody asked for by name, so no fault of it may stop the work. */
  static async inCache<State>(input: string): Promise<Checkpoint<State>> {
    const path = join(cacheFolder(), `${input.slice(0, 32)}.checkpoint`);
    try {
      return new Checkpoint(path, input, await latestState<State>(path, input), true);
    } catch {
      return new Checkpoint<State>(path, input, undefined, true);
    }
  }

  /** It has a run of its own, since it is needed most when the work's run has been stopped. */
  async save(state: State): Promise<void> {
    const line = JSON.stringify(state);
    const head: Head = { format: FORMAT, version: VERSION, input: this.input, state: digest([line]) };
    const chunks = [Buffer.from(`${JSON.stringify(head)}\n${line}\n`)];
    const spare = spareOf(this.path);
    try {
      if (this.isInCache) prepareCache();
      // It does not wait for a held file, since the next save tries again.
      await writeAtomically([{ path: this.path, chunks, spare }], new Run(), {
        seconds: 0,
      });
      discardDrafts([spare]);
      this.detour = undefined;
    } catch (error) {
      if (this.isInCache) return;
      if (!(error instanceof KeptElsewhere)) throw error;
      this.detour = `${error.message} The next run resumes from there.`;
    }
  }

  /** The user's file keeps the last state, in case the answer cannot be written. The cache forgets it. */
  async finish(state: () => State): Promise<void> {
    if (this.isInCache) discardDrafts([this.path, spareOf(this.path)]);
    else await this.save(state());
  }
}

/** Takes the state while another program holds the checkpoint itself. */
const spareOf = (path: string): string => `${path}.kept-state`;

async function latestState<State>(path: string, input: string): Promise<State | undefined> {
  const own = await readState<State>(path, input);
  const [ownTime, spareTime] = [path, spareOf(path)].map(
    (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? -Infinity,
  );
  if (spareTime <= ownTime) return own;
  return (await readState<State>(spareOf(path), input).catch(() => undefined)) ?? own;
}

async function readState<State>(path: string, input: string): Promise<State | undefined> {
  let text: string;
  try {
    text = fs.statSync(path).isFile()
      ? await despiteHolds(() => fs.readFileSync(path, 'utf8'))
      : 'not a file';
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw fileFailure('read', path, error);
  }
  if (text === '') return undefined;
  const refuse = (why: string): never => {
    throw new PolyhedraError(
      'usage',
      `${path} ${why}. It is left as it is: name another file, or remove it.`,
    );
  };
  const [first, line = ''] = text.split(/\r?\n/);
  const head = headOf(first);
  if (head?.format !== FORMAT) refuse('is not a checkpoint');
  if (head?.version !== VERSION) refuse('is the checkpoint of a later version of Polyhedra');
  if (head?.input !== input) refuse('is the checkpoint of another input');
  if (head?.state !== digest([line])) refuse('is a damaged checkpoint');
  return JSON.parse(line) as State;
}

function headOf(line: string): Partial<Head> | undefined {
  try {
    return JSON.parse(line) as Partial<Head>;
  } catch {
    return undefined;
  }
}

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return join(XDG_CACHE_HOME || LOCALAPPDATA || usual, 'polyhedra', 'checkpoints');
}

/** Makes the folder, and clears it of runs that nobody came back to. */
function prepareCache(): void {
  const folder = cacheFolder();
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const oldest = Date.now() - DAYS_IN_THE_CACHE * 24 * 3600 * 1000;
  for (const name of fs.readdirSync(folder)) {
    const path = join(folder, name);
    if ((fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity) < oldest) fs.rmSync(path);
  }
}
