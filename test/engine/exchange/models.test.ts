import assert from 'node:assert/strict';
import { answer, lines, reading, refuses } from './model-reading';

const MODEL = lines(
  'Maximize',
  ' obj: 3 x + 2 y',
  'Subject To',
  ' c1: x + y <= 4',
  ' c2: x + 3 y <= 6',
  'Bounds',
  ' 0 <= x <= 3',
  'End',
);

describe('CPLEX LP', () => {
  const model = (...body: string[]) => lines('min', 'st', ...body, 'end');

  it('gives the vertices and the maximum of a model, by its text alone', async () => {
    const vertices = (await answer('compute', MODEL, 'file')).match(/^1 .*/gm);
    assert.deepEqual(vertices?.sort(), ['1 0 0', '1 0 2', '1 3 0', '1 3 1']);
    assert.match(await answer('optimize', MODEL, 'file'), /^11\n/);
  });

  it('keeps the names and the objective through import', async () => {
    const imported = await answer('import', MODEL.replace('2 y', '2.5 y - 1'), 'model.lp');
    assert.match(imported, /^\* variables: x y$[^]*^end\nmaximize -1 3 5\/2\n$/m);
    assert.match(await answer('optimize', imported, 'model.ine'), /^21\/2\n/);
  });

  const readings: [string, string, RegExp?][] = [
    [
      model('2x + 1.5e1y', ' - x > -1 \\ why', '-y =< 2', 'bounds', 'x free', 'y Free'),
      'x + 15y ≥ −1; y ≥ −2',
    ],
    [
      model('r: -1 <= x - y <= 2.5', 'x + 1 = 3', 'bounds', 'x >= -Inf', '-infinity <= y <= +INF'),
      'x − y ≥ −1; x − y ≤ 5/2; x = 2',
    ],
    [
      model('x <= inf', '0 >= -1', 'c: >= -2', 'bounds', '5 >= x', 'x >= 1', 'y = 2'),
      '1 ≥ 0; 2 ≥ 0; x ≥ 1; x ≤ 5; y = 2',
    ],
    [
      model('a: x[1,b] + f(a,b) + bin', '  + end <= 1', 'bounds', ' end free', ' bin free'),
      'x[1,b] + f(a,b) + bin + end ≤ 1; x[1,b] ≥ 0; f(a,b) ≥ 0',
    ],
    [model('x <= 1e30'), 'x ≥ 0', /^3:6: .*no bound/],
    [
      model('x + y <= 9', 'Generals', ' x', 'Binary', 'y', 'semi-continuous', 'sos'),
      'x + y ≤ 9; x ≥ 0; y ≥ 0; y ≤ 1',
      /^4:1: Integer .* relaxed.*: x, y/,
    ],
    [model('bounds', 'x <= -1'), 'x ≥ 0; x ≤ −1', /^4:1: The set is empty/],
    [model('Lazy Constraints', 'x <= 2', 'User Cuts', 'x <= 1'), 'x ≤ 2; x ≥ 0', /^5:1: User cuts/],
    ['MAXIMIZE x\nSUCH THAT x <= 2', 'x ≤ 2; x ≥ 0', /cut short/],
    [`${model('x <= 2')}x <= 1`, 'x ≤ 2; x ≥ 0', /after "End"/],
    [model('x/2 <= 2'), '"x/2" ≤ 2; "x/2" ≥ 0', /one name/],
  ];
  for (const [text, rows, warning = /^$/] of readings) {
    it(`reads ${JSON.stringify(text)}`, () => {
      const read = reading(text, 'a.lp');
      assert.deepEqual([read.errors, read.rows], [[], rows]);
      assert.match(read.warnings.join(), warning);
    });
  }

  refuses('a.lp', [
    ['min\n x + [ x ^ 2 ] / 2\nst\nend', /^2:6: A quadratic term/],
    [model('c: x * y <= 1'), /^3:6: A quadratic term/],
    [model('c: b = 1 -> x <= 1'), /^3:10: An indicator/],
    [model('x <= 1', 'SOS', ' s: S1:: x:1'), /^4:1: The section "SOS"/],
    [model('x <= 1', 'Semis', ' x'), /^4:1: A semi-continuous/],
    [model('x <= 1', 'General Constraints', ' g: y = ABS ( x )'), /"General Constraints"/],
    ['Minimize multi-objectives\n a: x\nend', /Several objectives/],
    [model('x >= 2 y', '+ z >= 1'), /^3:8: .*variables stand on the left/],
    [model('x >= y'), /^3:6: .*variables stand on the left/],
    [model('x y <= 1'), /^3:3: Expected a sign/],
    [model('2(x + y) <= 1'), /^3:2: Expected a sign/],
    [model('1 <= x >= 0'), /same way/],
    [model('nan x <= 1'), /"nan"/],
    [model('x >= inf'), /^3:1: No number meets/],
    [model('bounds', 'x, y >= 0'), /no lists/],
    [model('bounds', 'x + y <= 1'), /one variable/],
    [model('1e99999 x <= 1'), /limit/],
    [
      model(`${Array.from({ length: 10_000 }, (_, at) => `x${at}`).join('+')} <= 1`),
      /limit of 10,000 columns/,
    ],
    ['/* model */\nmax: 3x + 2y;\nc1: x + y <= 4;', /lp_solve/],
    ['max: 3x + 2y;\nc1: x + y <= 4;', /lp_solve/],
  ]);
});

