import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  CancellationTokenSource,
  type CodeLens,
  type InlayHint,
  type MarkupContent,
} from 'vscode-languageserver/node';
import { GHOSTS, type AnswerOf } from '../../../server/protocol';
import { canListProcesses, childrenOf, signalAll } from '../../processes';
import { cutCone, endless } from '../../samples';
import { startServer, type LspClient } from '../lsp-client';
import { until } from '../../until';
import { cube, file, TRIANGLE } from '../../engine/preview/fixtures';
import { runTask } from '../../engine/runs';

describe('previews over the protocol', () => {
  let server: LspClient;
  // A busy machine must not spend the budget.
  const start = async (settings: Record<string, unknown> = {}, richClient = true) =>
    (server = await startServer({ richClient, settings: { 'preview.timeBudget': 50, ...settings } }));
  afterEach(() => server.stop());

  const lenses = async (uri: string) =>
    (await server.request<CodeLens[]>('textDocument/codeLens', { textDocument: { uri } })).map(
      ({ command }) => command!,
    );
  const titles = async (uri: string) => (await lenses(uri)).map(({ title }) => title);
  const lens = (uri: string, title: RegExp) =>
    until(`the lens ${title}`, async () => (await lenses(uri)).find((each) => title.test(each.title)));
  const hints = (uri: string, first = 0, last = 99) =>
    server.request<InlayHint[]>('textDocument/inlayHint', {
      textDocument: { uri },
      range: { start: { line: first, character: 0 }, end: { line: last, character: 99 } },
    });
  const labels = async (...range: Parameters<typeof hints>) =>
    (await hints(...range)).map(({ label }) => (label as string).trim().replace(/ +/g, ' '));
  const roles = (uri: string) =>
    until('roles', async () => (await labels(uri)).some((label) => /·/.test(label)));
  const picture = (uri: string, more = {}) =>
    server.request<AnswerOf<'polyhedra/picture'>>('polyhedra/picture', { uri, block: 0, ...more });
  const compute = (uri: string, given = {}, token?) =>
    server.request<{ outputs: { text: string }[] }>(
      'workspace/executeCommand',
      { command: 'polyhedra.computeSkeleton', arguments: [uri, given] },
      token,
    );

  it('sums up each block, beside the two commands', async () => {
    await start();
    const uri = await server.open('two.ine', cube(3) + file('V', '1 1 0 0; 1 0 1 0; 1 0 0 1'));
    assert.deepEqual((await lens(uri, /^3 facets · 1 equation$/)).arguments, [uri, { block: 1 }]);
    const all = await titles(uri);
    assert.ok(all.includes('8 vertices · bounded · dimension 3'));
    for (const title of ['Compute skeleton', 'More…'])
      assert.equal(all.filter((each) => each === title).length, 2);
  });

  it('sends the first rows as ghost text for the line of `end`', async () => {
    await start({ 'preview.resultRows': 2 });
    await server.open('cube.ine', cube(3));
    const { ghosts } = await server.waitFor(GHOSTS, (each) => each.ghosts.length > 0);
    assert.equal(ghosts[0].line, 9);
    assert.match(ghosts[0].text, /^⇒ \([01], [01], [01]\); +\([01], [01], [01]\) … and 6 more$/);
  });

  it('gives a plain client the ghost text as a hint, and no command that it lacks', async () => {
    await start({}, false);
    const uri = await server.open('half.ine', file('H', '-1 2'));
    assert.equal((await lens(uri, /^1 vertex/)).command, 'polyhedra.computeSkeleton');
    assert.deepEqual(await labels(uri, 4, 4), ['⇒ (1/2); ray (1)']);
    assert.ok(!(await titles(uri)).includes('More…'));
    assert.deepEqual(server.received(GHOSTS), []);
  });

  it('hints at the rows in the range asked for, with what they touch', async () => {
    await start();
    const uri = await server.open('triangle.ine', TRIANGLE);
    await roles(uri);
    assert.deepEqual(await labels(uri, 5, 6), ['#3 2x₁ + 3x₂ ≤ 1 facet · 2 vertices', '#4 x₁ ≤ 5 redundant']);
    const [hint] = await hints(uri, 5, 5);
    assert.deepEqual(hint.position, { line: 5, character: 7 });
    assert.deepEqual((hint.tooltip as MarkupContent).value.match(/^- .*/gm)?.sort(), [
      '- (0, 1/3)',
      '- (1/2, 0)',
    ]);

    await server.configure({ preview: { rowHints: ['number'] } });
    assert.deepEqual(await labels(uri, 5, 6), ['#3', '#4']);
  });

  it('never shows the preview of an earlier text, but keeps one through an edit to a comment', async () => {
    await start();
    const uri = await server.open('cube.ine', cube(3));
    await roles(uri);
    await server.edit(uri, `* A cube\n${cube(3)}`);
    assert.ok((await titles(uri)).includes('8 vertices · bounded · dimension 3'));

    await server.edit(uri, cube(40));
    assert.ok((await titles(uri)).includes('Computing the preview…'));
    assert.deepEqual(await labels(uri, 3, 3), ['#1 x₁ ≥ 0']);
    assert.ok('problem' in (await server.request<object>('polyhedra/previewText', { uri, block: 0 })));

    const version = await server.edit(uri, cube(3).replace('1 -1', '1 oops'));
    assert.deepEqual((await server.waitFor(GHOSTS, (each) => each.version === version)).ghosts, []);
    assert.deepEqual(
      (await titles(uri)).filter((title) => /vertices|preview|picture/.test(title)),
      [],
    );
  });

  it('ends on the last of many rapid edits', async () => {
    await start();
    const uri = await server.open('segment.ine', TRIANGLE);
    for (let end = 1; end <= 200; end++) {
      await server.edit(uri, file('H', `${end} -1`));
      if (end % 50 === 0) await sleep(110);
    }
    await server.waitFor(GHOSTS, ({ version, ghosts }) => version === 201 && ghosts.length > 0);
    for (const { version, ghosts } of server.received(GHOSTS)) {
      if (version > 1 && ghosts.length > 0) assert.equal(ghosts[0].text, `⇒ (${version - 1});  ray (−1)`);
    }
  });

  it('says when the budget is spent, offers the full run, and tries again with more', async () => {
    await start({ 'preview.timeBudget': 0.001 });
    const uri = await server.open('cuts.ext', cutCone(7));
    assert.equal(
      (await lens(uri, /^No preview within 0.001 s · Run in full/)).command,
      'polyhedra.computeSkeleton',
    );
    await server.configure({ preview: { timeBudget: 60, rowHints: [] } });
    await lens(uri, /^38,780 facets/);
  });

  it('stops at the memory cap', async () => {
    await start({ 'preview.maxMemory': 128 });
    await lens(await server.open('cube.ine', cube(40)), /^No preview within its memory cap/);
  });

  it('says so when its process is killed, and works again after an edit', async function () {
    if (!canListProcesses) this.skip();
    await start();
    const uri = await server.open('long.ext', endless());
    await until('the lens to tell of the kill', async () => {
      signalAll(childrenOf(server.pid), 'SIGKILL');
      await sleep(300);
      return (await titles(uri)).some((title) => title.startsWith('No preview: The engine stopped'));
    });
    await server.edit(uri, TRIANGLE);
    await lens(uri, /^3 vertices/);
  });

  it('waits for a commanded run', async () => {
    await start({}, false);
    const cancellation = new CancellationTokenSource();
    const long = await server.open('long.ext', endless());
    const run = compute(long, {}, cancellation.token).catch(() => {});
    await lens(long, /^The preview waits for the running command$/);
    const uri = await server.open('cube.ine', cube(3));
    // Time enough for a preview that did not wait.
    await sleep(1000);
    assert.ok((await titles(uri)).includes('The preview waits for the running command'));
    cancellation.cancel();
    await run;
    await lens(uri, /^8 vertices/);
  });

  it('hands Compute skeleton the bytes of a real run, but only for the same options', async () => {
    // A real run refuses this setting, which previews do not use.
    await start({ threads: 1000, 'preview.rowHints': [] }, false);
    const text = cube(14);
    const uri = await server.open('cube.ine', text);
    await lens(uri, /^16,384 vertices/);
    const real = await runTask({ operation: 'compute', source: { name: 'cube.ine', text } });
    const expected = Buffer.concat([...real.chunks]).toString();
    assert.equal((await compute(uri)).outputs[0].text, expected);
    assert.equal((await compute(uri)).outputs[0].text, expected);
    await assert.rejects(
      compute(uri, { options: { order: 'maxindex', algorithm: 'ddm' } }),
      /threads must be/,
    );
  });

  it('says that a floating-point preview is approximate, and keeps its picture exact', async () => {
    await start({ arithmetic: 'float' });
    const uri = await server.open('triangle.ine', TRIANGLE);
    await lens(uri, /^3 vertices.* · approximate$/);
    const answer = await picture(uri);
    assert.ok(answer && 'scene' in answer && answer.scene.parts.some(({ label }) => label === '(0, 1/3)'));
  });

  it('shows nothing and takes no process when turned off', async () => {
    await start({ 'preview.enabled': false });
    const uri = await server.open('long.ext', endless());
    await lens(uri, /^rank/);
    assert.deepEqual(await labels(uri), []);
    assert.deepEqual(
      (await titles(uri)).filter((title) => /facets|preview/.test(title)),
      [],
    );
    // That of the findings. A preview of this file would still be holding another.
    if (canListProcesses) assert.equal(childrenOf(server.pid).length, 1);
    await server.configure({ preview: { enabled: true, timeBudget: 50 } });
    await lens(uri, /^Computing the preview/);
  });

  it('serves a picture, or the reason why there is none', async () => {
    await start();
    const uri = await server.open('cube.ine', cube(4));
    const answer = await picture(uri, { variables: [3, 0] });
    assert.ok(answer && 'scene' in answer);
    assert.deepEqual(
      answer.scene.axes.map(({ name }) => name),
      ['x₄', 'x₁'],
    );
    await server.edit(uri, cube(4).replace('1 -1', '1 oops'));
    assert.match(
      JSON.stringify(await picture(uri)),
      /"version":2,"problem":"No picture while line 8 has an error/,
    );
    assert.equal(await picture('file:///not-open.ine'), null);
  });

  it('gives the formula of a row at the cursor that is too wide for a hint', async () => {
    await start({ 'preview.enabled': false, 'analysis.timeBudget': 0 });
    const uri = await server.open('wide.ine', file('H', `7 ${'0 '.repeat(2999)}-2`));
    const { formula } = await server.request('polyhedra/locate', {
      uri,
      position: { line: 3, character: 0 },
    });
    assert.equal(formula, '2x₃₀₀₀ ≤ 7');
  });

  it('maps between places and rows, also where rows share a line or come from `nonnegative`', async () => {
    await start();
    const uri = await server.open(
      'wrapped.ine',
      'H-representation\nnonnegative\nbegin\n2 2 rational\n3 -1  4 -1\nend\n',
    );
    const locate = (line: number, character: number) =>
      server.request('polyhedra/locate', { uri, position: { line, character } });
    assert.deepEqual(await Promise.all([locate(4, 2), locate(4, 7), locate(2, 0)]), [
      { block: 0, row: 0, formula: 'x₁ ≤ 3' },
      { block: 0, row: 1, formula: 'x₁ ≤ 4' },
      { block: 0 },
    ]);
    const startOf = async (row: number) =>
      (await server.request<AnswerOf<'polyhedra/rowRange'>>('polyhedra/rowRange', { uri, block: 0, row }))
        ?.start;
    assert.deepEqual(
      [await startOf(1), await startOf(2)],
      [
        { line: 4, character: 6 },
        { line: 1, character: 0 },
      ],
    );
  });
});
