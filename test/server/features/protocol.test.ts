import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { CodeAction, CodeLens, Hover, Location, TextEdit } from 'vscode-languageserver';
import { applied, file, TRIANGLE } from '../../engine/format/fixtures';
import { type LspClient, startServer, until } from '../lsp-client';
import { check } from '../../engine/runs';

const STRIP = file(
  'H-representation | linearity 1 4 | begin | 4 4 integer | 0 1 0 0 | 2 -1 0 0 | 1 -1 0 0 | 0 0 1 0 | end',
);
const at = (line: number, character = 0) => ({ line, character });

/** Points on the moment curve, too many to check within a test. */
function slowFile(count: number) {
  const rows = Array.from({ length: count }, (_, t) =>
    Array.from({ length: 12 }, (_, power) => BigInt(t) ** BigInt(power)).join(' '),
  );
  return `V-representation\nbegin\n${count} 12 integer\n${rows.join('\n')}\nend\n`;
}

describe('the editing features over stdio', () => {
  let server: LspClient;
  const settings = { preview: { enabled: false }, analysis: { timeBudget: 50 } };
  before(async () => {
    const codeAction = { resolveSupport: { properties: ['edit'] } };
    server = await startServer({
      richClient: true,
      settings,
      capabilities: { textDocument: { codeAction } },
    });
  });
  after(() => server.stop());

  const ask = <Result>(method: string, uri: string, more = {}) =>
    server.request<Result>(`textDocument/${method}`, { textDocument: { uri }, ...more });
  const published = (uri: string) =>
    server.received('textDocument/publishDiagnostics').filter((it) => it.uri === uri);
  const fixesAt = (uri: string, line: number) =>
    ask<CodeAction[]>('codeAction', uri, {
      range: { start: at(line), end: at(line) },
      context: { diagnostics: [] },
    });

  /** The diagnostics and the status once the analysis of a version has ended. */
  async function settled(uri: string, version = 1) {
    const { blocks } = await server.waitFor(
      'polyhedra/status',
      (it) => it.uri === uri && it.version === version && it.blocks.every(({ busy }) => !busy),
    );
    return { status: blocks[0]?.text, diagnostics: published(uri).at(-1).diagnostics };
  }

  it('publishes what the command line finds, with the rank and the status', async () => {
    const uri = await server.open('strip.ine', STRIP);
    const { diagnostics, status } = await settled(uri);
    const essence = ({ code, message, range }) => ({ code, message, range });
    assert.deepEqual(diagnostics.map(essence), (await check(STRIP)).map(essence));
    assert.deepEqual(
      diagnostics.map(({ code }) => code),
      ['rank', 'not-acute', 'not-full-dimensional', 'redundant-row'],
    );
    assert.deepEqual(diagnostics[3].tags, [1]);
    assert.match(status, /dimension 2 · rank 2 of 3$/);
    const lenses = await ask<CodeLens[]>('codeLens', uri);
    assert.ok(lenses.some(({ command }) => command?.title === 'rank 2 of 3'));

    const [remove] = await fixesAt(uri, 5);
    const expected = STRIP.replace('1 4', '1 3').replace('4 4', '3 4').replace('2 -1 0 0\n', '');
    assert.equal(applied(STRIP, remove.edit!.changes![uri]), expected);
  });

  it('finds no fault in an unsaved document that is still empty, as a result is when it opens', async () => {
    const codes = async (uri, version) => (await settled(uri, version)).diagnostics.map(({ code }) => code);
    const unsaved = await server.open('untitled:/result.ine', '');
    assert.deepEqual(await codes(unsaved, 1), []);
    assert.deepEqual(await codes(unsaved, await server.edit(unsaved, 'notes')), ['no-polyhedron']);
    assert.deepEqual(await codes(await server.open('nothing.ine', ''), 1), ['no-polyhedron']);
  });

  it('warns of a byte-order mark that the editor hides, until the file is saved without it', async () => {
    const folder = mkdtempSync(path.join(tmpdir(), 'marked-'));
    try {
      const [name, text] = [
        path.join(folder, 'a.ext'),
        file('V-representation | begin | 2 2 integer | 1 0 | 1 1 | end'),
      ];
      writeFileSync(name, `\ufeff${text}`);
      const uri = await server.open(pathToFileURL(name).href, text);
      const isWarned = () => /byte-order mark/.test(JSON.stringify(published(uri).at(-1)));
      await until('the warning', isWarned);
      writeFileSync(name, text);
      await server.notify('textDocument/didSave', { textDocument: { uri } });
      await until('the warning to go', () => !isWarned());
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it('links a code to its entry', async () => {
    const { diagnostics } = await settled(await server.open('count.ine', TRIANGLE.replace('3 3', '4 3')));
    const link = new URL(diagnostics[0].codeDescription.href);
    assert.equal(readFileSync(link, 'utf8').split(/\r?\n/)[Number(link.hash.slice(2)) - 1], '### row-count');
  });

  it('points at the rows that clash', async () => {
    const uri = await server.open(
      'empty.ine',
      file('H-representation | begin | 3 2 integer | -2 1 | 5 1 | 1 -1 | end'),
    );
    const [{ code, relatedInformation }] = (await settled(uri)).diagnostics;
    assert.deepEqual(
      [code, ...relatedInformation.map(({ location }) => location.range.start.line)],
      ['empty', 3, 5],
    );
  });

  it('offers floating point for rounded decimals', async () => {
    const uri = await server.open(
      'rounded.ine',
      TRIANGLE.replace('5/2', '1.618034').replace('rational', 'real'),
    );
    await settled(uri);
    const [{ command }] = await fixesAt(uri, 5);
    assert.deepEqual(command!.arguments, [
      uri,
      { line: 5, options: { arithmetic: 'float', tolerance: 1e-5 } },
    ]);
  });

  it('answers hover, definition, completion, outline, folding and formatting', async () => {
    const uri = await server.open('features.ine', STRIP);
    assert.match(JSON.stringify(await ask<Hover>('hover', uri, { position: at(5) })), /x₁ ≤ 2/);
    assert.equal((await ask<Location>('definition', uri, { position: at(1, 12) })).range.start.line, 7);
    assert.match(JSON.stringify(await ask('completion', uri, { position: at(9) })), /"maximize"/);
    assert.match(JSON.stringify(await ask('documentSymbol', uri)), /"H-representation".*"location"/);
    assert.equal((await ask<unknown[]>('foldingRange', uri)).length, 2);
    const edits = await ask<TextEdit[]>('formatting', uri, { options: { tabSize: 2, insertSpaces: true } });
    assert.match(applied(STRIP, edits), /\n0 {2}1 0 0\n2 -1 0 0\n/);
    assert.equal(await ask('hover', 'file:///never-opened.ine', { position: at(0) }), null);
  });

  it('makes the edits of a fix in a long file only when it is picked', async () => {
    const text = `H-representation\nbegin\n1 2 integer\n${'1 1\n'.repeat(30_000)}end\n`;
    const uri = await server.open('long.ine', text);
    const [action] = await fixesAt(uri, 2);
    assert.equal(action.edit, undefined);
    const { edit } = await server.request<CodeAction>('codeAction/resolve', action);
    assert.equal(applied(text, edit!.changes![uri]), text.replace('1 2', '30000 2'));
  });

  it('drops a running analysis at an edit, and clears all on closing', async () => {
    const uri = await server.open('slow.ext', slowFile(3000));
    await server.waitFor('polyhedra/status', (it) => it.uri === uri && /rank 11/.test(it.blocks[0].text));
    const version = await server.edit(uri, STRIP);
    assert.equal((await settled(uri, version)).diagnostics.length, 4);
    await server.close(uri);
    await server.waitFor(
      'textDocument/publishDiagnostics',
      (it) => it.uri === uri && it.version === undefined,
    );
    assert.deepEqual(published(uri).at(-1).diagnostics, []);
  });

  it('shows when the budget cuts the analysis short, and turns it off at 0', async () => {
    await server.configure({ ...settings, analysis: { timeBudget: 0.05 } });
    const uri = await server.open('budget.ext', slowFile(3000));
    const { diagnostics, status } = await settled(uri);
    assert.deepEqual(
      diagnostics.map(({ code }) => code),
      ['analysis-incomplete'],
    );
    assert.match(status, /cut short$/);

    await server.configure({ ...settings, analysis: { timeBudget: 0 } });
    assert.deepEqual(await settled(await server.open('off.ine', STRIP)), {
      status: 'H-representation',
      diagnostics: [],
    });
  });
});
