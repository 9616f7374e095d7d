import assert from 'node:assert/strict';
import { exportTo, fromArrays, parse, read } from '../../../engine';
import { isStillPacked } from '../../../engine/polyhedron/packed';
import { faultOf, rowsIn, warningsOf } from './reading';

const POINTS = { rows: 'points' } as const;
const TRIANGLE = '1 0 0|1 5/2 0|1 0 -4';
const SQUARE = '1 -1 0|1 0 -1|0 1 0|0 0 1';

describe('tables', () => {
  for (const [what, text, names] of [
    ['commas', '0,0\n2.5,0\n0,-4'],
    ['semicolons and decimal commas', 'a;b\r\n0;0\r\n2,5;0\r\n0;−4\r\n', 'a,b'],
    ['quoted decimal commas', '"a, ""big""",b\n"0","0"\n"2,5",0\n0,-4', 'a, "big",b'],
    ['blanks and decimal commas', '0 0\n2,5 0\n0 -4'],
    ['tabs, a title and empty rows', 'My points\n\na\tb\n0\t0\n\t\n5/2\t0\n0\t-4\n\t\n', 'a,b'],
    ['details above the header', 'sep=,\nExported,2024\na,b,\n0,0,\n2.5,0,\n0,-4,', 'a,b'],
    ['labels', 'name,a,b\nPoint 1,0,0\n**two**,2.5,0\n"c\nd",0,-4', 'a,b'],
    ["savetxt's header", '# a b\n0.0e+00 0.0e+00\n2.5e+00 0.0e+00\n0.0e+00 -4.0e+00', 'a,b'],
    ['Markdown', '```\n| a | b |\n|---|---|\n| 0 | 0 |\n| 2.5 | 0 |\n| 0 | -4 |\n```', 'a,b'],
    ["Julia's display", '3×2 Matrix{Rational{Int64}}:\n 0 0\n 5//2 0\n 0 -4'],
    ["MATLAB's display", 'P =\n\n 0 0\n 2.5000 0\n 0 -4'],
    ['a printed array', '[[ 0.   0. ]\n [ 2.5  0. ]\n [ 0.  -4. ]]'],
    ["an array's repr", 'array([[ 0. ,  0. ],\n [ 2.5,\n 0. ],\n [ 0. , -4. ]], dtype=float32)'],
    ['Python numbers', '[[np.float64(0.0), 0], [Fraction(5, 2), 0], [0, np.int64(-4)]]'],
    ['tuples', 'p = [(0, 0), (2.5, 0), (0, -4),]'],
    ["Julia's columns", "P = [[0, 0] [5//2, 0] [0, -4]]'"],
    ['a transpose', "P = [0 2.5 0; 0 0 ...\n -4]';"],
    ['JSON', '{"points": [[0, 0], ["5/2", 0], [0, -4]]}'],
  ]) {
    it(`reads points with ${what}`, () => {
      assert.equal(rowsIn(text, POINTS), TRIANGLE);
      assert.equal(read(text, POINTS).names?.join(), names);
      assert.deepEqual(warningsOf(text, POINTS), []);
    });
  }

  it('takes no first row of two whole numbers for a size line, above decimal commas', () => {
    for (const separator of [';', '\t']) {
      const text = 'x;y\n0;0\n2,5;0\n0;-4\n'.replaceAll(';', separator);
      assert.equal(rowsIn(text, {}), TRIANGLE);
    }
  });

  it('reads every encoding', () => {
    const text = 'Größe;Maß\n0;0\n2,5;0\n0;-4\n';
    for (const bytes of [
      Buffer.from(`\ufeff${text}`),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(text, 'latin1'),
    ]) {
      assert.equal(rowsIn(bytes, POINTS), TRIANGLE);
      assert.deepEqual(read(bytes, POINTS).names, ['Größe', 'Maß']);
    }
  });

  for (const [text, rows, warning] of [
    [',a,b\n0,0,0\n1,2.5,0\n2,0,-4', TRIANGLE, /label the rows/],
    [',0,1\n0,0,0\n1,2.5,0\n2,0,-4', TRIANGLE, /label the rows/],
    ['   a  b\n0  0  0\n1  2.5  0\n2  0  -4', TRIANGLE, /label the rows/],
    ['name,a,b\np,0,0\nq,2.5,0\nr,0,-4\nTotal,2.5,-4', TRIANGLE, /summary/],
    ['a,b,note\n0,0,x\n2.5,0,y\n0,-4,', TRIANGLE, /"note" is passed over/],
    ['a;b\n1.500;0,5', '1 1500 1/2', /thousands/],
    ['a;b\n1.500;2', '1 3/2 2', /decimals/],
    ['1,5\n2,7\n3,1\n4,0', '1 1 5|1 2 7|1 3 1|1 4 0', /counts the rows/],
    ['1 0\n1 2\n1 5', '1 1 0|1 1 2|1 1 5', /all 1s/],
    ['"a","b"\n"1",0,0\n"2",2.5,0\n"3",0,-4', TRIANGLE, /label the rows/],
    ['a;b\n1;2\n\nSource: a survey', '1 1 2', /footnote/],
    ['1,234\n2,345', '1 1 234|1 2 345', /separate 2 columns/],
    ['a\n1,5\n2,5', '1 1 5|1 2 5', /separate 2 columns/],
    ['a,b\n1,2\n#3,4', '1 1 2', /comment/],
  ] as const) {
    it(`warns of its choice in ${JSON.stringify(text)}`, () => {
      assert.equal(rowsIn(text, POINTS), rows);
      assert.match(warningsOf(text, POINTS).join(), warning);
    });
  }

  for (const [text, fault] of [
    ['a;b\n1,234;2', /^2:1 .*decimals or thousands/],
    ['a;b\n1,5;2.5', /^2:1 .*decimal comma/],
    ['a,b\n1,nan\n1,2', /^2:3 .*missing value/],
    ['nan,nan\n1,2', /^1:1 .*missing value/],
    ['a,b\n1,\n1,2\n3,4', /^2:2 .*empty/],
    ['1,oops\n1,2\n3,4', /^1:3 "oops"/],
    ['a,b\n$1,2\n$3,4', /^2:1 "\$1"/],
    ['a,b\n1,inf', /^2:3 Only a bound/],
    ['1,2,3\n4,5\n6,7,8', /^2:1 .*2 cells/],
    ['a,b\n"1,2\n3,4', /^2:1 .*never closed/],
    ['[[0 1 ... 8 9]\n [1 2 ... 9 0]]', /^1:7 .*left out/],
    ['[[0 1]\n ...\n [1 2]]', /^2:2 .*left out/],
    ['  a b\n0 1 2\n.. ... ...\n99 1 2', /^3:1 .*left out/],
    ['P = [1 - 2; 3 4]', /^1:8 /],
    ['P = [1 2; 3 4] * 2', /^1:16 .*formulas/],
    ['P = [1 2; 3 4]\nP(1,1) = 5', /^2:1 .*may change/],
    ['P = [1 2; 3 4]\nP = 2*P', /^2:5 /],
    ['P = [1 2; 3]', /^1:11 .*1 number/],
    ['a,b\n1,1e99999', /^2:3 .*limit/],
    [`${'1,'.repeat(10_001)}1`, /limit of 10,000 columns/],
    ['points = [eye(9999)]', /limit of 20,000,000/],
  ] as const) {
    it(`refuses ${JSON.stringify(text.slice(0, 40))}`, () => assert.match(faultOf(text, POINTS), fault));
  }

  it('asks what the rows are, unless the table says it', () => {
    for (const text of ['5,2\n3,4', 'a,b\n1,2', 'x,y,b\n1,2,3', '[[1, 2], [3, 4]]', 'A = [1 2; 3 4]'])
      assert.throws(() => read(text), { kind: 'input', message: /--rows/, missingOption: 'rows' });
    assert.equal(rowsIn('x,y\n1,2\n3,4', { fileName: 'a.csv' }), '1 1 2|1 3 4');
    assert.equal(rowsIn('kind,a,b\npoint,1,2\nray,0,1\nline,1,0'), '=0 1 0|1 1 2|0 0 1');
    assert.equal(rowsIn('a,b\n1,2,<=,3\n1,0,>=,-inf\n0,1,=,0.5'), '=1 0 -2|3 -1 -2|1 0 0');
    assert.equal(rowsIn('1,2,3\n0,1,inf', { rows: 'inequalities' }), '3 -1 -2|1 0 0');
    assert.equal(rowsIn('1,2,3', { rows: 'rays' }), '0 1 2 3');
  });

  it('takes b in any form', () => {
    for (const rhs of [
      '1 1 0 0',
      'b\n1\n1\n0\n0\n',
      '[1. 1.\n 0. 0.]',
      'b = [1; 1; 0; 0];',
      '4 1\n1\n1\n0\n0',
      '1 4\n1 1 0 0',
    ])
      assert.equal(rowsIn('1 0\n0 1\n-1 0\n0 -1', { rhs }), SQUARE, rhs);
    assert.match(faultOf('1 0\n0 1', { rhs: '1 2 3' }), /2 rows.*3 numbers/);
    assert.match(faultOf('1 0\n0 1', { rhs: '1\nnan' }), /In rhs:2:1/);
  });

  it('picks or names columns by variables, and never swaps names in silence', () => {
    assert.equal(rowsIn('t,a,b\n2024-01-01,1,2', { ...POINTS, variables: ['b', 'a'] }), '1 2 1');
    assert.deepEqual(read('1,2', { ...POINTS, variables: ['p', 'q'] }).names, ['p', 'q']);
    const ours = '* variables: p q\nbegin\n1 3 integer\n1 2 3\nend';
    assert.deepEqual(read(ours, { variables: ['r', 's'] }).names, ['r', 's']);
    assert.throws(() => read(ours, { variables: ['q', 'p'] }), /another column/);
    assert.throws(() => read(ours, { variables: ['r'] }), /1 name for 2/);
  });

  for (const [fileName, text, rows] of [
    ['a.m', '% box\nA = [eye(2); -eye(2)];\nb = [ones(2,1); zeros(2,1)];\nAeq = []; beq = [];', SQUARE],
    ['a.m', "A = [1, 0,\n 0, 1];\nb = [1 1]'; lb = [0 0]; ub = [Inf Inf];", SQUARE],
    ['a.m', 'Aeq = [[1 2], [3]]; beq = 4;', '=4 -1 -2 -3'],
    ['a.jl', 'using Polyhedra\nA = Rational{Int}[1//2 0\n 0 1]\nb = [1//2, 1]\nlb = zeros(2)', SQUARE],
    ['a.py', 'import numpy as np\nA = np.array([[1, 0],\n [0, 1]])\nb = np.array([1, 1])\nlb = 0', SQUARE],
    ['a.json', '{"A": [[1, 0], [0, 1]], "b": [1, 1], "lb": [0, 0]}', SQUARE],
  ]) {
    it(`reads the system ${JSON.stringify(text.slice(0, 40))}`, () => {
      for (const options of [{ fileName }, ...(text.includes('[[1 2]') ? [] : [{}])]) {
        assert.equal(rowsIn(text, options), rows);
        assert.deepEqual(warningsOf(text, options), []);
      }
    });
  }

  it('warns of what a script does beside its arrays', () => {
    assert.match(
      warningsOf('f = [1 1]; A = [1 1]; b = 1;\n[x, v] = linprog(f, A, b);').join(),
      /"f".*linprog/,
    );
    assert.match(warningsOf('A_ub = [[1, 1]]\nb_ub = [1]').join(), /x ≥ 0/);
    assert.match(faultOf('A = [1 1]; b = 1; Aeq = [1 0];'), /beq/);
  });

  it('reads what is exported as CSV', async () => {
    for (const polyhedron of [
      fromArrays({ points: [[1, '1/3']], names: ['=a', 'b,c'] }),
      fromArrays({ points: [[1, 2]], rays: [[0, 1]] }),
      fromArrays({ A: [[1, 2]], b: [3], Aeq: [[0, 1]], beq: [1], names: ['id', 'b'] }),
    ]) {
      const text = await exportTo(polyhedron, 'csv');
      assert.equal(rowsIn(text), rowsIn(await exportTo(polyhedron, 'json')), text);
      assert.deepEqual(read(text).names, polyhedron.names ?? ['x1', 'x2']);
    }
  });

  it('keeps a cloud packed', () => {
    const text = `x,y\n${Array.from({ length: 2000 }, (_, row) => `${row}.5,-${row}`).join('\n')}`;
    const cloud = parse(text).blocks[0].polyhedron!;
    assert.ok(isStillPacked(cloud));
    assert.deepEqual(cloud.rows[1999], [2n, 3999n, -3998n]);
  });
});

