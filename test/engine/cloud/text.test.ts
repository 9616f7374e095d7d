import assert from 'node:assert/strict';
import { removeRows } from '../../../engine/format/edits';
import { readNumber } from '../../../engine/format/numbers';
import { parse } from '../../../engine/format/parse';
import { PlainLines } from '../../../engine/format/plain-lines';
import { primitive } from '../../../engine/linear/integers';
import { clearDenominators } from '../../../engine/linear/rational';
import { withRows } from '../../../engine/polyhedron/thinned';
import { randomIntegers } from '../geometry/samples';
import { analyseGeometry, check, convert, minimize } from '../runs';
import { cloudText, fileOf } from './samples';

const facets = async (polyhedron, options?) =>
  (await convert(polyhedron, options)).toPolyhedron().rows.map(String).sort();

describe('the text of a large matrix', () => {
  const next = randomIntegers(77);
  const SLIPS = [
    ...[
      '1.5',
      '2/3',
      '1e5',
      '1e99999',
      '3/0',
      '3/03',
      '1.',
      '.5',
      '+4',
      '−4',
      '-',
      '1-2',
      '1e',
      '1/2/3',
      '1.2.3',
      'x',
    ],
    ...[
      '7 8',
      '',
      '7 *note',
      '7#',
      '7,',
      '7,5',
      '7;',
      '7\u202f',
      '7\t',
      '7\r',
      '7\nend\n',
      '9'.repeat(500),
      '𝟙',
    ],
  ];
  const reading = (text) => {
    const { blocks, findings } = parse(text);
    const { matrix } = blocks[0].syntax;
    const spans = Array.from({ length: matrix.rowCount }, (_, row) => matrix.rowSpan(row));
    return JSON.stringify([findings.map(({ code, message, range }) => [code, message, range]), spans]);
  };

  for (const [style, entry, gap, lineBreak] of [
    ['whole numbers', () => next(1e9), ' ', '\n'],
    ['decimals and commas', () => (next(1e6) / 7).toExponential(3), ',', '\r\n'],
    ['fractions', () => `${next(1e4)}/${2000 + next(999)}`, '\t', '\r'],
    ['decimal commas', () => `${next(1e4)},${5000 + next(999)}`, ';', '\n'],
  ]) {
    it(`reads the same with and without the kernel: ${style}`, () => {
      const rows = Array.from({ length: 4000 }, () => [1, entry(), entry(), entry()]);
      for (const slips of [
        [],
        SLIPS.filter((slip) => !slip.includes('end')),
        ...SLIPS.filter((_, at) => at % 10 === 1).map((slip) => [slip]),
      ]) {
        const lines = rows.map((row) => row.join(gap));
        slips.forEach((slip, at) => (lines[900 + 100 * at] = rows[at].with(2 + (at % 2), slip).join(gap)));
        const text = ['V-representation', 'begin', '4000 4 real', ...lines, 'end'].join(lineBreak);
        const quickly = reading(text);
        const { of } = PlainLines;
        let wasAsked = false;
        PlainLines.of = (...given) => void (wasAsked = of(...given) !== undefined);
        try {
          assert.ok(reading(text) === quickly, slips.join(' '));
        } finally {
          PlainLines.of = of;
        }
        assert.ok(wasAsked);
      }
    });
  }

  it('gives every spelling of a number its exact value', async () => {
    const SPELLINGS = [
      ...[
        '1',
        '+1',
        '1.',
        '1.000',
        '10e-1',
        '0.1E+1',
        '.1e1',
        '3/3',
        '-3/-3',
        '0001',
        '1.000000000000000000000000',
      ],
      ...[
        '1.00000000000000000001',
        '0.99999999999999999999',
        '000000000000000001.0000001',
        '9007199254740993e-16',
      ],
      ...['100000000000000000001/100000000000000000000', '10e−1', '1e-0', '0.000000000000000000001e21'],
    ];
    for (const spellings of [SPELLINGS.slice(0, 11), ...SPELLINGS.slice(11).map((each) => ['1', each])]) {
      const entry = () => {
        const word = spellings[Math.abs(next(1000)) % spellings.length];
        return [word, '0', '-0.0', word.replace(/^(?=[\d.])/, next(1) ? '-' : '−')][
          next(1) + 1 + Math.abs(next(1))
        ];
      };
      const words = Array.from({ length: 1000 }, () => ['1', entry(), entry()]);
      const rows = words.map((row) => primitive(clearDenominators(row.map(readNumber))));
      const plain = withRows({ representation: 'V', variables: 2, rows, linearity: [] }, [...rows.keys()]);
      const { polyhedron } = parse(fileOf('V', words)).blocks[0];
      assert.deepEqual(await facets(polyhedron), await facets(plain), spellings.join(' '));
    }
  });
});

describe('the findings about a cloud', () => {
  const findingsOf = async (block) => {
    let last;
    await analyseGeometry(block, {}, (geometry) => (last = geometry));
    const findings = last.findings.map(({ message, range, fixes }) => [
      message,
      range,
      fixes?.map(({ title }) => title),
    ]);
    return { ...last, findings };
  };

  for (const name of [
    'grid with repeats',
    'scaled points',
    'flat',
    'zero rows',
    'parabola',
    'rays alone',
    'degenerate inequalities',
    'a set with a line',
    'a hidden equation',
  ]) {
    it(`are those of the plain path: ${name}`, async () => {
      const [packed, plain] = [0, 1].map(() => parse(cloudText(name, 5)).blocks[0]);
      const polyhedron = withRows(plain.polyhedron, [...plain.polyhedron.rows.keys()]);
      Object.defineProperty(plain, 'polyhedron', { value: polyhedron });
      const [found, expected] = [await findingsOf(packed), await findingsOf(plain)];
      // Whether two rows say the same, given an equation, is seen only among the rows that thinning leaves.
      for (const { findings } of name === 'a hidden equation' ? [found, expected] : [])
        for (const finding of findings) finding[0] = finding[0].replace(/redundant:.*/, '');
      assert.deepEqual(found, expected);
    });
  }

  it('remove all redundant rows with few edits', async () => {
    const next = randomIntegers(3);
    const rows = Array.from({ length: 3000 }, (_, row) => [
      1,
      next(1e4),
      `${next(1e4)}${row === 2000 ? ' *kept' : ''}`,
    ]);
    const text = fileOf('V', rows);
    const { blocks, lines } = parse(text);
    const { edits } = (await check(text)).find(({ code }) => code === 'redundant-row').fixes[1];
    const { removed, polyhedron } = await minimize(blocks[0].polyhedron);
    assert.deepEqual(edits, removeRows(blocks[0], removed));
    assert.ok(edits.length < 300);
    const edited = edits
      .map(({ range, newText }) => [lines.offset(range.start), lines.offset(range.end), newText])
      .sort((a, b) => b[0] - a[0])
      .reduce((rest, [start, end, newText]) => rest.slice(0, start) + newText + rest.slice(end), text);
    assert.deepEqual(parse(edited).blocks[0].polyhedron, polyhedron);
    assert.match(edited, /\*kept/);
  });
});
