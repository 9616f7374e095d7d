import type * as threads from 'node:worker_threads';
import { PolyhedraError } from '../../errors';
import type { Flags } from '../groups/set-orbits';
import type { Face } from './face';
import type { HelperData, Reply, Request } from './helper-messages';
import { source } from './helper.embedded';

/** One to work on, and enough behind it that it seldom waits for the main thread. */
const REQUESTS_FOR_EACH = 3;

interface Helper {
  readonly worker: threads.Worker;
  /** For its requests, the oldest first. */
  readonly pending: { resolve(reply: Reply): void; reject(error: Error): void }[];
  readonly faceIds: Map<Face, number>;
  /** How many of the bank's keys it has had. */
  keysSent: number;
}

/** Threads that find the neighbours of the facets that need no decomposition. */
export class Helpers {
  private readonly helpers: Helper[];
  private nextFaceId = 0;
  private failure: Error | undefined;

  constructor(
    count: number,
    workerData: HelperData,
    /** A list that only grows. */
    private readonly bankedKeys: readonly string[],
  ) {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- loading it would slow every small problem
    const { Worker } = require('node:worker_threads') as typeof threads;
    this.helpers = Array.from({ length: count }, () => {
      const worker = new Worker(source, { eval: true, workerData, execArgv: [], env: {} });
      const helper: Helper = { worker, pending: [], faceIds: new Map(), keysSent: 0 };
      const lose = (cause: string): void =>
        this.stop(
          new PolyhedraError('engine', `A worker thread died (${cause}). There is no answer; try again.`),
        );
      worker.on('message', (reply: Reply) => helper.pending.shift()?.resolve(reply));
      worker.on('error', (error: Error) => lose(error.message));
      worker.on('exit', (status) => lose(`it ended with status ${status}`));
      return helper;
    });
  }

  get haveRoom(): boolean {
    return this.helpers.some(({ pending }) => pending.length < REQUESTS_FOR_EACH);
  }

  neighboursOf(face: Face, facets: readonly Flags[]): Promise<Reply> {
    if (this.failure) return Promise.reject(this.failure);
    const helper = this.helpers.reduce((best, other) =>
      other.pending.length < best.pending.length ? other : best,
    );
    const { faceIds } = helper;
    const solved: number[] = [];
    for (const [other, id] of faceIds) if (other.isComplete && faceIds.delete(other)) solved.push(id);
    const { generators, order } = face.group;
    const request: Request = {
      face: faceIds.has(face) ? undefined : { tableau: face.tableau.data, generators, order },
      faceId: faceIds.get(face) ?? this.nextFaceId++,
      facets,
      solved,
      banked: this.bankedKeys.slice(helper.keysSent),
    };
    faceIds.set(face, request.faceId);
    helper.keysSent = this.bankedKeys.length;
    helper.worker.postMessage(request);
    return new Promise((resolve, reject) => helper.pending.push({ resolve, reject }));
  }

  /** All requests, open or yet to come, fail with the error. */
  stop(error: Error): void {
    if (this.failure) return;
    this.failure = error;
    for (const { worker, pending } of this.helpers) {
      void worker.terminate();
      for (const request of pending.splice(0)) request.reject(error);
    }
  }
}
