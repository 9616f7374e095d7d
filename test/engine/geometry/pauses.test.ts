import assert from 'node:assert/strict';
import { generate } from '../../../engine/generate/generate';
import { independent, rowCone } from '../../../engine/geometry/row-cone';
import { spanOf } from '../../../engine/lp/span';
import { Meter } from '../../../engine/meter';
import { pausesOf } from '../eager-run';

describe('the chances to pause in elimination', () => {
  const cone = rowCone(generate({ family: 'simplex', size: 40 }));

  it('come with each row that is tested for independence', async () => {
    const rows = [...cone.generators.keys()];
    const pauses = await pausesOf((run) => independent(cone, rows, new Meter(run, 'rows', rows.length)));
    assert.ok(pauses.length >= rows.length);
  });

  it('come with each vector of a null space', async () => {
    const pauses = await pausesOf((run) =>
      spanOf([cone.generators[0]], cone.size, new Meter(run, 'rows', 1)),
    );
    assert.ok(pauses.length >= cone.size - 1);
  });
});
