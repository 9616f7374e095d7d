import assert from 'node:assert/strict';
import type { CodeLens } from 'vscode-languageserver/node';
import { rowsOf, SEGMENT, TRIANGLE, TRIANGLE_VERTICES } from '../../samples';
import { startSession, type Session } from './session';

describe('the other commands of the server', () => {
  let session: Session;
  let triangle: string;
  before(async () => {
    session = await startSession();
    triangle = await session.open('triangle.ine', TRIANGLE);
  });
  after(() => session.end());

  const lensesOf = (uri: string) =>
    session.server.request<CodeLens[]>('textDocument/codeLens', { textDocument: { uri } });

  /** Runs the lens that an option gets, in the second block of a file. */
  async function clickLensOf(option: string, block = TRIANGLE) {
    const text = `${SEGMENT}${block}${option}\n`;
    const line = text.split('\n').length - 2;
    const uri = await session.open(`${option.replace(/\W/g, '_')}.ine`, text);
    const [lens, ...others] = (await lensesOf(uri)).filter(({ range }) => range.start.line === line);
    assert.deepEqual(others, []);
    const [target, given] = lens.command!.arguments!;
    return session.run(lens.command!.command.replace('polyhedra.', ''), target, given);
  }
  const textOf = async (option: string, block?: string) =>
    (await clickLensOf(option, block)).outputs[0].text!;

  it('offers Compute skeleton above each block that has no error', async () => {
    const uri = await session.open('blocks.ine', SEGMENT.replace('-1', '?') + TRIANGLE);
    const lenses = (await lensesOf(uri)).filter(({ command }) => command?.title === 'Compute skeleton');
    assert.deepEqual(
      lenses.map(({ range, command }) => [range.start.line, command?.arguments]),
      [[6, [uri, { block: 1 }]]],
    );
  });

  it('answers redund', async () => {
    const padded = TRIANGLE.replace('3 3 integer', '4 3 integer\n9 1 0');
    assert.deepEqual(rowsOf(await textOf('redund 0 0', padded)), rowsOf(TRIANGLE));
  });

  it('answers project and eliminate', async () => {
    assert.deepEqual(rowsOf(await textOf('project 1 1')), ['0 1', '3 -1']);
    assert.deepEqual(rowsOf(await textOf('eliminate 1 1')), ['0 1', '2 -1']);
  });

  it('answers volume, maximize and minimize', async () => {
    assert.match(await textOf('volume'), /^3\n/);
    assert.match(await textOf('maximize 0 1/2 0'), /^3\/2\n/);
    assert.match(await textOf('minimize 1 0 -1'), /^-1\n/);
  });

  for (const [option, ending] of Object.entries({
    incidence: '.ecd',
    input_incidence: '.icd',
    adjacency: '.ead',
    input_adjacency: '.iad',
  })) {
    it(`answers ${option} with the result and its ${ending} file`, async () => {
      const { outputs } = await clickLensOf(option);
      assert.deepEqual(
        outputs.map((output) => output.ending),
        ['.ext', ending],
      );
      assert.ok(outputs[1].text!.includes(`${ending.slice(1)}_file`));
    });
  }

  it('verifies one open document against another', async () => {
    const same = await session.open('same.ext', await session.answer('computeSkeleton', triangle));
    const larger = await session.open('larger.ine', TRIANGLE.replace('6 -2', '7 -2'));
    assert.match((await session.run('verify', triangle, { other: same })).summary, /same/i);
    assert.match((await session.run('verify', triangle, { other: larger })).summary, /differ/i);
    await assert.rejects(session.run('verify', triangle), /needs `other`/);
  });

  it('imports what it exported', async () => {
    const [exported] = (await session.run('export', triangle, { to: 'porta' })).outputs;
    assert.equal(exported.ending, '.ieq');
    const imported = await session.answer('import', session.uriOf('unsaved.ieq'), { text: exported.text });
    assert.deepEqual(rowsOf(imported), rowsOf(TRIANGLE));
  });

  it('warns of a column that no typed relation names, unless the columns are listed', async () => {
    const warningsOf = async (given) =>
      (await session.start('newPolyhedron', session.uriOf('new'), given).result).warnings;
    assert.match((await warningsOf({ inequalities: 'x2 >= 0' })).join(), /no relation names: x1/);
    assert.deepEqual(await warningsOf({ inequalities: 'x2 >= 0', variables: ['x2'] }), []);
  });

  it('makes a polyhedron from a recipe, or from inequalities', async () => {
    const place = session.uriOf('new');
    assert.equal(
      rowsOf(await session.answer('newPolyhedron', place, { recipe: { family: 'cross', size: 4 } })).length,
      16,
    );
    const typed = await session.answer('newPolyhedron', place, {
      inequalities: 'x >= 0, y >= 0, 2x + 3y <= 6',
    });
    assert.deepEqual(
      rowsOf(await session.answer('computeSkeleton', await session.open('new.ine', typed))),
      TRIANGLE_VERTICES,
    );
  });
});
