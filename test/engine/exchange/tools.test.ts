import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { check, convert, exportTo, generate, parse, read, verify, volume, write } from '../../../engine';
import { applied } from '../format/fixtures';
import { useCommandLine } from '../cli/run-cli';
import { faultOf, rowsIn, warningsOf } from './reading';

const pathOf = (name: string) => path.join(__dirname, 'brought', name);
const brought = (name: string) => readFileSync(pathOf(name), 'utf8');
const generators = async (polyhedron) =>
  rowsIn(write(await convert(polyhedron)))
    .split('|')
    .sort()
    .join('|');

describe('files that people brought', () => {
  const { run } = useCommandLine();
  for (const [fileName, options, numerator, denominator = 1n] of [
    ['latte-rectangle.hrep', {}, 6n],
    ['bare-homogeneous-points.ext', { from: 'latte', rows: 'points' }, 6n],
    ['points-first-row-fits-size.txt', { rows: 'points' }, 5n, 2n],
    ['points.csv', {}, 4n],
    ['qhull-points.txt', {}, 3n],
    ['julia-fractions.ext', {}, 3n, 4n],
    ['matlab.m', {}, 1n],
    ['A-without-size.txt', { rhs: '1 1 0 0' }, 1n],
  ] as const) {
    it(`${fileName} has the volume ${numerator}/${denominator}`, async () => {
      const { value } = await volume(read(brought(fileName), { fileName, ...options }));
      assert.deepEqual(value, { numerator, denominator });
    });
  }

  it('qhalf-input.txt has its four vertices', async () => {
    assert.equal(await generators(read(brought('qhalf-input.txt'))), '1 0 0|1 0 9/2|1 5 0|1 5 2');
  });

  it('4ti2-cone.mat is read with the files beside it', () => {
    const { stdout, stderr } = run(['compute', pathOf('4ti2-cone.mat')]);
    assert.deepEqual(
      [rowsIn(stdout).split('|').sort(), stderr],
      [['0 1 0 2', '0 1 1 1', '0 3 0 1', '1 0 0 0'], ''],
    );
  });

  it('inf-bounds.ine has errors whose fixes remove the bounds', async () => {
    let text = brought('inf-bounds.ine');
    for (let fixes = 0; fixes < 2; fixes++)
      text = applied(text, parse(text).findings.find(({ code }) => code === 'bad-number')!.fixes![0].edits);
    assert.equal(await generators(read(text)), '0 0 -1|0 1 -1|1 0 4|1 2 4');
  });

  it('a bare matrix stays a cone, with a warning that names the other readings', () => {
    for (const [fileName, rows, other] of [
      ['bare-homogeneous-points.ext', '0 1 0 0|0 1 3 0|0 1 0 2|0 1 3 2', /--from latte --rows points/],
      ['points-first-row-fits-size.txt', '0 5 1|0 1 4', /as the first, give --rows points/],
    ] as const) {
      assert.equal(rowsIn(brought(fileName), { fileName }), rows);
      assert.match(warningsOf(brought(fileName), { fileName }).join(), other);
      assert.deepEqual(warningsOf(brought(fileName), { fileName, from: 'skeleton' }), []);
      assert.deepEqual(warningsOf(`* Inequalities:\n${brought(fileName)}`, { fileName }), []);
    }
    assert.equal(rowsIn('2 2\n5 1\n1 4', { from: 'skeleton', rows: 'points' }), '1 5 1|1 1 4');
    assert.equal(rowsIn('1 3\n5 1 2', { rows: 'points' }), '1 5 1 2');
  });
});

