import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { JobRunner } from '../../../../engine/host/jobs/runner';
import { canListProcesses, isRunning } from '../../../processes';
import { until } from '../../../until';

(canListProcesses ? describe : describe.skip)('background jobs', () => {
  let folder: string;
  let script: string;
  let runner;

  before(() => {
    folder = fs.mkdtempSync(path.join(tmpdir(), 'jobs-'));
    script = path.join(folder, 'job.js');
    buildSync({
      entryPoints: [path.join(__dirname, 'unruly-child.ts')],
      outfile: script,
      bundle: true,
      platform: 'node',
    });
  });
  beforeEach(() => (runner = new JobRunner(script)));
  afterEach(() => runner.endIdle());
  after(() => fs.rmSync(folder, { recursive: true }));

  /** Starts a job, and waits for its first part. */
  async function started(kind: string, options = {}, method = 'run') {
    const controller = new AbortController();
    const parts = [];
    const result = runner[method](kind, null, {
      ...options,
      signal: controller.signal,
      onPart: (part) => parts.push(part),
    });
    result.catch(() => {});
    await until('the job to start', () => parts.length);
    return { parts, result, cancel: () => controller.abort() };
  }
  const gone = ({ pid }) => until('the process to end', () => !isRunning(pid));

  it('carries big integers and bytes both ways', async () => {
    const input = { big: 2n ** 200n, bytes: new Uint8Array([1, 2]) };
    assert.deepEqual(await runner.run('echo', input), input);
  });

  it('keeps a process warm, but not one that has grown', async () => {
    const pid = await runner.run('pid');
    assert.equal(await runner.run('grow'), pid);
    assert.notEqual(await runner.run('pid'), pid);
  });

  it('kills a job that ignores cancellation', async () => {
    const job = await started('stuck');
    job.cancel();
    await assert.rejects(job.result, { kind: 'cancelled' });
    await gone(job.parts[0]);
  });

  it('kills a job that ignores its time limit, and says how far it got', async () => {
    await runner.run('pid');
    const job = await started('stuck', { timeout: 0.1 });
    await assert.rejects(job.result, {
      kind: 'limit',
      message: /0\.1 s .* after 3 of 9 rows, holding 5 rays/,
    });
    await gone(job.parts[0]);
  });

  it('names the cause of a failure or a crash, and goes on', async () => {
    await assert.rejects(runner.run('throws'), { kind: 'engine', message: /SyntaxError/ });
    await assert.rejects(runner.run('crashes'), { kind: 'engine', message: /RangeError: from nowhere/ });
    assert.equal(await runner.run('echo', 1), 1);
  });

  it('reports a process that cannot start', async () => {
    const broken = new JobRunner(path.join(folder, 'missing.js'));
    await assert.rejects(broken.run('task', null as never), {
      kind: 'engine',
      message: /Cannot find module/,
    });
  });

  it('is busy for as long as any commanded job runs', async () => {
    const changes: boolean[] = [];
    runner.on('busy', () => changes.push(runner.busy));
    const long = await started('polite', {}, 'runCommanded');
    await runner.runCommanded('pid');
    assert.deepEqual(changes, [true]);
    long.cancel();
    await assert.rejects(long.result, { kind: 'cancelled' });
    assert.deepEqual(changes, [true, false]);
  });

  it('holds other work back for a commanded job, and starts it afresh afterwards', async () => {
    const yielding = await started('polite', {}, 'runWhenFree');
    const commanded = await started('polite', {}, 'runCommanded');
    let waiting = true;
    const queued = runner.runWhenFree('echo', 'late').finally(() => (waiting = false));
    await runner.run('pid');
    assert.deepEqual([yielding.parts.length, waiting], [1, true]);
    commanded.cancel();
    assert.equal(await queued, 'late');
    await until('the second start', () => yielding.parts.length === 2);
    yielding.cancel();
    await assert.rejects(yielding.result, { kind: 'cancelled' });
  });

  it('ends a stuck job whose parent was killed, and removes its draft', async () => {
    const parentScript = path.join(folder, 'parent.js');
    const contents = `new (require('../../../../engine/host/jobs/runner').JobRunner)(process.argv[2])
      .run('stuck', null, { onPart: (part) => process.send(part) });`;
    buildSync({
      stdin: { contents, resolveDir: __dirname },
      outfile: parentScript,
      bundle: true,
      platform: 'node',
    });
    const parent = fork(parentScript, [script], { execArgv: [] });
    const [part] = await once(parent, 'message');
    parent.kill('SIGKILL');
    await gone(part);
    assert.equal(fs.existsSync(part.litter), false);
  });
});
