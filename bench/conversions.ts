import { constants } from 'node:buffer';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Polyhedron } from '../engine/polyhedron/polyhedron';
import { grouped } from '../engine/words';
import { fingerprint } from './agreement';
import { measureOften, polyhedra, type Measurement } from './measure';
import { installedPeers, lastBlock, type Peer } from './peers';
import { conversions, writeInput, type Settings } from './problems';
import { figure, memoryOf, printHead, printRow, timeOf } from './table';

/** Every peer first gets this long, so that a quick one spares the wait for the slow ones. */
const FIRST_TRY_SECONDS = 3;

interface Result extends Measurement {
  readonly disagrees?: boolean;
}

/** Our default options beside the peers. Returns whether every answer agreed. */
export async function compareConversions(settings: Settings): Promise<boolean> {
  const { folder, limit, runs } = settings;
  const peers = installedPeers(settings.peers);
  const names = peers.map(({ name }) => name);
  printHead('Conversions, in seconds', [
    'Problem',
    'Answer rows',
    'Polyhedra',
    ...names,
    'Times as fast',
    'MB',
    "Peer's MB",
  ]);
  let allAgree = true;
  for (const problem of conversions(settings)) {
    const polyhedron = problem.polyhedron();
    const ours = await measureOften(
      polyhedra('compute', writeInput(polyhedron, folder)),
      folder,
      limit,
      runs,
    );
    const answer = ours.outcome === 'done' ? ourAnswer(polyhedron, folder) : undefined;
    const results = await runPeers(peers, polyhedron, answer?.digest, settings);
    const best = results
      .filter(isRight)
      .sort((a, b) => a.seconds - b.seconds)
      .at(0);
    const least = Math.min(
      ...results.filter(({ outcome }) => outcome === 'timeout').map(({ seconds }) => seconds),
    );
    const bound = least < Infinity ? `> ${figure(least / ours.seconds)}` : '';
    printRow([
      problem.name,
      answer ? grouped(answer.rows) : '',
      timeOf(ours),
      ...results.map((result) => (result.disagrees ? 'differs' : timeOf(result))),
      !answer ? '' : best ? figure(best.seconds / ours.seconds) : bound,
      memoryOf(ours),
      best ? memoryOf(best) : '',
    ]);
    // A peer on 64-bit words may overflow in silence. The fault may be ours only if no peer agrees with us.
    if (ours.outcome === 'failed' || (!best && results.some(({ disagrees }) => disagrees))) allAgree = false;
  }
  return allAgree;
}

/** An answer too long for a string has no digest, and is compared with no peer's. */
function ourAnswer(input: Polyhedron, folder: string): { rows: number; digest?: string } {
  const bytes = readFileSync(path.join(folder, 'stdout'));
  if (bytes.length > constants.MAX_STRING_LENGTH) {
    const sizeLine = bytes.indexOf('\nbegin') + '\nbegin'.length;
    return { rows: parseInt(bytes.toString('utf8', sizeLine, sizeLine + 20)) };
  }
  const rows = lastBlock(bytes.toString());
  return { rows: rows.length, digest: fingerprint(input, rows) };
}

const isRight = (result: Result): boolean => result.outcome === 'done' && !result.disagrees;

/** Only the fastest peer matters, so a peer is stopped once it has taken longer than that one. */
async function runPeers(
  peers: Peer[],
  polyhedron: Polyhedron,
  expected: string | undefined,
  settings: Settings,
): Promise<Result[]> {
  const results: Result[] = [];
  for (const limit of [Math.min(FIRST_TRY_SECONDS, settings.limit), settings.limit]) {
    for (const [index, peer] of peers.entries()) {
      if (polyhedron.rows.length > (peer.mostRows ?? Infinity)) {
        results[index] = { outcome: 'failed', seconds: 0 };
        continue;
      }
      const allowed = Math.min(
        limit,
        Math.max(FIRST_TRY_SECONDS, Math.min(...results.filter(isRight).map(({ seconds }) => seconds))),
      );
      const before = results.at(index);
      if (before && (before.outcome !== 'timeout' || before.seconds >= allowed)) continue;
      const result = await measureOften(
        peer.prepare(polyhedron, settings.folder),
        settings.folder,
        allowed,
        settings.runs,
      );
      const isComparable = result.outcome === 'done' && expected !== undefined;
      const disagrees =
        isComparable && fingerprint(polyhedron, peer.answer(polyhedron, settings.folder)) !== expected;
      results[index] = { ...result, disagrees };
    }
  }
  return results;
}
