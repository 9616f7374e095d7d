import { on } from 'node:events';
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { LimitError } from '../../limit-error';
import { Meter } from '../../meter';
import { Run } from '../../run';
import { exactColouring } from '../finding/colouring';
import { linearGroup } from '../finding/linear-group';
import { Search } from '../finding/search';
import { generatedGroup } from '../groups/schreier-sims';
import { SetOrbits, type Flags } from '../groups/set-orbits';
import { Flips } from '../tableau/flips';
import { Tableau } from '../tableau/tableau';
import { keyOf } from './bank';
import { convertDirectly } from './direct';
import type { HelperData, Reply, Request } from './helper-messages';

// A helper thread: it converts facets directly and flips them over their ridges, until it is stopped.

interface KnownFace {
  readonly tableau: Tableau;
  readonly orbits: SetOrbits;
}

/** It leaves limits to the main thread, which sees the whole process. They only bound its kernel. */
class HelperRun extends Run {
  override get due(): boolean {
    return false;
  }
}

const { budgets, maxMemory } = workerData as HelperData;
const meter = new Meter(new HelperRun({ maxMemory }), 'orbits', 0);
const faces = new Map<number, KnownFace>();
const bankedKeys = new Set<string>();

async function serve(port: MessagePort): Promise<void> {
  for await (const [request] of on(port, 'message')) port.postMessage(await answer(request as Request));
}

async function answer({ faceId, face, facets, solved, banked }: Request): Promise<Reply> {
  const before = meter.run.work;
  for (const id of solved) faces.delete(id);
  for (const key of banked) bankedKeys.add(key);
  if (face) {
    const group = await generatedGroup(face.tableau.count, face.generators, face, meter);
    faces.set(faceId, { tableau: Tableau.from(face.tableau), orbits: new SetOrbits(group) });
  }
  const known = faces.get(faceId) as KnownFace;
  const found: Flags[] = [];
  const isHard: boolean[] = [];
  for (const facet of facets) isHard.push(!(await addNeighbours(known, facet, found)));
  const neighbours = new Uint8Array(found.length * known.tableau.count);
  found.forEach((flags, index) => neighbours.set(flags, index * flags.length));
  return { neighbours, isHard, work: meter.run.work - before };
}

/** Returns false if the facet has to be decomposed. */
async function addNeighbours({ tableau, orbits }: KnownFace, flags: Flags, found: Flags[]): Promise<boolean> {
  const flips = await Flips.of(tableau, flags, meter);
  const { facet } = flips;
  const groupOrder = async (): Promise<bigint | undefined> => {
    const colouring = await exactColouring(facet, undefined, meter);
    if (bankedKeys.has(keyOf(facet, colouring))) return undefined;
    return (await linearGroup(facet, await Search.of(colouring, meter), meter)).order;
  };
  try {
    return await convertDirectly(facet, budgets, meter, groupOrder, (ridge) => {
      const neighbour = flips.over(ridge);
      const { count } = orbits;
      if (orbits.add(neighbour) === count) found.push(neighbour.slice());
      meter.spend(flips.cost + orbits.takeWork());
    });
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}

if (parentPort) void serve(parentPort);
