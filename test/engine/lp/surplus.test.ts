import assert from 'node:assert/strict';
import { negated, primitive } from '../../../engine/linear/integers';
import { LinearProgram } from '../../../engine/lp/linear-program';
import { findSurplus } from '../../../engine/lp/surplus';
import { Meter } from '../../../engine/meter';
import { Run } from '../../../engine/run';
import { randomIntegers } from '../geometry/samples';

describe('the surplus generators of a subspace', () => {
  it('can all go, and no further one can, with and without opposite pairs', async () => {
    const meter = new Meter(new Run(), 'rows', 1);
    const size = 7;
    for (let seed = 1; seed <= 30; seed++) {
      const random = randomIntegers(seed * 101);
      const vector = (support) =>
        Array.from({ length: size }, (_, at) => BigInt(at < support ? random(2) : 0));
      const generators = [];
      for (let pair = 0; pair < (seed % 5) * 6; pair++) {
        const row = vector(1 + (seed % size));
        generators.push(row, negated(row));
      }
      while (generators.length < 45) {
        const [one, other] = [vector(size - (seed % 2)), vector(size - (seed % 2))];
        generators.push(
          one,
          other,
          one.map((entry, at) => -entry - other[at]),
        );
      }
      const gone = new Set();
      await findSurplus(generators.map(primitive), size, meter, (generator) => gone.add(generator));
      const program = new LinearProgram(generators, size, meter);
      for (const [index, generator] of generators.entries()) {
        const excluded = Uint8Array.from(generators, (_, other) =>
          Number(other === index || gone.has(other)),
        );
        assert.equal((await program.decompose(generator, excluded)).inside, gone.has(index), `seed ${seed}`);
      }
    }
  });
});
