// Another program's hold on a file is mocked here. test/windows/ has real ones.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { hostname } from 'node:os';
import path from 'node:path';
import { mock } from 'node:test';
import { checkWritable, writeAtomically } from '../../../engine/host/atomic-file';
import { Checkpoint } from '../../../engine/host/checkpoint';
import { nameDraft } from '../../../engine/host/drafts';
import { Run } from '../../../engine/run';
import { saveOutputs, suggestedBase } from '../../../server/commands/result-files';
import { useCommandLine } from '../cli/run-cli';

describe('files that cannot be replaced', () => {
  const { at, file, run } = useCommandLine();
  const content = (name) => fs.readFileSync(at(name), 'utf8');
  const named = (part) =>
    fs
      .readdirSync(at())
      .filter((name) => name.includes(part))
      .sort();
  const write = (names, waiting, under = new Run()) =>
    writeAtomically(
      names.map((name) => ({ path: at(name), chunks: [Buffer.from(`new ${name}`)] })),
      under,
      waiting,
    );

  /** Makes a call fail for the paths that match, and returns the function that ends this. */
  function refuse(call, pattern, code = 'EPERM') {
    const real = fs[call];
    const { mock: handle } = mock.method(fs, call, (...words) => {
      if (!words.some((word) => typeof word === 'string' && pattern.test(word))) return real(...words);
      throw Object.assign(new Error(code), { code, syscall: call.replace('Sync', '') });
    });
    return () => handle.restore();
  }
  beforeEach(() => file('out.ext', 'earlier'));
  afterEach(() => mock.restoreAll());

  it('are waited for, with the answer in sight meanwhile', async () => {
    const release = refuse('renameSync', /out\.ext$/);
    await write(['out.ext'], {
      onWait(_, spare) {
        assert.equal(fs.readFileSync(spare, 'utf8'), 'new out.ext');
        setTimeout(release, 30);
      },
    });
    assert.deepEqual([content('out.ext'), named('out')], ['new out.ext', ['out.ext']]);
  });

  it('leave the answer and its side files under free names, which the error gives', async () => {
    file('out.kept.ext', 'kept earlier');
    refuse('renameSync', /out\.(ext|ecd)$/, 'EBUSY');
    await assert.rejects(
      write(['out.ecd', 'out.icd', 'out.ext'], { seconds: 0.02 }),
      /out\.ecd: another program .*kept in .*out\.kept\.ecd\. .*kept in .*out\.kept-2\.ext\.$/,
    );
    assert.deepEqual(Object.fromEntries(named('out').map((name) => [name, content(name)])), {
      'out.ext': 'earlier',
      'out.icd': 'new out.icd',
      'out.kept-2.ext': 'new out.ext',
      'out.kept.ecd': 'new out.ecd',
      'out.kept.ext': 'kept earlier',
    });
  });

  it('lose nothing when the wait is cancelled', async () => {
    refuse('renameSync', /out\.ext$/);
    const controller = new AbortController();
    const waiting = { seconds: 1000, onWait: () => controller.abort() };
    await assert.rejects(write(['out.ext'], waiting, new Run({ signal: controller.signal })), /kept in/);
    assert.equal(content('out.kept.ext'), 'new out.ext');
  });

  it('lose nothing when the draft itself is held, even against reading', async () => {
    refuse('renameSync', /\.tmp$/);
    await assert.rejects(write(['out.ext'], { seconds: 0 }), /kept in .*out\.kept\.ext/);
    assert.deepEqual([content('out.kept.ext'), named('.tmp')], ['new out.ext', []]);
    refuse('copyFileSync', /\.tmp$/, 'EBUSY');
    await assert.rejects(write(['out.ext'], { seconds: 0 }), /kept in .*\.tmp\.$/);
    assert.deepEqual(named('.tmp').map(content), ['new out.ext']);
  });

  it('lose nothing when a folder took the name during the work', async () => {
    fs.mkdirSync(at('late.ext'));
    await assert.rejects(write(['late.ext']), /it names a folder\. .*kept in .*late\.kept\.ext/);
    assert.equal(content('late.kept.ext'), 'new late.ext');
  });

  it("do not cost the editor's large result, nor give two runs one name", async () => {
    const drafts = ['first', 'second'].map((text) => {
      const draft = nameDraft(at('large'));
      fs.writeFileSync(draft, text);
      return draft;
    });
    setTimeout(refuse('renameSync', /\.tmp$/), 30);
    await Promise.all(drafts.map((draft) => saveOutputs(at('large'), [{ ending: '.ext', path: draft }])));
    assert.deepEqual(named('large').map(content), ['second', 'first']);
  });

  it("send a checkpoint's state to a spare, from which the next run resumes", async () => {
    const checkpoint = await Checkpoint.at(at('state'), 'input');
    await checkpoint.save(1);
    const release = refuse('renameSync', /[\\/]state$/);
    for (const state of [2, 3]) await checkpoint.save(state);
    assert.match(checkpoint.detour, /kept in .*state\.kept-state/);
    assert.equal((await Checkpoint.at(at('state'), 'input')).saved, 3);
    release();
    await checkpoint.save(4);
    assert.deepEqual([checkpoint.detour, named('state')], [undefined, ['state']]);
  });

  it('are found before the work by trying, but a held one is not refused', () => {
    const release = refuse('openSync', /out\.ext$/, 'EBUSY');
    checkWritable(at('out.ext'));
    assert.deepEqual(named('out'), ['out.ext']);
    release();
    fs.mkdirSync(at('locked'));
    refuse('openSync', /locked[\\/]|out\.ext$/);
    for (const name of ['out.ext', 'locked/new.ext'])
      assert.throws(() => checkWritable(at(name)), /Cannot write .*: permission denied/);
    const source = `file:///${at('locked/a.ine').replace(/^\//, '').replaceAll(path.sep, '/')}`;
    assert.equal(suggestedBase('', source, at()), at('a'));
  });

  it('are found before the work among the side files that are asked for', () => {
    fs.mkdirSync(at('out.icd'));
    const { status, stderr } = run('compute cube.ine --input-incidence -o out.ext');
    assert.deepEqual([status, stderr], [2, 'polyhedra: Cannot write out.icd: it names a folder.\n']);
    assert.equal(run('compute cube.ine --incidence -o out.ext').status, 0);
  });

  it("are not mistaken for a dead process's drafts, which the next write in the folder clears", async () => {
    const [dead, living] = [999_999_996, process.pid].map((owner) =>
      path.basename(nameDraft(at('other.ext'))).replace(/\d+-\d+\.tmp$/, `${owner}-77.tmp`),
    );
    const foreign = dead.replace(hostname().slice(0, 32), 'elsewhere');
    for (const name of [dead, living, foreign]) file(name, '');
    await write(['out.ext']);
    assert.deepEqual(named('.tmp'), [living, foreign].sort());
  });
});
