import assert from 'node:assert/strict';
import fc from 'fast-check';
import { decode } from '../../../engine/format/decode';
import { checkFileSize, LIMITS } from '../../../engine/format/limits';
import { blockAt, parse } from '../../../engine/format/parse';
import { file, meaning, TRIANGLE } from './fixtures';

const ROWS = '0 1 0; 0 0 1; 5 -2 -2';
const MATRIX = 'begin | 3 3 rational | 0 1 0 | 0 0 1 | 5/2 -1 -1 | end';

describe('reading a file', () => {
  const spellings = {
    CRLF: TRIANGLE.replaceAll('\n', '\r\n'),
    CR: TRIANGLE.replaceAll('\n', '\r'),
    tabs: TRIANGLE.replaceAll(' ', '\t'),
    'no-break spaces': TRIANGLE.replaceAll(' ', '\u00a0'),
    'Unicode minus signs': TRIANGLE.replaceAll('-', '\u2212'),
    'a byte-order mark': `\ufeff${TRIANGLE}`,
    'empty lines': TRIANGLE.replaceAll('\n', '\n \n'),
    capitals: TRIANGLE.toUpperCase(),
    'no last line end': TRIANGLE.trimEnd(),
    'one line': TRIANGLE.replaceAll('\n', ' '),
    'one word on a line': TRIANGLE.replaceAll(' ', '\n'),
    commas: TRIANGLE.replaceAll(' ', ','),
    'commas and spaces': TRIANGLE.replaceAll(' ', ', '),
    'padded cells': TRIANGLE.replaceAll(' ', ';').replaceAll('\n', ';;\n'),
    'decimal commas': TRIANGLE.replace('5/2', '2,5'),
    'decimal commas and semicolons': TRIANGLE.replace('5/2', '2,5').replaceAll(' ', ';'),
    'decimal commas without a count of rows': TRIANGLE.replace('5/2', '2,5').replace('3 3', '***** 3'),
    'a decimal': TRIANGLE.replace('5/2', '2.50'),
    'an exponent': TRIANGLE.replace('5/2', '+25E-1'),
    'signs and leading zeros': TRIANGLE.replace('5/2', '-010/-04'),
    'no number type': TRIANGLE.replace(' rational', ''),
    'the type float': TRIANGLE.replace('rational', 'float'),
    'a comment on each line': TRIANGLE.replaceAll('\n', ' * 1 2 end\n# begin\n'),
    'comments without a space': TRIANGLE.replaceAll('\n', '# remark\n'),
    'a star straight after a keyword': TRIANGLE.replace(/[a-z]$/gm, '$&*remark'),
    'a rule of stars after begin': TRIANGLE.replace('begin', 'begin\n***** 3 rows *****'),
    'a keyword in a comment': `* V-representation\n* linearity 1 3\n* the beginning\n${TRIANGLE}`,
    'keywords in a title': `Equality of the convex hull: we begin with a V-representation\n${TRIANGLE}`,
    'a title of two numbers': `3 3\n${TRIANGLE}`,
    'cobasis and slack lines': TRIANGLE.replace(
      '0 0 1',
      'V#1 R#0 B#1 h=0 facets 3 4 I#2 det= 2\nslack ineq: 1\n0 0 1',
    ),
    'a restart of lrs': `name\nlinearity 1 1\nbegin\n***** 3 rational\n0 1 0\n0 0\n*lrs:128bit\nname\n${TRIANGLE}`,
    'a title near a keyword': `inequality 3\n${TRIANGLE}`,
    'the incidences that cddexec prints': `${TRIANGLE}\nVertex incidence\nbegin\n 2 3\n 1 2 : 1 3\n 2 -3 :\nend\n`,
    'the report of redund': `${TRIANGLE}* redundant rows:\n4 7\n`,
  };
  for (const [name, text] of Object.entries(spellings)) {
    it(`gives the same with ${name}`, () => assert.deepEqual(meaning(text), [`H ${ROWS}`]));
  }

  const readings: [string, string, string[], string?][] = [
    ['no keyword in .ine as H', MATRIX, [`H ${ROWS}`]],
    ['no keyword in .ext as V', MATRIX, [`V ${ROWS}`], 'A.EXT'],
    ['the keyword before the name', `H-representation | ${MATRIX}`, [`H ${ROWS}`], 'a.ext'],
    ['the last keyword', `H-representation | V-representation | ${MATRIX}`, [`V ${ROWS}`]],
    ['a keyword after the name', `triangle V-representation | ${MATRIX}`, [`V ${ROWS}`]],
    ['hull before begin', `hull | ${MATRIX}`, [`V ${ROWS}`]],
    ['hull after end', `H-representation | ${MATRIX} | hull`, [`V ${ROWS}`]],
    ['hull in a title as no keyword', `hull of a triangle | ${MATRIX}`, [`H ${ROWS}`]],
    [
      'all lists',
      `linearity 1 1 | equality 1 2 | ${MATRIX} | partial_enum 1 | 3`,
      ['H =0 1 0; =0 0 1; =5 -2 -2'],
    ],
    ['a list with commas', `linearity 2, 1,3 | ${MATRIX}`, ['H =0 1 0; 0 0 1; =5 -2 -2']],
    ['nonnegative', 'nonnegative | begin | 1 3 integer | 1 -1 -1 | end', ['H 1 -1 -1; 0 1 0; 0 0 1']],
    ['wrapped rows', 'begin | 2 4 integer | 1 2 3 | 4 | 5 6 | 7 8 | end', ['H 1 2 3 4; 5 6 7 8']],
    ['no rows', 'begin | 0 3 integer | end', ['H ']],
    ['the empty answer of lrs', 'V-representation | linearity 1 1 | begin | ***** 3 rational | end', ['V ']],
    [
      'long numbers exactly',
      'begin | 1 3 real | 9007199254740993 0.1 1e20 | end',
      [`H 90071992547409930 1 1${'0'.repeat(21)}`],
    ],
    ['a bare matrix in .ine', '2 2 | 1 0 | 1 -1', ['H 0 1 0; 0 1 -1']],
    ['a bare matrix in .ext', 'a wedge | 2 2 | 1 0 | 1 -1', ['V 0 1 0; 0 1 -1'], 'a.ext'],
    ['a bare cone without rays as its apex', '0 2', ['V 1 0 0'], 'a.ext'],
    ['sections', '* Inequalities: | 1 2 | 1 0 | * Equations: | 1 2 | 1 -1', ['H 0 1 0; =0 1 -1']],
    ['no sections that differ in their commas', '1 2 | 1,1 | * Equations: | 1 2 | 0,5 1', ['faulty']],
    ['the output of SKELETON', '* Basis: | 0 0 | * Extreme rays: | 1 2 | 1 0', ['V 0 1 0'], 'cone.out'],
    [
      'several blocks, each with its own keywords',
      `${MATRIX} | linearity 1 1 |  | name | linearity 1 2 | V-representation | begin | 2 2 integer | 1 0 | 0 1 | end`,
      ['H =0 1 0; 0 0 1; 5 -2 -2', 'V 1 0; =0 1'],
    ],
    ['a sound block after a faulty one', `begin | 1 2 integer | 1 1 | ${MATRIX}`, ['faulty', `H ${ROWS}`]],
  ];
  for (const [name, text, expected, fileName] of readings) {
    it(`reads ${name}`, () => assert.deepEqual(meaning(file(text), fileName), expected));
  }

  it('reads each entry exactly, on either side of what doubles can hold', () => {
    const digits = (least: bigint) =>
      fc.integer({ min: 1, max: 17 }).chain((length) => fc.bigInt(least, 10n ** BigInt(length)));
    const sign = fc.constantFrom(1n, -1n);
    const fraction = fc
      .tuple(sign, digits(0n), digits(1n))
      .map(([s, p, q]) => ({ text: `${s * p}/${q}`, p: s * p, q }));
    const decimal = fc.tuple(sign, digits(0n), fc.nat(9)).map(([s, p, places]) => {
      const text = `${p}`.padStart(places + 1, '0');
      const point = text.length - places;
      return {
        text: `${s < 0n ? '-' : ''}${text.slice(0, point)}${places > 0 ? '.' : ''}${text.slice(point)}`,
        p: s * p,
        q: 10n ** BigInt(places),
      };
    });
    const property = fc.property(
      fc.array(fc.oneof(fraction, decimal), { minLength: 1, maxLength: 4 }),
      (entries) => {
        const row = `1 ${entries.map(({ text }) => text).join(' ')}\n`;
        const { rows } = parse(`begin\n2 ${entries.length + 1} real\n${row}${row}end`).blocks[0].polyhedron!;
        for (const [scale, ...rest] of rows) {
          assert.ok(scale > 0n);
          entries.forEach(({ p, q }, index) => assert.equal(rest[index] * q, p * scale));
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  it('reads the options after end', () => {
    const options =
      'maximize | 0 1/2 | 2.5 | project 1 2 | #incidence | RANDOM 7 | algebraic | Volume is not asked';
    const [block] = parse(file(`${MATRIX} | ${options}`)).blocks;
    const found = block.options.map((it) => [
      it.name,
      ...it.arguments.map((x) => `${x.numerator}/${x.denominator}`),
    ]);
    assert.deepEqual(found, [
      ['maximize', '0/1', '1/2', '5/2'],
      ['project', '2/1'],
      ['incidence'],
      ['random', '7/1'],
      ['algebraic'],
    ]);
    assert.deepEqual(block.engineOptions, { order: 'random', seed: 7, adjacency: 'algebraic' });
  });

  it('finds the block and the row at a line', () => {
    const parsed = parse(file(`${MATRIX} |  |  |  | begin | 2 3 integer | 1 2 | 3 | * remark | 4 5 6 | end`));
    const indexAt = (line: number) => parsed.blocks.indexOf(blockAt(parsed, { line, character: 0 })!);
    assert.deepEqual([0, 5, 6, 8, 9, 99].map(indexAt), [0, 0, 0, 1, 1, 1]);
    assert.deepEqual(
      [10, 11, 12, 13, 14, 15].map((line) => parsed.blocks[1].rowAt(line)),
      [undefined, 0, 0, undefined, 1, undefined],
    );
  });
});

describe('decoding', () => {
  const text = `* é\n${TRIANGLE}`;
  const encodings = {
    'UTF-8 with a mark': Buffer.from(`\ufeff${text}`),
    'UTF-16LE': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'UTF-16BE': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'UTF-16LE without a mark': Buffer.from(text, 'utf16le'),
    'UTF-16BE without a mark': Buffer.from(text, 'utf16le').swap16(),
    'Latin-1': Buffer.from(text, 'latin1'),
  };
  for (const [name, bytes] of Object.entries(encodings))
    it(`reads ${name}`, () => assert.equal(decode(bytes), text));

  it('reads the dash and the no-break space of Windows-1252', () => {
    const bytes = Buffer.from(TRIANGLE.replaceAll(' -', '\xa0\x96'), 'latin1');
    assert.deepEqual(meaning(decode(bytes)), [`H ${ROWS}`]);
  });

  it('refuses a binary file and an oversized one by name', () => {
    const bytes = Uint8Array.from({ length: 999 }, (_, index) => index * 7);
    assert.throws(() => decode(bytes), { kind: 'input', message: /binary/ });
    checkFileSize(LIMITS.fileBytes);
    assert.throws(() => checkFileSize(LIMITS.fileBytes + 1), { kind: 'limit', message: /500 MB/ });
  });
});
