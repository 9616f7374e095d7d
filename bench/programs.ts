import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { HUGE } from '../engine/exchange/models/lp-words';
import { absolute } from '../engine/linear/integers';
import {
  assignment,
  AWKWARD,
  contactForces,
  denseProgram,
  sparseModel,
  type Program,
} from './linear-programs';
import { lpText } from './lp-text';
import { isInstalled, measureOften, polyhedra } from './measure';
import { lastBlock } from './peers';
import { writeInput, type Settings } from './problems';
import { besidePeer, printHead, printRow, timeOf } from './table';

const PROGRAMS: Record<string, () => Program> = {
  'dense100-300': () => denseProgram(100, 300),
  'dense200-500': () => denseProgram(200, 500),
  'degenerate100-400': () => denseProgram(100, 400, 'degenerate'),
  'empty100-300': () => denseProgram(100, 300, 'empty'),
  'unbounded100-300': () => denseProgram(100, 300, 'unbounded'),
  'sparse300-200': () => sparseModel(300, 200),
  'sparse600-400': () => sparseModel(600, 400),
  assignment25: () => assignment(25),
};
for (const [name, change] of Object.entries(AWKWARD))
  PROGRAMS[`dense100-300, ${name}`] = () => change(denseProgram(100, 300));

/** Each keeps its first few variables. */
const PROJECTIONS: Record<string, { kept: number; program: () => Program }> = {
  contacts16: { kept: 2, program: () => contactForces(16) },
  'dense30-120': { kept: 2, program: () => denseProgram(30, 120) },
  'dense12-80': { kept: 3, program: () => denseProgram(12, 80) },
};

/** `optimize` beside QSopt_ex, and `project`. Returns whether every answer agreed. */
export async function comparePrograms(settings: Settings): Promise<boolean> {
  const optimized = await compareOptima(settings);
  return (await measureProjections(settings)) && optimized;
}

async function compareOptima({ folder, limit, runs, only }: Settings): Promise<boolean> {
  const read = (file: string): string => readFileSync(path.join(folder, file), 'utf8');
  printHead('Linear programs, in seconds', ['Problem', 'Polyhedra', 'QSopt_ex', 'Times as fast']);
  let allAgree = true;
  for (const [name, program] of Object.entries(PROGRAMS)) {
    if (only && !only.includes(name.split(',')[0])) continue;
    const made = program();
    writeFileSync(path.join(folder, 'program.lp'), lpText(made));
    const ours = await measureOften(polyhedra('optimize', ...ourInput(made, folder)), folder, limit, runs);
    const [answer] = read('stdout').split('\n');
    const peer = { words: ['esolver', '-L', '-O', 'program.sol', 'program.lp'] };
    const theirs = isInstalled('esolver') ? await measureOften(peer, folder, limit, runs) : undefined;
    const differs =
      ours.outcome === 'done' && theirs?.outcome === 'done' && answer !== answerOf(read('program.sol'));
    allAgree &&= !differs && ours.outcome !== 'failed';
    printRow([name, ...besidePeer(ours, theirs, differs)]);
  }
  return allAgree;
}

/** We follow CPLEX, for which a huge bound in an LP file is no bound. QSopt_ex takes it as it is. */
function ourInput({ polyhedron, objective }: Program, folder: string): string[] {
  if (polyhedron.rows.every(([bound]) => absolute(bound) < HUGE)) return ['program.lp'];
  return [writeInput(polyhedron, folder), '--minimize', objective.join(' ')];
}

/** QSopt_ex's answer, as the first line of ours would be. */
function answerOf(solution: string): string | undefined {
  if (solution.includes('INFEASIBLE')) return 'empty';
  return solution.includes('UNBOUNDED') ? 'unbounded' : /Value = (\S+)/.exec(solution)?.[1];
}

/** No installed peer projects sets of this size. */
async function measureProjections({ folder, limit, runs, only }: Settings): Promise<boolean> {
  printHead('Projections, in seconds', ['Problem', 'Facets', 'Polyhedra']);
  let noneFailed = true;
  for (const [name, { kept, program }] of Object.entries(PROJECTIONS)) {
    if (only && !only.includes(name)) continue;
    const command = polyhedra('project', writeInput(program().polyhedron, folder), '--keep', `1-${kept}`);
    const result = await measureOften(command, folder, limit, runs);
    noneFailed &&= result.outcome !== 'failed';
    printRow([
      name,
      `${lastBlock(readFileSync(path.join(folder, 'stdout'), 'utf8')).length}`,
      timeOf(result),
    ]);
  }
  return noneFailed;
}
