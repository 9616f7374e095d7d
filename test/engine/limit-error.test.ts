import assert from 'node:assert/strict';
import { generate } from '../../engine/generate/generate';
import { write } from '../../engine/format/write';
import { LimitError } from '../../engine/limit-error';
import { runTask } from './runs';

describe('the advice at a limit', () => {
  const source = { name: 'cube.ine', text: write(generate({ family: 'cube', size: 40 })) };
  const remedies = (operation, options) =>
    runTask({ operation, source, options: { symmetry: false, ...options } }, { maxMemory: 100 }).then(
      () => assert.fail('It ended.'),
      (error) => error.remedies,
    );

  for (const [what, operation, options, expected] of [
    ['no other order when all have raced', 'compute', {}, ['maxMemory', 'mplrs']],
    ['auto after a named order', 'compute', { order: 'lexmax' }, ['maxMemory', 'order', 'mplrs']],
    ['no mplrs for floating point', 'compute', { arithmetic: 'float' }, ['maxMemory']],
    ['no mplrs for another operation', 'faces', {}, ['maxMemory']],
  ]) {
    it(`is ${what}`, async () => assert.deepEqual(await remedies(operation, options), expected));
  }

  it('is never more memory for rays at the ceiling', () => {
    const position = { unit: 'rows', done: 1, total: 2, rays: 1e7 };
    assert.deepEqual(new LimitError({ kind: 'kernel' }, position).remedies, []);
    assert.deepEqual(new LimitError({ kind: 'memory', amount: 4096 }, position).remedies, []);
    assert.deepEqual(new LimitError({ kind: 'memory', amount: 2048 }, position).remedies, ['maxMemory']);
  });

  it('is the orbits when symmetry was leading', () => {
    const position = { unit: 'orbits', done: 1, total: 2, alternatives: ['mplrs', 'orbits'] };
    const advised = (method) => new LimitError({ kind: 'time', amount: 1 }, { ...position, method }).remedies;
    assert.deepEqual([advised('symmetry'), advised('lexmin')], [['timeout', 'orbits'], ['timeout']]);
  });
});
