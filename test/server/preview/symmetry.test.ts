import assert from 'node:assert/strict';
import { generate, write } from '../../../engine';
import { startServer } from '../lsp-client';
import { until } from '../../until';

describe('symmetry in the previews', () => {
  let server;
  before(
    async () => (server = await startServer({ richClient: false, settings: { 'preview.timeBudget': 50 } })),
  );
  after(() => server.stop());

  const about = (uri, more = {}) => ({ textDocument: { uri }, ...more });
  const lens = (uri, title) =>
    until(`the lens ${title}`, async () =>
      (await server.request('textDocument/codeLens', about(uri))).find(({ command }) =>
        title.test(command.title),
      ),
    );

  it('gives the order of the group, and the kinds of facet with their counts', async () => {
    const uri = await server.open('cut.ext', write(generate({ family: 'cut-polytope', size: 5 })));
    const { command } = await lens(uri, /kinds/);
    assert.equal(command.title, 'group of order 1,920 · 2 kinds of facet: 40 + 16');
    const { summary } = await server.request('workspace/executeCommand', command);
    assert.equal(summary, '2 orbits · 56 facets · group of order 1,920');
    const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
    const hints = await server.request('textDocument/inlayHint', about(uri, { range }));
    assert.match(hints.at(-1).label, /^⇒ 40 like .*; {2}16 like /);
  });

  it('tells in a hover which rows are alike', async () => {
    const uri = await server.open(
      'kite.ext',
      'V-representation\nbegin\n4 3 integer\n1 0 0\n1 1 0\n1 2 2\n1 0 1\nend\n',
    );
    await lens(uri, /group of order 2\b/);
    const hover = async (line) =>
      (await server.request('textDocument/hover', about(uri, { position: { line, character: 0 } }))).contents
        .value;
    assert.match(await hover(4), /like row 4\./);
    assert.match(await hover(5), /No symmetry takes it to another row/);
  });
});