describe("other tools' matrices", () => {
  const mat = (sideFiles) => ({ fileName: 'a.mat', sideFiles });
  for (const [text, options, rows] of [
    ['2 3\n1 -1 0\n1 -1 -1\nlinearity 1 2\nnonnegative 1 2\n', {}, '=1 -1 -1|1 -1 0|0 0 1'],
    ['1 3\n1 -1 -1\nnonnegative 2 1 2\n', {}, '1 -1 -1|0 1 0|0 0 1'],
    ['2 3\n1 0 0\n3 2 0', { fileName: 'a.vrep.latte' }, '1 0 0|1 2/3 0'],
    ['1 2\n1 -1', mat({}), '=0 -1 1|0 1 0|0 0 1'],
    ['1 2\n1 -1', mat({ sign: '1 2\n-1 2' }), '=0 -1 1|0 -1 0'],
    ['1 2\n1 -1', mat({ rel: '1 1\n>', rhs: '1 1\n2', ub: '1 2\n* 3' }), '-2 1 -1|3 0 -1'],
    ['2 rbox 3 D2\n3\n0 0 first\n2 0\n0 3', {}, '1 0 0|1 2 0|1 0 3'],
    ['3\n2\n0 0\n2 0\n0 3', {}, '1 0 0|1 2 0|1 0 3'],
    ['2 3\n0 0\n2 0\n0 3', { from: 'qhull' }, '1 0 0|1 2 0|1 0 3'],
    ['3\n2\n1 0 -5\n0 -1 0', { from: 'qhalf' }, '5 -1 0|0 0 1'],
    ['2\n1\n1 1\n3 2\n1 0 -5\n0 -1 0', {}, '5 -1 0|0 0 1'],
    ['# mesh\nCOFF\n2 1 0\n0 0 1 255 0 0 1\n.5 0 0 0 0 0 1\n2 0 1 7', {}, '1 0 0 1|1 1/2 0 0'],
    ['4nOFF\n2\n1 0 0\n1 2 -4', {}, '1 -1/4 -1/2'],
    ['2\n1 0 0\n1 2', { from: 'off' }, '1 1 2'],
    [
      '{"rows":[[12345678901234567890123,0.1]],"variables":1,"representation":"H"}',
      {},
      '123456789012345678901230 1',
    ],
  ] as const) {
    it(`reads ${JSON.stringify(text.slice(0, 40))}`, () => assert.equal(rowsIn(text, options), rows));
  }

  for (const [text, options, fault] of [
    ['1 2\n1 1\nlinearity 1 2', { from: 'latte' }, /^3:13 There is no row 2/],
    ['1 2\n1 1\n2 2', { from: 'latte' }, /^3:1 .*more than/],
    ['99999999999 2\n1 1', { from: 'latte' }, /^1:1 .*limit/],
    ['1 2\n1 1', mat({ rel: '1 1\np' }), /In rel:2:1: .*"p"/],
    ['1 2\n1 1', mat({ sign: '1 1\n1' }), /needs 2/],
    ['2\n3\n0 0\n1 nan\n1 1', {}, /^4:3 .*missing/],
    ['2\n3\n0 0\n1 1', {}, /^1:1 .*ends after 4 numbers/],
    ['OFF\n1 1 0\n0 0 0\n3 0 0 1', {}, /^4:7 /],
    ['{"representation": "V", "variables": 1, "linearity": [2], "rows": [[1, 1]]}', {}, /^1:54 "linearity"/],
  ] as const) {
    it(`refuses ${JSON.stringify(text.slice(0, 40))}`, () => assert.match(faultOf(text, options), fault));
  }

  it('warns where the format leaves a choice', () => {
    assert.match(warningsOf('1 2\n1 -1', mat({})).join(), /no \.sign file/);
    assert.match(warningsOf('3\n3\n1 0 -5\n0 -1 0\n-1 0 0').join(), /--from qhalf/);
  });

  it('reads its own OFF, and warns of a mesh with a dent', async () => {
    const solid = generate({ family: 'cross', size: 3 });
    const mesh = await exportTo(solid, 'off');
    assert.ok((await verify(read(mesh), solid)).same);
    assert.deepEqual(warningsOf(mesh), []);
    assert.match(warningsOf(mesh.replace(/^0 0 1$/m, '3 0 1')).join(), /not enclose a convex/);
  });

  it('checks the geometry at the rows of the table, and offers no fix in our own syntax', async () => {
    const [finding, ...more] = await check('a,b\n0,0\n2,0\n\n1,0\n0,2', { rows: 'points' });
    assert.deepEqual(
      [finding.code, finding.range.start.line, finding.fixes, more],
      ['redundant-row', 4, undefined, []],
    );
  });

  it('opens the JSON that release 0.1.0 stored', async () => {
    const folder = path.join(__dirname, '../../promises/stored');
    const stored = (fileName: string) => read(readFileSync(path.join(folder, fileName)), { fileName });
    const names = readdirSync(folder).filter((name) => /-.*\.json$/.test(name));
    assert.equal(names.length, 6);
    for (const name of names) {
      const { representation, variables, linearity, rows } = JSON.parse(
        readFileSync(path.join(folder, name), 'utf8'),
      );
      const head = `${representation}-representation\nlinearity ${linearity.length} ${linearity.join(' ')}`;
      const twin = `${head}\nbegin\n${rows.length} ${variables + 1} real\n${rows.map((row) => row.join(' ')).join('\n')}\nend`;
      assert.deepEqual(stored(name), read(twin), name);
    }
    assert.ok((await verify(stored('prism-result.json'), stored('prism.ine'))).same);
    assert.throws(() => stored('check.json'), /Expected an object/);
  });
});
