import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { convert, generate, read, write } from '../../../../engine';
import { needs } from '../../../peers/peers';
import { signalAll } from '../../../processes';
import { until } from '../../../until';
import { useCommandLine } from '../../cli/run-cli';
import { canMakeHosts, TwoHosts } from './two-hosts';

describe('mplrs: across two hosts', function () {
  this.timeout(120_000);
  needs('mpirun');
  needs('mplrs');
  before(function () {
    if (canMakeHosts()) return;
    console.warn('Skipping the two hosts: network namespaces need Linux, iproute2 and root.');
    this.skip();
  });
  const { at, file } = useCommandLine();
  let hosts: TwoHosts;
  beforeEach(() => {
    mkdirSync(at('work'));
    hosts = new TwoHosts(at());
  });
  afterEach(() => hosts.remove());

  function start(polyhedron, first = '') {
    file('input.ext', write(polyhedron));
    const cluster = ['--engine', 'mplrs', '--host-file', hosts.hostFile, '--work-dir', at('work')];
    return hosts.start(['compute', 'input.ext', '--stats', ...cluster], first);
  }

  /** A job that takes hours, once its ranks are at work on both hosts. */
  async function startLongJob() {
    const job = start(generate({ family: 'cut-polytope', size: 7 }));
    await until(
      'the search',
      () => readdirSync(at('work')).some((name) => existsSync(at(`work/${name}/history.txt`))),
      60,
    );
    assert.deepEqual(
      [0, 1].map((host) => hosts.processes(host, 'mplrs').length),
      [2, 2],
    );
    return job;
  }

  async function assertNothingIsLeft(on = [0, 1]) {
    await until('the hosts to be idle', () => on.every((host) => hosts.processes(host).length === 0));
    assert.deepEqual(readdirSync(at('work')), []);
  }

  it('gives the right answer', async () => {
    const polytope = generate({ family: 'cyclic', size: 20, dimension: 6 });
    const { status, stdout, stderr } = await start(polytope).ended;
    assert.equal(status, 0, stderr);
    assert.match(stderr, /ranks: 4/);
    const expected = (await convert(polytope)).toPolyhedron();
    assert.deepEqual(read(stdout).rows.map(String).sort(), expected.rows.map(String).sort());
    await assertNothingIsLeft();
  });

  it('leaves no rank on either host after a cancel', async () => {
    const { child, ended } = await startLongJob();
    child.kill('SIGINT');
    const { signal, stdout } = await ended;
    assert.deepEqual([signal, stdout], ['SIGINT', '']);
    await assertNothingIsLeft();
  });

  const losses = {
    crashes: () => signalAll(hosts.processes(1), 'SIGKILL'),
    'falls silent': () => hosts.cutCable(),
  };
  for (const [how, lose] of Object.entries(losses)) {
    it(`tells of a host that ${how}`, async () => {
      const { ended } = await startLongJob();
      lose();
      const { status, stdout, stderr } = await ended;
      assert.deepEqual([status, stdout], [4, ''], stderr);
      assert.match(stderr, /mpirun lost contact with (a|the) host/);
      // Nobody can tell a host that is cut off to stop.
      await assertNothingIsLeft([0]);
    });
  }

  it('says so when a host does not see the work folder', async () => {
    // The second rank writes the answer. Open MPI starts it in the home folder when ours is missing.
    hosts.allot(1, 3);
    file('home/output.txt', "the user's own");
    const job = start(generate({ family: 'cut-polytope', size: 5 }), `mount -t tmpfs none ${at('work')};`);
    const { status, stdout, stderr } = await job.ended;
    assert.deepEqual([status, stdout], [4, ''], stderr);
    assert.match(stderr, /one that all of them see/);
    assert.equal(readFileSync(at('home/output.txt'), 'utf8'), "the user's own");
    await assertNothingIsLeft();
  });
});