describe('fromArrays', () => {
  it('takes numbers as they print, bigints, strings and typed arrays', () => {
    assert.deepEqual(fromArrays({ points: [[0.1, 2n, '1/5'], new Float64Array([1e21, 0, -0])] }).rows, [
      [10n, 1n, 20n, 2n],
      [1n, 10n ** 21n, 0n, 0n],
    ]);
    assert.deepEqual(fromArrays({ A: [[1], [-1]], b: [Infinity, 2] }).rows, [
      [1n, 0n],
      [2n, 1n],
    ]);
  });

  it('names the place of a fault', () => {
    for (const [arrays, message] of [
      [{ points: [[1], [NaN]] }, /^points\[1\]: "NaN"/],
      [{ points: [[1], [1, 2]] }, /^points\[1\]: .*2 numbers/],
      [{ points: [1, 2] }, /^points\[0\]: /],
      [{ points: [[null]] }, /must be a number/],
      [{ A: [[1]] }, /A and b/],
      [{ A: [[1]], b: [1, 2] }, /2 numbers/],
      [{ A: [[1]], b: [1], points: [[1]] }, /either/],
      [{ points: [[1]], names: ['a', 'b'] }, /2 names/],
      [{ vertices: [[1]] }, /Unknown option/],
    ] as const)
      assert.throws(() => fromArrays(arrays as never), { kind: 'usage', message });
  });
});
