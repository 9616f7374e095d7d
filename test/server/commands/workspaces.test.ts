import assert from 'node:assert/strict';
import fs from 'node:fs';
import Module from 'node:module';
import { homedir } from 'node:os';
import path from 'node:path';
import { mock } from 'node:test';
import { nameDraft } from '../../../engine/host/drafts';
import { onPosix } from '../../engine/cli/run-cli';
import { rowsOf, TRIANGLE, TRIANGLE_VERTICES } from '../../samples';
import { startSession, type Session } from './session';

describe('workspaces that are not a folder on the disk', () => {
  const virtualFiles = {
    'vfs://host/a.ine': TRIANGLE,
    'vfs://host/ray.mat': '1 2\n1 -1\n',
    'vfs://host/ray.rel': '1 1\n>\n',
  };
  let session: Session;
  before(async () => (session = await startSession({ virtualFiles })));
  after(() => session.end());

  it('have their closed files read by the client', async () => {
    assert.deepEqual(rowsOf(await session.answer('computeSkeleton', 'vfs://host/a.ine')), TRIANGLE_VERTICES);
    const open = await session.open('open.ine', TRIANGLE);
    assert.match((await session.run('verify', open, { other: 'vfs://host/a.ine' })).summary, /same/i);
    await assert.rejects(session.run('minimize', 'vfs://host/none.ine'), /none\.ine is neither open nor/);
  });

  it('have their side files read too', async () => {
    // Without ray.rel, the row would be an equation.
    assert.doesNotMatch(await session.answer('import', 'vfs://host/ray.mat'), /linearity/);
  });

  // There, //tmp/work is the folder /tmp/work, so the first folder can stand for a host.
  onPosix('keep the host of an unsaved result on a network share', async () => {
    const uri = await session.server.open(`untitled:/${session.folder}/unsaved.ine`, TRIANGLE);
    assert.equal((await session.run('minimize', uri)).base.replace(/unsaved.*/, ''), `${session.folder}/`);
  });

  it("lose a killed editor's draft at the next command", async () => {
    const stale = nameDraft(path.join(session.folder, 'other')).replace(/\d+-\d+\.tmp$/, '999999996-0.tmp');
    fs.writeFileSync(stale, 'half');
    await session.run('computeSkeleton', await session.open('next.ine', TRIANGLE));
    assert.deepEqual(fs.readdirSync(session.folder), []);
  });

  it('put a new polyhedron in the home folder if they have no folder', () => {
    const vscode = { workspace: { workspaceFolders: [] }, Uri: { file: String } };
    const { require: load } = Module.prototype;
    mock.method(Module.prototype, 'require', function (name) {
      return name === 'vscode' ? vscode : load.call(this, name);
    });
    try {
      assert.equal(module.require('../../../client/current-file').defaultFolder(), homedir());
    } finally {
      mock.restoreAll();
    }
  });
});
