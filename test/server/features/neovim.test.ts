import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { meaning, TRIANGLE } from '../../engine/format/fixtures';
import { needs } from '../../peers/peers';

const ROOT = path.join(__dirname, '../../..');

const SESSION = `
vim.cmd('edit triangle.ine')
vim.wait(25000, function() return #vim.diagnostic.get(0) > 0 end)
local found = vim.tbl_map(function(it) return { it.code or it.user_data.lsp.code, it.lnum } end, vim.diagnostic.get(0))
vim.cmd('Skeleton')
vim.wait(25000, function() return vim.fn.expand('%:e') == 'ext' end)
vim.fn.writefile({ vim.json.encode({ found = found, result = vim.fn.getline(1, '$') }) }, 'seen.json')
vim.cmd('qall!')
`;

describe('Neovim, set up as in the manual', () => {
  let folder: string;
  needs('nvim');
  before(() => {
    folder = mkdtempSync(path.join(tmpdir(), 'polyhedra-neovim-'));
  });
  after(() => folder && rmSync(folder, { recursive: true, force: true }));

  it('gets diagnostics and computes a skeleton', () => {
    const write = (name: string, text: string) =>
      writeFileSync(path.join(folder, name), text, { mode: 0o755 });
    write(
      'init.lua',
      /```lua\n([^`]*)```/.exec(readFileSync(path.join(ROOT, 'docs/other-editors.md'), 'utf8'))![1],
    );
    write('session.lua', SESSION);
    write('triangle.ine', TRIANGLE.replace('3 3', '4 3').replace('end', '9 -1 0\nend'));
    write('polyhedra-language-server', '#!/bin/sh\nexec "$NODE" "$SERVER" "$@"\n');

    const { status, stderr } = spawnSync(
      'nvim',
      ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', '-S', 'session.lua'],
      {
        cwd: folder,
        encoding: 'utf8',
        timeout: 55_000,
        env: {
          PATH: `${folder}${path.delimiter}${process.env.PATH}`,
          HOME: folder,
          TMPDIR: folder,
          NODE: process.execPath,
          SERVER: path.join(ROOT, 'dist/server.js'),
        },
      },
    );
    assert.equal(status, 0, stderr);
    const { found, result } = JSON.parse(readFileSync(path.join(folder, 'seen.json'), 'utf8'));
    assert.deepEqual(found, [['redundant-row', 6]], stderr);
    assert.deepEqual(meaning(result.join('\n'))[0].slice(2).split('; ').sort(), ['1 0 0', '2 0 5', '2 5 0']);
  });
});
