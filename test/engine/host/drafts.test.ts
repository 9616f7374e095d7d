import assert from 'node:assert/strict';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { writeAtomically } from '../../../engine/host/atomic-file';
import { Run } from '../../../engine/run';

describe('limits while an answer is written', () => {
  let folder: string;
  let target: string;
  beforeEach(() => {
    folder = fs.mkdtempSync(path.join(tmpdir(), 'drafts-'));
    fs.writeFileSync((target = path.join(folder, 'out.ext')), 'earlier');
  });
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  async function writeTooLate(chunks: Uint8Array[]) {
    const run = new Run({ timeout: 0.001 });
    await new Promise((done) => setTimeout(done, 80));
    await writeAtomically([{ path: target, chunks }], run);
  }

  it('stop a long answer, keep the earlier file and leave no draft', async () => {
    await assert.rejects(writeTooLate(Array(4).fill(Buffer.alloc(2 ** 20))), { kind: 'limit' });
    assert.deepEqual([fs.readdirSync(folder), fs.readFileSync(target, 'utf8')], [['out.ext'], 'earlier']);
  });

  it('let a short answer through', async () => {
    await writeTooLate([Buffer.from('findings')]);
    assert.equal(fs.readFileSync(target, 'utf8'), 'findings');
  });
});