describe('MPS', () => {
  const model = (type: string, ...rest: string[]) =>
    lines('NAME a', 'ROWS', ' N cost', ` ${type} r`, 'COLUMNS', ' x cost 2 r 1', ...rest, 'ENDATA');
  const ranged = (type: string, range: string) =>
    model(type, 'RHS', ' r 5', 'RANGES', ` set r ${range}`, 'BOUNDS', ' FR b x');
  const bounded = (...bounds: string[]) =>
    model('L', 'RHS', ' s r Inf', 'BOUNDS', ...bounds.map((bound) => ` ${bound}`));
  const integer = (text: string) =>
    text.replace(/ x cost.*/, " m 'MARKER' 'INTORG'\n$&\n m 'MARKER' 'INTEND'");

  const readings: [string, string, RegExp?][] = [
    [ranged('L', '2'), 'x ≥ 3; x ≤ 5'],
    [model('E', 'RHS set', ' set r 2'), 'x = 2; x ≥ 0'],
    [ranged('L', '-2'), 'x ≥ 3; x ≤ 5'],
    [ranged('G', '-2'), 'x ≥ 5; x ≤ 7'],
    [ranged('E', '2D0'), 'x ≥ 5; x ≤ 7'],
    [ranged('E', '-2'), 'x ≥ 3; x ≤ 5'],
    [ranged('G', '0'), 'x = 5'],
    [ranged('E', '1e30'), 'x ≥ 5', /no bound/],
    [bounded('LO b x -1', 'UP b x 4.'), 'x ≥ −1; x ≤ 4'],
    [bounded('FX x .5'), 'x = 1/2'],
    [bounded('UP b x 4', 'MI b x'), 'x ≤ 4'],
    [bounded('UP x 4', 'PL x'), 'x ≥ 0'],
    [bounded('UP b x -4'), 'x ≤ −4', /^10:1: A negative upper bound/],
    [bounded('UP b x -4', 'LO b x -5'), 'x ≥ −5; x ≤ −4'],
    [bounded('BV b x'), 'x ≥ 0; x ≤ 1', /relaxed/],
    [bounded('LI b x 2', 'UI b x 3'), 'x ≥ 2; x ≤ 3', /relaxed/],
    [bounded('UP one x 4', 'UP two x 3'), 'x ≥ 0; x ≤ 4', /several sets/],
    [integer(bounded()), 'x ≥ 0; x ≤ 1', /between 0 and 1/],
    [integer(bounded('LO b x 2')), 'x ≥ 2', /^6:1: Integer .* relaxed[^]*: x\.$/],
    [model('N'), 'x ≥ 0', /^4:1: .*The objective is "cost"/],
  ];
  for (const [text, rows, warning = /^$/] of readings) {
    it(`reads ${JSON.stringify(text.slice(20))}`, () => {
      const read = reading(text);
      assert.deepEqual([read.errors, read.rows], [[], rows]);
      assert.match(read.warnings.join(), warning);
    });
  }

  it('reads the sense, the constant and the name of the objective', () => {
    const objective = (head: string, ...rest: string[]) =>
      reading(model('N', ...rest).replace('ROWS', `${head}ROWS`)).objective;
    assert.equal(objective(''), 'minimize 0 2');
    for (const head of ['OBJSENSE\n    MAX\n', 'OBJSENSE MAXIMIZE\n', 'OBJSENSE\nMAX\n'])
      assert.equal(objective(head), 'maximize 0 2');
    assert.equal(objective('OBJNAME\n r\n'), 'minimize 0 1');
    assert.equal(objective('', 'RHS', 'RHS cost 7'), 'minimize -7 2');
  });

  it('reads the fixed form, with blanks in names and names left blank', () => {
    const read = reading(
      lines(
        'NAME          MY FARM',
        'ROWS',
        ' N  PROFIT',
        ' L  MY LAND   $ in acres',
        'COLUMNS',
        '    RED RYE   PROFIT              -1   MY LAND              2',
        '    OATS      PROFIT              -1',
        '              MY LAND              3',
        'RHS',
        '              MY LAND             12',
        'BOUNDS',
        ' UP MY SET    RED RYE              4',
        'ENDATA',
      ),
    );
    assert.deepEqual([read.polyhedron?.names, read.objective], [['RED RYE', 'OATS'], 'minimize 0 -1 -1']);
    assert.deepEqual(read.polyhedron?.rows.map(String), ['12,-2,-3', '0,1,0', '4,-1,0', '0,0,1']);
  });

  refuses('a.mps', [
    [model('L', 'QUADOBJ', ' x x 2'), /^7:1: Quadratic terms \(QUADOBJ\)/],
    [model('L', 'QCMATRIX r', ' x x 2'), /^7:1: Quadratic terms/],
    [model('L', 'SOS', ' S1 SOS s 1'), /^7:1: Special ordered sets/],
    [model('L', 'INDICATORS', ' IF r x 1'), /^7:1: Indicator/],
    [model('L', " s 'MARKER' 'SOSORG'"), /SOSORG/],
    [bounded('SC b x 4'), /^10:2: A semi-continuous/],
    [bounded('UP b y 4'), /^10:7: There is no column "y"/],
    [model('L', ' y q 1'), /^7:4: There is no row "q"/],
    [model('L', ' x r 1'), /already/],
    [model('L', ' y r nan'), /"nan" is not a number/],
    [model('L', ' y r 1,5'), /decimal points/],
    [model('X'), /^4:2: A row is N, L, G or E/],
    [model('L').replace('ENDATA', ''), /cut short/],
  ]);
});
