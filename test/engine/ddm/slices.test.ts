import assert from 'node:assert/strict';
import { adjacentPairs } from '../../../engine/ddm/adjacent-pairs';
import { Meter } from '../../../engine/meter';
import { Run } from '../../../engine/run';

describe('the bit-sliced count', () => {
  // The cone over a cube in 7 dimensions. Each even vertex shares further rows with one far vertex alone, so
  // its neighbours just pass the count, however great its slack is.
  const [dimension, vertices, far] = [7, 128, 0b1111110];

  for (const slack of [2, 3, 4, 7, 8, 31, 32, 63, 255, 256]) {
    it(`finds just the adjacent pairs at a slack of ${slack}`, async () => {
      const further = slack - 1;
      const sets = Array.from({ length: vertices }, (_, vertex) => [
        ...Array.from({ length: dimension }, (_, bit) => 2 * bit + ((vertex >> bit) & 1)),
        ...Array.from(
          { length: vertex % 2 === 0 ? further : 0 },
          (_, row) => 2 * dimension + further * Math.min(vertex, vertex ^ far) + row,
        ),
      ]);
      const differences = [];
      await adjacentPairs(
        { sets, rowCount: 2 * dimension + further * vertices, dimension: dimension + 1 },
        new Meter(new Run(), 'rays', vertices),
        (first, second) => differences.push(first ^ second),
      );
      const edges = differences.filter((bits) => Number.isInteger(Math.log2(bits)));
      assert.equal(edges.length, (dimension * vertices) / 2);
      // A far pair has one of the cube's rows in common, and needs six rows in all.
      assert.equal(differences.length - edges.length, further >= 5 ? vertices / 4 : 0);
    });
  }
});
