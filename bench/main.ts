import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { compareAwkward } from './awkward';
import { compareClouds } from './clouds';
import { compareConversions } from './conversions';
import { measureEditing } from './editing';
import { compareOperations } from './operations';
import { compareOrders } from './orders';
import { repeatPaper } from './paper';
import type { Settings } from './problems';
import { comparePrograms } from './programs';
import { compareQuestions } from './questions';
import { measureScaling } from './scaling';
import { measureSymmetry } from './symmetry';

/** Each mode prints its tables, and returns whether the answers that it compared agreed. */
const MODES: Record<string, (settings: Settings) => Promise<boolean>> = {
  conversions: compareConversions,
  paper: repeatPaper,
  orders: compareOrders,
  scaling: measureScaling,
  operations: compareOperations,
  awkward: compareAwkward,
  programs: comparePrograms,
  clouds: compareClouds,
  symmetry: measureSymmetry,
  questions: compareQuestions,
  editor: measureEditing,
};

const USAGE = `npm run bench -- [${Object.keys(MODES).join(' | ')}]...
  --files FOLDER   also take the .ine and .ext files of a folder
  --only A,B       just these problems
  --peers A,B      just these peers: Normaliz-64, Normaliz, 4ti2, lrs, cddlib
  --limit SECONDS  for any one process (default 120)
  --runs N         the median of N runs, for runs under ten seconds (default 3)`;

async function main(): Promise<boolean> {
  const text = { type: 'string' } as const;
  const options = { files: text, only: text, peers: text, limit: text, runs: text };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const modes = positionals.length > 0 ? positionals : ['conversions'];
  const [limit, runs] = [Number(values.limit ?? 120), Number(values.runs ?? 3)];
  if (!modes.every((mode) => mode in MODES) || !(limit > 0) || !Number.isInteger(runs) || runs < 1)
    throw new Error(USAGE);

  const folder = mkdtempSync(path.join(tmpdir(), 'polyhedra-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  process.on('SIGINT', () => process.exit(130));
  const files = values.files && path.resolve(process.env.INIT_CWD ?? '', values.files);
  const settings = {
    folder,
    files,
    only: values.only?.split(','),
    peers: values.peers?.split(','),
    limit,
    runs,
  };
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
  let allAgree = true;
  for (const mode of modes) allAgree = (await MODES[mode](settings)) && allAgree;
  if (!allAgree) console.error('\nSome answers were missing or did not agree.');
  return allAgree;
}

main().then(
  (allAgree) => (process.exitCode = allAgree ? 0 : 1),
  (error: unknown) => {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 2;
  },
);
