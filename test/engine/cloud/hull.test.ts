import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from '../../../engine/format/parse';
import { dot, primitive } from '../../../engine/linear/integers';
import { homogenise } from '../../../engine/polyhedron/cone';
import { knownZeros } from '../../../engine/polyhedron/convert';
import { isStillPacked } from '../../../engine/polyhedron/packed';
import { rowsOtherThan, withRows } from '../../../engine/polyhedron/thinned';
import { convert, minimize, volume } from '../runs';
import { cloudNames, cloudText, fileOf } from './samples';

const SEED = Number(process.env.POLYHEDRA_SEED ?? 20120);
const read = (text) => parse(text).blocks[0].polyhedron;
/** What thinning has left is not thinned again. */
const unthinned = (polyhedron) => withRows(polyhedron, [...polyhedron.rows.keys()]);
const rowsOf = (conversion) =>
  Buffer.concat([...conversion.rowText()])
    .toString()
    .split('\n')
    .sort();
const shapeOf = ({ linearityCount, pointCount, dimension, isWholeSpace }) => [
  linearityCount,
  pointCount,
  dimension,
  isWholeSpace,
];

describe('clouds, against the plain path', () => {
  for (const name of cloudNames) {
    it(name, async () => {
      const text = cloudText(name, SEED);
      const [packed, plain] = [read(text), unthinned(read(text))];
      const found = await convert(packed);
      const expected = await convert(plain, { order: 'random' });
      assert.deepEqual(rowsOf(found), rowsOf(expected));
      assert.deepEqual(shapeOf(found), shapeOf(expected));
      const rows = (conversion) => conversion.toPolyhedron().rows.map(String).sort();
      assert.deepEqual(rows(await convert({ ...plain })), rows(expected), 'from big integers');

      const zeros = knownZeros(found);
      const { inequalities } = homogenise(plain);
      for (let row = found.linearityCount; zeros && row < found.rowCount; row += 1 + (row >> 1)) {
        const ray = found.row(row);
        const touching = [...inequalities.keys()].filter((index) => dot(inequalities[index], ray) === 0n);
        assert.deepEqual(
          zeros(row).sort((a, b) => a - b),
          touching,
        );
      }

      assert.deepEqual(await volume(packed), await volume(plain));
      const [minimal, wanted] = [await minimize(packed), await minimize(plain)];
      // Huge numbers are first shortened, which takes every row.
      assert.ok(isStillPacked(packed) || /240|1e60|1e-?\d{3}/.test(name));
      assert.equal(minimal.dimension, wanted.dimension);
      const { linearity } = wanted.polyhedron;
      if (wanted.dimension >= 0 && linearity.length === 0) return assert.deepEqual(minimal, wanted);
      // Rows that differ by a line or an equation say the same, and many sets of rows clash.
      const left = plain.rows.filter((_, row) => !minimal.removed.includes(row)).map(primitive);
      assert.deepEqual(minimal.polyhedron.rows.map(String).sort(), left.map(String).sort());
      assert.deepEqual((await minimize(minimal.polyhedron)).removed, []);
      assert.deepEqual(rowsOf(await convert(minimal.polyhedron)), rowsOf(expected));
    });
  }

  it("gives a polygon's edges in the same order", async () => {
    for (const name of ['polygon', 'parabola', 'square', 'zero rows']) {
      const text = cloudText(name, SEED);
      const [found, expected] = [await convert(read(text)), await convert(unthinned(read(text)))];
      assert.deepEqual(found.toPolyhedron(), expected.toPolyhedron());
    }
  });

  it('leaves what is too degenerate for simplices to the method of the paper', async () => {
    const rows = Array.from({ length: 3 ** 8 }, (_, index) => [1, ...index.toString(3).padStart(8, '0')]);
    const packed = read(fileOf('V', [...rows, ...rows]));
    const found = await convert(packed);
    assert.notEqual(found.statistics.order, 'quickhull');
    assert.equal(found.rowCount, 16);
    const { removed } = await minimize(packed);
    const corners = [...rows.keys()].filter((row) => !rows[row].includes('1'));
    assert.deepEqual(rowsOtherThan(removed, 2 * rows.length), corners);
  });

  it('reads a large file through the command line, from a file and from a pipe', async () => {
    const text = `* ${'x'.repeat(5 << 20)}\n${cloudText('box', SEED)}`;
    const expected = await convert(read(text));
    const folder = mkdtempSync(join(tmpdir(), 'cloud-'));
    const cli = (file, input?) =>
      spawnSync(process.execPath, [join(__dirname, '../../../dist/cli.js'), 'compute', file], { input });
    try {
      writeFileSync(join(folder, 'cloud.ext'), text);
      for (const { stdout } of [cli(join(folder, 'cloud.ext')), cli('-', text)])
        assert.deepEqual(read(stdout.toString()).rows, expected.toPolyhedron().rows);
      assert.match(cli('-', Buffer.alloc(5 << 20, 1)).stderr.toString(), /binary/);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });

  it('leaves a named order to the method of the paper', async () => {
    const text = cloudText('box', SEED);
    assert.equal((await convert(read(text))).statistics.order, 'quickhull');
    assert.equal((await convert(read(text), { order: 'lexmin' })).statistics.order, 'lexmin');
    assert.notEqual((await convert(read(text), { algorithm: 'ddm' })).statistics.order, 'quickhull');
  });
});
