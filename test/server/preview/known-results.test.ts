import assert from 'node:assert/strict';
import fs from 'node:fs';
import type { CodeLens } from 'vscode-languageserver/node';
import { write } from '../../../engine/format/write';
import { describeBriefly } from '../../../engine/polyhedron/describe';
import { recall } from '../../../engine/preview/recall';
import { Run } from '../../../engine/run';
import { STATUS_NOTIFICATION } from '../../../server/protocol';
import { convert, verify } from '../../engine/runs';
import { cube, cutCone } from '../../samples';
import { startSession, type Session } from '../commands/session';
import { until } from '../../until';
import { file } from '../../engine/preview/fixtures';

describe('a result of ours', () => {
  let session: Session;
  const start = async (settings = {}) =>
    (session = await startSession({ settings: { preview: { enabled: true, timeBudget: 50 }, ...settings } }));
  afterEach(() => session.end());

  const titles = async (uri: string) =>
    (await session.server.request<CodeLens[]>('textDocument/codeLens', { textDocument: { uri } })).map(
      ({ command }) => command!.title,
    );
  const lens = (uri: string, title: RegExp) =>
    until(`the lens ${title}`, async () => (await titles(uri)).find((each) => title.test(each)));
  /** Whether the very first status of a text is settled, which no analysis could be. */
  async function isTrusted(name: string, text: string) {
    const uri = await session.open(name, text);
    await session.server.waitFor(STATUS_NOTIFICATION, (status) => status.uri === uri);
    return !session.server.received(STATUS_NOTIFICATION).find((status) => status.uri === uri).blocks[0].busy;
  }
  // A square with its centre, and one corner twice.
  const SQUARE = file('V', '1 0 0; 1 2 0; 1 1 1; 1 0 2; 1 2 2; 1 2 2');

  it('is trusted by its text alone, with any line ends, until it is edited', async () => {
    await start();
    const text = await session.answer('computeSkeleton', await session.open('square.ext', SQUARE));
    assert.equal(await isTrusted('square.ine', text), true);
    assert.equal(await isTrusted('saved.ine', text.replaceAll('\n', '\r\n')), true);
    assert.equal(await isTrusted('edited.ine', text.replace(/^2 -1 0$/m, '2 1 0')), false);
    await lens(session.uriOf('square.ine'), /^4 vertices · bounded · dimension 2$/);
    await session.server.waitFor(
      STATUS_NOTIFICATION,
      ({ uri, blocks }) =>
        uri.endsWith('square.ine') && blocks[0].text === 'Polytope · dimension 2 · rank 2 of 2',
    );
    await session.end();
    await start();
    assert.equal(await isTrusted('copy.ine', text), false);
  });

  it('is trusted after Minimize and in a file, but not if it is rounded or floating', async () => {
    await start({ preview: { enabled: false } });
    const uri = await session.open('square.ext', SQUARE);
    assert.equal(await isTrusted('minimal.ext', await session.answer('minimize', uri)), true);
    for (const [name, value] of Object.entries({ decimals: 2, arithmetic: 'float' })) {
      const text = await session.answer('computeSkeleton', uri, { options: { [name]: value } });
      assert.equal(await isTrusted(`${name}.ine`, text), false);
    }
    await session.server.configure({ largestResultInEditor: 0.001 });
    const { outputs } = await session.run('computeSkeleton', await session.open('cube.ine', cube(8)));
    assert.equal(await isTrusted('cube.ext', fs.readFileSync(outputs[0].path!, 'utf8')), true);
  });

  it('never says "No preview", and tells its source the answer', async () => {
    await start({ preview: { enabled: true, timeBudget: 0.001 } });
    const source = await session.open('cuts.ext', cutCone(7));
    await lens(source, /^No preview within 0.001 s · Run in full · so far: acute cone of dimension 21/);
    const result = await session.open('cuts.ine', await session.answer('computeSkeleton', source));
    assert.deepEqual((await titles(source)).slice(0, 3), ['Compute skeleton', 'More…', '38,780 facets']);
    assert.deepEqual(await titles(result), ['Compute skeleton', 'More…', '38,780 facets · minimal']);
  });

  it('is drawn from its source, as it would be from its own rows', async () => {
    await start();
    const text = await session.answer('computeSkeleton', await session.open('cuts.ext', cutCone(5)));
    const [trusted, plain] = await Promise.all(
      [text, `* Edited.\n${text}`].map(async (each, index) => {
        const uri = await session.open(`${index}.ine`, each);
        const { scene } = await session.server.request('polyhedra/picture', { uri, block: 0 });
        const image = await session.server.request('polyhedra/rowImage', {
          uri,
          block: 0,
          row: 39,
          axes: scene.axes,
        });
        return [scene.parts, image].map((parts) =>
          parts.map(({ name, values }) => `${name} ${values}`).sort(),
        );
      }),
    );
    assert.ok(trusted[1].length > 0);
    assert.deepEqual(trusted, plain);
  });
});

describe("a result's other description, recalled from its source", () => {
  it('is the same set with the same counts as a conversion gives, whatever the source repeats', async () => {
    let seed = 1;
    const below = (count: number) => (seed = (seed * 48271) % 2147483647) % count;
    for (let sample = 0; sample < 300; sample++) {
      const [representation, variables] = [sample % 2 ? 'H' : 'V', 1 + below(3)];
      const lead = () => BigInt(below(representation === 'H' ? 3 : 2));
      const rows = Array.from({ length: 1 + below(9) }, () => [
        lead(),
        ...Array.from({ length: variables }, () => BigInt(below(4) - 1)),
      ]);
      const source = { representation, variables, rows, linearity: below(4) === 0 ? [0] : [] };
      const conversion = await convert(source);
      const result = conversion.toPolyhedron();
      const { dimension, rowCount: resultRows } = conversion;
      const origin = { source: { name: 'a', text: write(source) }, isMinimal: false, dimension, resultRows };
      const recalled = await recall(origin, () => result, new Run());
      assert.equal(describeBriefly(recalled), describeBriefly(await convert(result)), origin.source.text);
      assert.ok((await verify(recalled.toPolyhedron(), result)).same, origin.source.text);
    }
  });
});
