import assert from 'node:assert/strict';
import { rowsOf } from '../../samples';
import { block } from '../cli/run-cli';
import { runTask } from '../runs';

const source = (representation: 'H' | 'V', rows: string[], before = '', after = '') => ({
  name: representation === 'H' ? 'a.ine' : 'b.ext',
  text: block(representation, rows, before, after),
});
const TRIANGLE = ['0 1 0', '0 0 1', '5 -2 -3'];

async function answer(task) {
  // A task must survive the trip to another process.
  return Buffer.concat([...(await runTask(JSON.parse(JSON.stringify(task)))).chunks]).toString();
}

describe('tasks', () => {
  it('take the block at the cursor, and only its notes', async () => {
    const text = block('H', ['0 1', '1 -1'], '', 'nonsense') + block('H', ['0 1', '2 -1']);
    const notes = [];
    const { chunks, ending } = await runTask(
      { operation: 'compute', source: { name: 'a.ine', text, line: 10 } },
      { onNote: (note) => notes.push(note) },
    );
    assert.deepEqual(
      [rowsOf(Buffer.concat([...chunks]).toString()), ending, notes],
      [['1 0', '1 2'], '.ext', []],
    );
  });

  it('give incidence and adjacency in JSON, counted from 1', async () => {
    const relations = ['incidence', 'input-incidence', 'output-adjacency', 'input-adjacency'] as const;
    const json = JSON.parse(
      await answer({
        operation: 'compute',
        source: source('H', [...TRIANGLE, '9 -1 0']),
        relations,
        json: true,
      }),
    );
    const tight = Object.fromEntries(json.rows.map((row, index) => [row.join(' '), json.incidence[index]]));
    assert.deepEqual(tight, { '1 0 0': [1, 2], '1 5/2 0': [2, 3], '1 0 5/3': [1, 3] });
    assert.deepEqual(
      json.inputIncidence.map((set) => set.length),
      [2, 2, 2, 0],
    );
    assert.deepEqual(
      [json.outputAdjacency, json.inputAdjacency],
      [
        [
          [2, 3],
          [1, 3],
          [1, 2],
        ],
        [[2, 3], [1, 3], [1, 2], []],
      ],
    );
  });

  it('say which rows minimize removed, also those of nonnegative', async () => {
    const text = await answer({
      operation: 'minimize',
      source: source('H', ['-1 1 0', '1 -1 0', '7 -1 0'], 'nonnegative'),
    });
    assert.match(text, /removed: 2 3 x1>=0\n\* Rows that became equations: 1\n/);
    assert.deepEqual(rowsOf(text), ['-1 1 0', '0 0 1']);
  });

  it("project by an argument, or else by the file's option", async () => {
    const file = source('H', TRIANGLE, '', 'eliminate 1 1');
    assert.deepEqual(rowsOf(await answer({ operation: 'project', source: file })), ['0 1', '5 -3']);
    assert.deepEqual(rowsOf(await answer({ operation: 'project', source: file, keep: [1] })), [
      '0 1',
      '5 -2',
    ]);
  });

  const volumes: [string[], string][] = [
    [TRIANGLE, '25/12\n2.08333333333333\ndimension 2\n'],
    [['0 1 0'], 'unbounded\nInfinity\ndimension 2: the set is unbounded\n'],
    [[...TRIANGLE, '0 -1 0'], '0\n0\ndimension 1: the set is flat in 2 variables\n'],
    [['-1 0 0'], '0\n0\ndimension -1: the set is empty\n'],
  ];
  for (const [rows, expected] of volumes) {
    it(`give the volume of ${rows.join(', ')}`, async () => {
      assert.equal(await answer({ operation: 'volume', source: source('H', rows) }), expected);
    });
  }

  it('stay exact outside compute, whatever the settings say', async () => {
    const options = { arithmetic: 'float', tolerance: 0.5 } as const;
    assert.match(await answer({ operation: 'volume', source: source('H', TRIANGLE), options }), /^25\/12\n/);
  });

  it("optimize an argument, or else the file's objective", async () => {
    const file = source('H', TRIANGLE, '', 'maximize 1 1 0');
    assert.match(
      await answer({ operation: 'optimize', source: file }),
      /^7\/2\npoint: \(5\/2, 0\)\ntight rows: 2 3\n/,
    );
    assert.match(
      await answer({ operation: 'optimize', source: file, minimize: '0 0.5 -1/5' }),
      /^-1\/3\npoint: \(0, 5\/3\)\n/,
    );
  });

  it('give multipliers for the rows as they are written, and say when there are more optimal points', async () => {
    const task = {
      operation: 'optimize',
      source: source('H', ['0 1 0', '0 0 1', '1.5 -0.5 0', '2 0 -1']),
      maximize: '0 1 0',
    };
    assert.match(
      await answer(task),
      /\nthe optimum is not unique: .* from \(3, 0\) to \(3, 2\) is optimal\nmultipliers: .*minus.*\n {2}row 3: 2\n$/,
    );
    assert.match(
      await answer({ ...task, all: true }),
      /maximum, 3\.\nV-representation\nbegin\n2 3 \w+\n1 3 [02]\n1 3 [02]\nend/,
    );
  });

  it('name an unbounded or an empty program', async () => {
    const maximize = '0 1';
    assert.match(
      await answer({ operation: 'optimize', source: source('H', ['0 1']), maximize }),
      /^unbounded\nray: \(1\)\n/,
    );
    const clashing = source('H', ['-2 1', '9 1', '1 -1']);
    assert.equal(
      await answer({ operation: 'optimize', source: clashing, maximize }),
      'empty\nrows that clash: 1 3\n',
    );
  });

  it('give a witness when sets differ', async () => {
    const task = (corner: string) => ({
      operation: 'verify',
      source: source('H', TRIANGLE),
      other: source('V', ['1 0 0', '1 5/2 0', corner]),
    });
    assert.equal(await answer(task('1 0 5/3')), 'same\n');
    assert.match(
      await answer(task('1 0 2')),
      /^different\nwitness: the point \(0, 2\)\ninside: the second.*\noutside: the first.*\(row 3\)\ncontainment: the first set lies in the second\n$/,
    );
  });

  it("take another tool's file directly", async () => {
    const source = { name: 'a', text: 'DIM = 1\nCONV_SECTION\n1\n8\nEND' };
    assert.match(await answer({ operation: 'volume', source }), /^7\n/);
  });

  const refusals: [object, RegExp][] = [
    [{ operation: 'project' }, /--keep or --eliminate/],
    [{ operation: 'project', keep: [1], eliminate: [2] }, /not both/],
    [{ operation: 'project', keep: [3] }, /x3/],
    [{ operation: 'optimize' }, /no objective/],
    [{ operation: 'optimize', maximize: '1 2' }, /needs 3 numbers.* has 2/],
    [{ operation: 'optimize', maximize: '0 1 y' }, /"y" is not a number/],
    [{ operation: 'optimize', maximize: '0 1,5' }, /needs 3 numbers/],
    [{ operation: 'compute', options: { order: 'best' } }, /order must be one of/],
  ];
  for (const [task, message] of refusals) {
    it(`refuse ${JSON.stringify(task)}`, () =>
      assert.rejects(answer({ source: source('H', TRIANGLE), ...task }), { kind: 'usage', message }));
  }
});
