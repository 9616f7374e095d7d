import assert from 'node:assert/strict';
import { mkdirSync, readdirSync } from 'node:fs';
import { describe as inWords } from '../../../../engine/polyhedron/describe';
import type { Polyhedron } from '../../../../engine/polyhedron/polyhedron';
import type { Progress } from '../../../../engine/progress';
import { generate } from '../../../../engine/generate/generate';
import { rowsOf, TRIANGLE, TRIANGLE_VERTICES } from '../../../samples';
import { startSession } from '../../../server/commands/session';
import { useCommandLine } from '../../cli/run-cli';
import { needs } from '../../../peers/peers';
import { forAll, H, isSameSet, polyhedra, V } from '../../geometry/samples';
import { childrenOf, isRunning } from '../../../processes';
import { until } from '../../../until';
import { convert, convertWithMplrs } from '../../runs';

/** Keeps Open MPI on this machine: no remote start, shared memory for data, loopback for control. */
const LOOPBACK_ONLY = {
  OMPI_MCA_plm: 'isolated',
  OMPI_MCA_pml: 'ob1',
  OMPI_MCA_btl: 'self,vader',
  OMPI_MCA_oob_tcp_if_include: 'lo',
  PMIX_MCA_ptl_tcp_if_include: 'lo',
  // Containers run tests as root.
  OMPI_ALLOW_RUN_AS_ROOT: '1',
  OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1',
};

function ranksOf(caller: number) {
  const [guard] = childrenOf(caller, 'polyhedra-mplrs-');
  return childrenOf(childrenOf(guard, 'mpirun')[0], 'mplrs');
}

describe('mplrs: for real', () => {
  needs('mpirun');
  needs('mplrs');
  const { run, start, file, at } = useCommandLine();
  const earlier = { ...process.env };
  before(() => Object.assign(process.env, LOOPBACK_ONLY));
  after(() => {
    for (const name of Object.keys(LOOPBACK_ONLY)) if (!(name in earlier)) delete process.env[name];
  });
  beforeEach(() => mkdirSync(at('work')));

  async function assertAgrees(polyhedron: Polyhedron) {
    const [theirs, ours] = [
      await convertWithMplrs(polyhedron, { timeout: 50, mplrs: { ranks: 3 } }),
      await convert(polyhedron),
    ];
    assert.deepEqual([inWords(theirs), theirs.rowCount], [inWords(ours), ours.rowCount]);
    assert.ok(await isSameSet(theirs.toPolyhedron(), ours.toPolyhedron()));
  }

  const corners = {
    'equations that clash': H(
      [
        [1, 0, 0],
        [1, 1, 0],
        [1, 0, 1],
      ],
      [0],
    ),
    'an unbounded set in a plane': V([
      [1, 1, 0, 2],
      [2, 0, 1, 4],
      [0, 1, 1, 0],
      [0, 1, 0, 0],
    ]),
    'linearity on a point': V(
      [
        [1, 1, 1],
        [1, 2, 1],
        [1, 1, 3],
      ],
      [0],
    ),
    'repeated rays beside a line': H([
      [0, 1, 0, 0],
      [1, -1, 0, 0],
      [0, 0, 1, 0],
    ]),
    'numbers past 128 bits': H([
      [1, 1, 0],
      [10n ** 50n + 1n, 0, 7],
      [1, -(10n ** 23n), 0],
      [1, 0, -1],
    ]),
  };
  for (const [name, polyhedron] of Object.entries(corners))
    it(`agrees on ${name}`, () => assertAgrees(polyhedron));

  it('agrees on random small polyhedra', () => forAll(polyhedra(), 5, assertAgrees)).timeout(0);

  it('gives the same bytes with any number of ranks, also from a host file', () => {
    file('perm.ine', run('generate permutahedron 6').stdout);
    file('hosts', 'localhost slots=4\n');
    const { stdout } = run('compute perm.ine --engine mplrs --ranks 3');
    assert.equal(rowsOf(stdout).length, 720);
    const fromHosts = run('compute perm.ine --engine mplrs --host-file hosts --stats');
    assert.equal(fromHosts.stdout, stdout);
    assert.match(fromHosts.stderr, /ranks: 4/);
  });

  it('names a missing mplrs', () => {
    const { status, stderr } = run('compute cube.ine --engine mplrs --mplrs no-such-mplrs');
    assert.equal(status, 2);
    assert.match(stderr, /could not start mplrs/);
  });

  it('reports progress, and stops every rank when it is cancelled', async () => {
    const controller = new AbortController();
    let ranks: number[] = [];
    const onProgress = ({ unit, done }: Progress) => {
      if (unit !== 'subtrees' || done === 0) return;
      ranks = ranksOf(process.pid);
      controller.abort();
    };
    const options = { mplrs: { ranks: 3, directory: at('work') }, signal: controller.signal, onProgress };
    await assert.rejects(convertWithMplrs(generate({ family: 'cut-cone', size: 7 }), options), {
      kind: 'cancelled',
    });
    assert.deepEqual([ranks.length, readdirSync(at('work'))], [3, []]);
    await until('the ranks to end', () => !ranks.some(isRunning));
  });

  for (const signal of ['SIGKILL', 'SIGTERM'] as const) {
    it(`gives no answer when a rank gets ${signal}`, async () => {
      const { child, ended } = start('compute ccc7.ext --engine mplrs --ranks 3 --work-dir work');
      const job = await until('the folder', () => readdirSync(at('work'))[0]);
      await until('the search', () => readdirSync(at(`work/${job}`)).includes('output.txt'));
      const ranks = ranksOf(child.pid!);
      process.kill(ranks[0], signal);
      const { status, stdout, stderr } = await ended;
      assert.deepEqual([status, stdout, readdirSync(at('work'))], [4, '', []]);
      assert.match(stderr, /^polyhedra: mplrs gave no/);
      await until('the ranks to end', () => !ranks.some(isRunning));
    });
  }

  it("answers the editor's command when the settings choose it", async () => {
    const session = await startSession();
    try {
      await session.server.configure({ engine: 'mplrs', mplrs: { ranks: 3 } });
      const uri = await session.open('far.ine', TRIANGLE);
      const { outputs, statistics } = await session.run('computeSkeleton', uri);
      assert.deepEqual(rowsOf(outputs[0].text!), TRIANGLE_VERTICES);
      assert.equal(statistics?.engine, 'mplrs');
    } finally {
      await session.end();
    }
  });
});
