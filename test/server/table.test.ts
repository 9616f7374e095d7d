import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { readBounds } from '../../client/table/webview/bounds';
import { CLOSE_TABLE_NOTIFICATION, TABLE_REQUEST } from '../../server/protocol';
import { file } from '../engine/preview/fixtures';
import { cube, cutCone } from '../samples';
import { until } from '../until';
import { startSession, type Session } from './commands/session';

describe('Show as table', () => {
  let session: Session;
  before(
    async () => (session = await startSession({ settings: { preview: { enabled: false, timeBudget: 50 } } })),
  );
  after(() => session.end());

  const reply = (uri: string, question: object) =>
    session.server.request(TABLE_REQUEST, { uri, block: 0, question });
  async function ask(uri: string, { arrangement, ...question }) {
    const all = { sortBy: 'row', isDescending: false, bounds: {}, ...arrangement };
    const { answer, problem } = await reply(uri, { from: 0, count: 1000, ...question, arrangement: all });
    assert.equal(problem, undefined);
    return answer;
  }
  const page = (uri: string, arrangement = {}, more = {}) => ask(uri, { kind: 'page', arrangement, ...more });
  const formulas = async (...given: Parameters<typeof page>) =>
    (await page(...given)).rows.map(({ formula }) => formula);
  const searched = (uri: string) =>
    until('the searches', async () =>
      Object.values((await page(uri)).searches).every((state) => state === 'done'),
    );
  const close = (uri: string) => session.server.notify(CLOSE_TABLE_NOTIFICATION, { uri });

  it('sorts exactly, filters, rounds, copies and follows an edit', async () => {
    const near = `${10n ** 20n + 1n}/${3n * 10n ** 20n}`;
    const uri = await session.open('points.ext', file('V', `1 ${near} 0; 1 1.50 2; 3 1 -0.0; 0 -1 1`));
    const [long, decimal, third, ray] = [`(${near}, 0)`, '(1.50, 2)', '(1/3, 0)', 'ray (−1, 1)'];
    assert.deepEqual(await formulas(uri), [long, decimal, third, ray]);
    assert.deepEqual(await formulas(uri, { sortBy: 0 }), [ray, third, long, decimal]);
    assert.deepEqual(await formulas(uri, { sortBy: 'terms', isDescending: true }), [
      decimal,
      ray,
      long,
      third,
    ]);
    assert.deepEqual(await formulas(uri, { variable: { index: 1, isUsed: false } }), [long, third]);
    assert.deepEqual(await formulas(uri, { bounds: { terms: [2, null] } }), [decimal, ray]);
    assert.deepEqual(await formulas(uri, {}, { decimals: 2, from: 1, count: 2 }), [
      '(1.5, 2)',
      '≈ (0.33, 0)',
    ]);
    assert.equal(await ask(uri, { kind: 'position', row: 0, arrangement: { sortBy: 0 } }), 2);
    assert.equal(await ask(uri, { kind: 'copy', format: 'csv', from: 3 }), 'x1,x2,kind\n-1,1,ray\n');

    await session.server.edit(uri, `* variables: a b\n${file('H', '4 -2 -1; 0 1 0; 1 0 -1/2')}`);
    assert.deepEqual(await formulas(uri, { sortBy: 0 }), ['(1/2)b ≤ 1', 'a ≥ 0', '2a + b ≤ 4']);
    const copy = (format: string) => ask(uri, { kind: 'copy', format, count: 2 });
    assert.equal(await copy('text'), '2a + b ≤ 4\na ≥ 0\n');
    assert.equal(await copy('csv'), 'a,b,relation,bound\n2,1,<=,4\n1,0,>=,0\n');
    assert.match(await copy('latex'), /2 ?a \+ b & \\le & 4/);

    await session.server.edit(uri, file('H', '1 ?'));
    assert.match((await reply(uri, { kind: 'places', row: 0 })).problem, /^points.ext, line 4: /);
    await close(uri);
  });

  it("finds the same orbits and incidence through a result's source as from its rows, and as a file of orbits has", async () => {
    const source = await session.open('cuts.ext', cutCone(5));
    const [whole, orbits] = [
      await session.answer('computeSkeleton', source),
      await session.answer('computeOrbits', source),
    ];
    for (const [index, text] of [whole, `* Edited.\n${whole}`, orbits].entries()) {
      const uri = await session.open(`cuts-${index}.ine`, text);
      await searched(uri);
      const { rows } = await page(uri, { sortBy: 'incidence' });
      // The 10 pentagonal and the 30 triangle inequalities.
      const kinds = new Set(rows.map(({ incidence, orbitSize }) => `${orbitSize} of ${incidence}`));
      assert.deepEqual([...kinds], ['10 of 9', '30 of 11']);
      const { shownCount } = await page(uri, { bounds: { orbit: [rows[0].orbit, rows[0].orbit] } });
      assert.equal(shownCount, text === orbits ? 1 : 10);
      await close(uri);
    }
  });

  it('reads a large result from its file, and gives the source rows that a row touches until they are edited', async () => {
    await session.server.configure({ largestResultInEditor: 0.001 });
    const source = await session.open('cube.ine', cube(13));
    const [{ path: written }] = (await session.run('computeSkeleton', source)).outputs;
    const uri = session.uriOf(path.basename(written!));
    const { shownCount, rows } = await page(uri, {}, { from: 8190 });
    assert.deepEqual([shownCount, rows.length], [8192, 2]);
    const { answer, source: marked } = await reply(uri, { kind: 'places', row: 8191 });
    assert.equal(marked, source);
    assert.match(answer.touched.sentence, /^It touches 13 rows of cube.ine: /);
    const numbersAt = (text: string, { start }) =>
      text.split('\n')[start.line].trim().split(/\s+/).map(Number);
    const point = numbersAt(fs.readFileSync(written!, 'utf8'), answer.range);
    const slacks = answer.touched.ranges.map((range) =>
      numbersAt(cube(13), range).reduce((sum, entry, column) => sum + entry * point[column], 0),
    );
    assert.deepEqual(slacks, Array(13).fill(0));
    await session.server.edit(source, `\n${cube(13)}`);
    assert.equal((await reply(uri, { kind: 'places', row: 0 })).source, undefined);

    fs.appendFileSync(written!, '* Edited.\n');
    assert.deepEqual((await page(uri)).searches, { incidence: 'unasked', orbit: 'unasked' });
    await close(uri);
  });

  it('reads the bounds that people type', () =>
    assert.deepEqual(['3', '2 - 5', '1,000-', '>3', '<=3', 'x', ''].map(readBounds), [
      [3, 3],
      [2, 5],
      [1000, null],
      [4, null],
      [0, 3],
      undefined,
      undefined,
    ]));
});
