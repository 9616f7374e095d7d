import assert from 'node:assert/strict';
import { needs, runPeer } from '../../peers/peers';
import { isSameSet, randomIntegers } from '../geometry/samples';
import { answer, lines, reading } from './model-reading';

/** In free MPS, without what solvers disagree on: a constant in the objective, and a negative upper bound alone. */
function randomModel(seed: number): string {
  const random = randomIntegers(seed * 7919);
  const pick = (items) => items[(random(500) + 500) % items.length];
  const [rows, columns] = [
    ['a', 'b', 'c'],
    ['x', 'y', 'z'],
  ];
  const boundsOf = (column) =>
    pick([
      [],
      ['FR'],
      ['MI', 'UP 2'],
      ['LO -2.5'],
      ['UP 3'],
      ['LO -4', 'UP -1'],
      ['FX 1'],
      ['PL'],
      ['BV'],
      ['LI -1', 'UI 4'],
    ]).map((bound) => ` ${bound.slice(0, 2)} set ${column}${bound.slice(2)}`);
  return lines(
    'NAME random\nROWS\n N cost',
    ...rows.map((row) => ` ${pick(['L', 'L', 'G', 'G', 'E'])} ${row}`),
    'COLUMNS',
    ...columns.flatMap((column) => ['cost', ...rows].map((row) => ` ${column} ${row} ${random(8) / 2 || 1}`)),
    'RHS',
    ...rows.map((row) => ` set ${row} ${random(3)}`),
    'RANGES',
    ...rows.flatMap((row) => (random(1) === 0 ? [] : [` set ${row} ${random(12)}`])),
    'BOUNDS',
    ...columns.flatMap(boundsOf),
    'ENDATA',
  );
}

describe('GLPK', () => {
  needs('glpsol');

  function solved(text: string, flag: string) {
    const flags = [
      '--nomip',
      '--nopresol',
      '--exact',
      '-o',
      'a.report',
      '--wlp',
      'a.lp',
      '--wmps',
      'a.mps',
      flag,
    ];
    const { files } = runPeer('glpsol', 'a.model', text, flags);
    const [, status, value] = /Status: +(\w+)[^]*?Objective: .*= (\S+)/.exec(files.report)!;
    return {
      ...files,
      optimum:
        status === 'OPTIMAL' ? Number(value).toFixed(5) : status === 'UNBOUNDED' ? 'unbounded' : 'empty',
    };
  }

  async function ourOptimum(text: string) {
    const [first] = (await answer('optimize', text, 'file')).split('\n');
    const [numerator, denominator = 1] = first.split('/').map(Number);
    return Number.isNaN(numerator) ? first : (numerator / denominator).toFixed(5);
  }

  it('agrees about seeded models, as free MPS, fixed MPS, LP and our export', async () => {
    const kinds = new Set();
    for (let seed = 1; seed <= Number(process.env.SAMPLES ?? 40); seed++) {
      const model = randomModel(seed);
      const { optimum, lp, mps } = solved(model, '--freemps');
      for (const text of [model, lp, mps]) assert.equal(await ourOptimum(text), optimum, text);
      assert.ok(await isSameSet(reading(mps).polyhedron, reading(model).polyhedron), mps);
      assert.equal(
        solved(await answer('export', model, 'file', { to: 'lp' }), '--lp').optimum,
        optimum,
        model,
      );
      kinds.add(optimum.replace(/.*\d/, 'finite'));
    }
    assert.equal(kinds.size, 3);
  }).timeout(0);
});
