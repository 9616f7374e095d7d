import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { check, convert, generate, orbits, parse, read, write } from '../../../engine';
import { aligned } from '../../../engine/format/align';
import { runTask } from '../runs';

const SQUARE = 'V-representation\nbegin\n4 3 integer\n1 0 0\n1 1 0\n1 1 1\n1 0 1\nend\n';
const KITE = SQUARE.replace('1 1 1', '1 2 2');

async function answer(text, parameters = {}, { name = 'a.ext', operation = 'orbits' } = {}) {
  const { chunks } = await runTask({ operation, source: { name, text }, ...parameters });
  return Buffer.concat([...chunks]).toString();
}
const rowsOf = (text) => read(text).rows.map(String).sort();

describe('orbits', () => {
  const cut6 = write(generate({ family: 'cut-polytope', size: 6 }));

  it('gives the three kinds of facet of the cut polytope on 6 nodes', async () => {
    const { groupOrder, total, complete, orbits: kinds } = JSON.parse(await answer(cut6, { json: true }));
    assert.deepEqual([groupOrder, total, complete], ['23040', '368', true]);
    assert.deepEqual(
      kinds.map(({ size, incidence }) => [size, incidence]),
      [
        ['80', 24],
        ['96', 20],
        ['192', 15],
      ],
    );
  });

  it('writes a sound file that says what it is, and that no command takes for the set', async () => {
    const text = await answer(cut6);
    assert.match(text, /not the whole set: 3 orbits of 368 facets[^]*23040[^]*\* size 80, incidence 24\n/);
    for (const form of [text, aligned(Buffer.from(text), Infinity).toString()]) {
      assert.deepEqual(
        (await check(form)).map(({ code }) => code),
        ['up-to-symmetry'],
      );
      assert.equal(form.replace(/ +/g, ' ').replace(/^ /gm, ''), text);
    }
    const bare = text.replace(/ ?\*.*/g, '');
    assert.equal(parse(bare).blocks[0].polyhedron, undefined);
    for (const operation of ['compute', 'volume', 'import', 'orbits'])
      await assert.rejects(answer(bare, {}, { operation }), /a.ext is up to symmetry/);
    const json = await answer(cut6, { json: true });
    await assert.rejects(answer(json, {}, { name: 'a.json', operation: 'compute' }), /up to symmetry/);
    assert.throws(() => read(SQUARE.replace('begin', '* UP TO SYMMETRY\nbegin')), /up to symmetry/);
  });

  it('expands to the plain answer', async () => {
    const flat =
      'H-representation\nlinearity 1 1\nbegin\n4 4 integer\n1 -1 -1 -1\n0 1 0 0\n0 0 1 0\n0 0 0 1\nend';
    for (const text of [cut6, KITE, flat, 'begin\n1 2 integer\n-1 0\nend', 'begin\n1 3 integer\n0 1 0\nend'])
      assert.deepEqual(
        rowsOf(await answer(text, { expand: true }, { name: 'a' })),
        rowsOf(write(await convert(read(text)))),
      );
  });

  it("uses SymPol's group, and names the generator and row of a false one", async () => {
    const group = (lines) => `\npermutation group\n${lines}\n`;
    const { groupOrder, orbits: kinds } = JSON.parse(
      await answer(SQUARE + group('2\n1 2,3 4\n1 4,2 3\n1\n1'), { json: true }),
    );
    assert.deepEqual([groupOrder, kinds.length], ['4', 2]);
    assert.deepEqual(parse(SQUARE + group('1\n1 2 3\n0') + KITE).findings, []);
    await assert.rejects(answer(KITE + group('2\n2 4\n1 3\n0')), /Generator 2 is not a symmetry.* row \d/);
    await assert.rejects(answer(SQUARE + group('1\n1 5\n0')), /line 10 .*generator 1 names row 5/);
    await assert.rejects(answer(SQUARE + group('2\n1 3\n0')), /generator 2 has no cycle/);
    await assert.rejects(answer(SQUARE + group('1\n1 3\n2 4\n0')), /followed by no base/);
  });

  it("uses PANDA's maps", async () => {
    const text = 'Names:\nx y\nMaps:\ny x\n-x y\nReduced Vertices:\n1 1\n';
    const { groupOrder, total } = JSON.parse(await answer(text, { json: true }, { name: 'a.panda' }));
    assert.deepEqual([groupOrder, total], ['8', '4']);
  });

  describe('with a checkpoint', () => {
    const cut7 = generate({ family: 'cut-polytope', size: 7 });
    const listed = (found) => Array.from({ length: found.count }, (_, index) => found.orbit(index));
    const cacheBefore = process.env.XDG_CACHE_HOME;
    let folder, checkpoint, whole;

    async function stopMidway(options) {
      const controller = new AbortController();
      const onProgress = ({ unit, total }) => unit === 'orbits' && total > 0 && controller.abort();
      await assert.rejects(orbits(cut7, { ...options, signal: controller.signal, onProgress }), /Cancelled/);
    }
    before(async () => (whole = await orbits(cut7)));
    beforeEach(() => {
      process.env.XDG_CACHE_HOME = folder = mkdtempSync(path.join(tmpdir(), 'orbits-'));
      checkpoint = path.join(folder, 'state');
    });
    afterEach(() => {
      rmSync(folder, { recursive: true });
      if (cacheBefore) process.env.XDG_CACHE_HOME = cacheBefore;
      else delete process.env.XDG_CACHE_HOME;
    });

    it('shows a stopped search as incomplete, and resumes to the same answer', async () => {
      await stopMidway({ checkpoint });
      assert.match(readFileSync(checkpoint, 'utf8'), /^{"format":"polyhedra checkpoint","version":1,/);
      const part = await orbits(cut7, { checkpoint, soFar: true });
      assert.ok(!part.isComplete && part.count > 0 && part.total <= whole.total);
      assert.match(await answer(write(cut7), { checkpoint, soFar: true }), /^\* INCOMPLETE/);
      assert.deepEqual(listed(await orbits(cut7, { checkpoint })), listed(whole));
      assert.ok((await orbits(cut7, { checkpoint, soFar: true })).isComplete);
    });

    it('refuses, and leaves alone, what is not its own', async () => {
      await stopMidway({ checkpoint });
      const sound = readFileSync(checkpoint, 'utf8');
      await assert.rejects(orbits(read(cut6), { checkpoint }), /checkpoint of another input/);
      for (const [text, message] of [
        [SQUARE, /is not a checkpoint/],
        [sound.slice(0, -9), /damaged/],
        [sound.replace('"version":1', '"version":2'), /later version/],
      ]) {
        writeFileSync(checkpoint, text);
        await assert.rejects(orbits(cut7, { checkpoint }), message);
        assert.equal(readFileSync(checkpoint, 'utf8'), text);
      }
    });

    it('keeps one in the cache until the search has ended', async () => {
      const cache = path.join(folder, 'polyhedra/checkpoints');
      await assert.rejects(orbits(cut7, { resume: true, soFar: true }), /No stopped search/);
      assert.ok(!existsSync(cache));
      await stopMidway({ resume: true });
      assert.equal(readdirSync(cache).length, 1);
      assert.deepEqual(listed(await orbits(cut7, { resume: true })), listed(whole));
      assert.deepEqual(readdirSync(cache), []);
    });
  });
});
