// The search for orbits, with its checkpoint.
import { PolyhedraError } from '../errors';
import type { Orbits } from '../geometry/orbits/orbits';
import { orbitsOf, savedOrbits, type RunningSearch } from '../geometry/orbits/orbits-of';
import type { GroupOptions } from '../geometry/orbits/symmetry';
import { Checkpoint, digest } from '../host/checkpoint';
import type { EngineOptions } from '../options';
import type { Values } from '../parameters';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { RunPosition } from '../progress';
import type { Run } from '../run';
import type { OrbitState } from '../symmetry/orbit-search';
import { SWITCH, TEXT } from '../value-types';

export const CHECKPOINT_PARAMETERS = {
  checkpoint: {
    type: TEXT,
    placeholder: 'FILE',
    help: 'save the search there as it goes, and resume from it',
  },
  resume: { type: SWITCH, help: "the same with a file in the user's cache, as the editor does" },
  soFar: { type: SWITCH, help: "write the checkpoint's orbits, marked as incomplete, and search no further" },
};

const SECONDS_BETWEEN_SAVES = 1;
/** Saves of a large state come more seldom, so that they take at most this part of the time. */
const SHARE_OF_SAVING = 1 / 30;

interface Saved {
  readonly isComplete: boolean;
  readonly search: OrbitState;
}

export async function searchOrbits(
  polyhedron: Polyhedron,
  { checkpoint: path, resume, soFar, generators }: Values<typeof CHECKPOINT_PARAMETERS> & GroupOptions,
  options: EngineOptions,
  run: Run,
): Promise<Orbits> {
  if (path === undefined && !resume) {
    if (soFar) throw new PolyhedraError('usage', 'The orbits so far are in a checkpoint, so name one.');
    return orbitsOf(polyhedron, options, run, { generators });
  }
  const input = digest(questionOf(polyhedron, generators));
  const checkpoint = await (path === undefined
    ? Checkpoint.inCache<Saved>(input)
    : Checkpoint.at<Saved>(path, input));
  const { saved } = checkpoint;
  if (soFar && !saved?.isComplete) {
    if (saved) return savedOrbits(polyhedron, saved.search, run, { generators });
    throw new PolyhedraError('usage', 'No stopped search for the orbits of these rows has been saved.');
  }

  const saver = new Saver(checkpoint, run);
  try {
    const orbits = await orbitsOf(
      polyhedron,
      options,
      run.child({ show: (position) => saver.look(position) }),
      {
        generators,
        resume: saved?.search,
        onStart: (search) => (saver.search = search),
      },
    );
    await saver.end(true);
    return orbits;
  } catch (error) {
    if (!(error instanceof PolyhedraError && ['limit', 'cancelled'].includes(error.kind))) throw error;
    await saver.end(false);
    throw checkpoint.detour ? new PolyhedraError(error.kind, `${error.message} ${checkpoint.detour}`) : error;
  }
}

/** All that the state depends on. Comments, names and the spelling of numbers are no part of it. */
function* questionOf(polyhedron: Polyhedron, generators: GroupOptions['generators']): Iterable<string> {
  const { representation, variables, linearity, rows } = polyhedron;
  yield JSON.stringify(['orbits', representation, variables, linearity, generators]);
  for (const row of rows) yield row.join();
}

/** Saves the search now and then, at the pauses in which it shows its position. */
class Saver {
  search: RunningSearch | undefined;
  private nextSave = SECONDS_BETWEEN_SAVES;
  private writing = Promise.resolve();
  private failure: Error | undefined;

  constructor(
    private readonly checkpoint: Checkpoint<Saved>,
    private readonly run: Run,
  ) {}

  look(position: RunPosition): RunPosition {
    if (this.failure) throw this.failure;
    const started = this.run.seconds;
    if (!this.search || started < this.nextSave) return position;
    this.nextSave = Infinity;
    this.writing = this.checkpoint.save({ isComplete: false, search: this.search.state() }).then(
      () => {
        const taken = this.run.seconds - started;
        this.nextSave = started + Math.max(SECONDS_BETWEEN_SAVES, taken / SHARE_OF_SAVING);
      },
      (error: Error) => void (this.failure = error),
    );
    return position;
  }

  async end(isComplete: boolean): Promise<void> {
    const { search, checkpoint } = this;
    await this.writing;
    if (!search) return;
    const state = (): Saved => ({ isComplete, search: search.state() });
    // A finished answer is worth more than its checkpoint.
    await (isComplete ? checkpoint.finish(state).catch(() => undefined) : checkpoint.save(state()));
  }
}
