import assert from 'node:assert/strict';
import { parse } from '../../../engine/format/parse';
import { applied, file, meaning, summary, TRIANGLE } from './fixtures';

const POINTS = file('V-representation | begin | 5 3 integer | 1 0 0 | 1 4 0 | 1 0 4 | 1 4 4 | 1 2 6 | end');
const triangle = (old: string | RegExp, slip: string) => TRIANGLE.replace(old, slip);
const before = (line: string) => triangle('begin', `${line}\nbegin`);
const after = (line: string) => `${TRIANGLE}${line}\n`;

/** A text gives just this finding, and its first fix gives `mended`. */
function check(text: string, expected: string, mended?: string, fileName = 'test.ine') {
  it(expected.replaceAll('\n', '⏎').slice(0, 70), () => {
    const { findings } = parse(text, { fileName });
    assert.deepEqual(summary(text, findings), [expected]);
    assert.equal(
      meaning(text, fileName).includes('faulty'),
      /^error (?!no-polyhedron|foreign)/.test(expected),
    );
    if (mended !== undefined) assert.equal(applied(text, findings[0].fixes![0].edits), mended);
  });
}

describe('syntax findings', () => {
  it('are none for a clean file', () => {
    for (const text of [
      TRIANGLE,
      POINTS,
      `name\n* remark\n${before('linearity 1 2')}volume\n*linearity 1 1\n`,
    ]) {
      assert.deepEqual(parse(text).findings, []);
    }
  });

  describe('about counts', () => {
    check(triangle('3 3', '2 3'), 'error row-count: 2', TRIANGLE);
    check(triangle('3 3', '40 3'), 'error row-count: 40', TRIANGLE);
    check(triangle('3 3', '***** 3'), 'warning row-count: *****', TRIANGLE);
    check(triangle('3 3', '3 4'), 'error column-count: 4', TRIANGLE);
    check(triangle('3 3', '3 2'), 'error column-count: 2', TRIANGLE);
    check(triangle('0 1 0', '0 1'), 'error column-count: 0 1', TRIANGLE);
    check(triangle('0 0 1', '0 0 1 7'), 'error column-count: 0 0 1 7', TRIANGLE);
    check(
      file('H-representation | begin | 2 5 integer | 1 2 3 | 4 5 | 1 2 3 | 4 | end'),
      'error column-count: 1 2 3\n4',
    );
    check(triangle('0 1 0\n0 0 1', '0 1\n0 0 0 1'), 'warning column-count: 0 1');
    check(
      POINTS.replace('5 3', '3 5').replace('V-', 'H-'),
      'warning column-count: 3 5',
      POINTS.replace('V-', 'H-'),
    );
    check(triangle('3 3', 'x 3'), 'error bad-size-line: x', TRIANGLE);
    check(triangle('3 3', '3 0'), 'error bad-size-line: 0', TRIANGLE);
    check(triangle('3 3', '3'), 'error bad-size-line: 3 rational', TRIANGLE);
    check(
      triangle('begin', 'begin\nlinearity 1 2'),
      'error bad-size-line: linearity 1 2',
      before('linearity 1 2'),
    );
    check(triangle('3 3 rational\n', ''), 'error bad-size-line: begin', TRIANGLE);

    it('give both counts', () => {
      assert.match(
        parse(triangle('3 3', '2 3')).findings[0].message,
        /2 rows.* has 3: 9 numbers in place of 6/,
      );
    });
    it('do not let rows borrow numbers when lrs left them uncounted', () => {
      assert.deepEqual(meaning(triangle(/3 3[^]*0 0 1/, '***** 3 rational\n0 1\n0 0 0 1')), ['faulty']);
    });
  });

  describe('about numbers', () => {
    check(triangle('0 0 1', '0 O 1'), 'error bad-number: O', TRIANGLE);
    check(triangle('5/2', '5/0'), 'error bad-number: 5/0');
    check(triangle('0 1 0\n0 0 1', '0 1/2 0\n0 1/00 1'), 'error bad-number: 1/00');
    check(triangle('5/2', 'NaN'), 'error bad-number: NaN');
    check(triangle('5/2', '2.5/1'), 'error bad-number: 2.5/1');
    check(triangle('-1 -1', '-1-1'), 'error bad-number: -1-1');
    check(triangle('-1 -1', '-1 - 1'), 'error bad-number: -');
    check(triangle('0 0 1', '0 0 3*sqrt(2)'), 'error bad-number: 3*sqrt(2)');
    check(
      triangle('0 0 1', '0 0 1 the floor'),
      'error bad-number: the floor',
      triangle('0 0 1', '0 0 1 *the floor'),
    );
    check(triangle('0 0 1', '% side 2 of 3\n0 0 1'), 'error bad-number: % side 2 of 3');
    check(triangle('end', 'linearity 1 2\nend'), 'error bad-number: linearity 1 2');
    check(triangle('5/2', '1,234.5'), 'error bad-number: 1,234.5', triangle('5/2', '1234.5'));
    check(triangle('5/2', '2,500'), 'error ambiguous-comma: 2,500', triangle('5/2', '2.500'));
    check(triangle('5/2', '2.5'), 'warning number-type: 2.5', TRIANGLE);
    check(triangle('rational', 'real'), 'warning number-type: 5/2', TRIANGLE);
    check(triangle('rational', 'float'), 'warning number-type: float', TRIANGLE);
    check(triangle(' rational', ''), 'warning number-type: 3 3', TRIANGLE);
    check(triangle('0 1 0', '0, 1;0;'), 'warning portability: ,', TRIANGLE);
    check(triangle('-1 -1', '−1 -1'), 'warning portability: −1', TRIANGLE);
    check(triangle('begin', 'begin # rows'), 'warning portability: # rows');
    check(triangle('0 0 1', '* floor\n0 0 1'), 'warning portability: * floor');
  });

  describe('about limits', () => {
    check(triangle('3 3', '999999999999 3'), 'error limit: 999999999999');
    check(triangle('3 3', '3 10001'), 'error limit: 10001');
    check(triangle('5/2', '1e999999999'), 'error limit: 1e999999999');
    check(triangle('5/2', '7'.repeat(100_001)), `error limit: ${'7'.repeat(100_001)}`);

    it('are capped, with a note', () => {
      const { findings } = parse(`H-representation\nbegin\n5000 2 integer\n${'1 x\n'.repeat(5000)}end\n`);
      assert.deepEqual([findings.length, findings[100].code], [101, 'too-many-findings']);
    });
  });

  describe('about keywords', () => {
    check(triangle('end\n', ''), 'error missing-end: 5/2 -1 -1', TRIANGLE);
    check(triangle('end', 'volume'), 'error missing-end: 5/2 -1 -1', after('volume'));
    check(triangle('end', 'edn'), 'error missing-end: edn', TRIANGLE);
    check(triangle('begin\n', ''), 'error missing-begin: 3 3 rational', TRIANGLE);
    check(triangle('begin', 'begn'), 'error missing-begin: begn', TRIANGLE);
    check(POINTS.replace(/.*\n/, ''), 'warning missing-representation: begin', POINTS, 'test.ext');
    check(triangle(/.*\n/, ''), 'information missing-representation: begin', TRIANGLE);
    check(POINTS.replace('V-rep', 'V rep'), 'error misspelled-keyword: V representation', POINTS);
    check(triangle('tation', 'ation'), 'warning misspelled-keyword: H-represenation', TRIANGLE);
    check(before('linearty 1 2'), 'error misspelled-keyword: linearty', before('linearity 1 2'));
    check(triangle('begin', 'BEGIN'), 'warning portability: BEGIN', TRIANGLE);
    check(before('nonnegative'), 'warning portability: nonnegative');
    check(`V-representation\n${TRIANGLE}`, 'warning portability: V-representation', TRIANGLE);
    check(before('a convex hull'), 'warning portability: hull', before('a convex "hull"'));
    check(before('* linearity 1 3'), 'warning keyword-in-comment: linearity', before('* "linearity" 1 3'));
    check(before('the nonnegative part'), 'warning portability: nonnegative');
    check(before('* the beginning'), 'warning keyword-in-comment: beginning');
    check(before('# from a V-representation'), 'warning keyword-in-comment: V-representation');
    check(after('# linearity 1 3'), 'warning keyword-in-comment: linearity', after('* linearity 1 3'));
  });

  describe('about linearity', () => {
    check(before('linearity 2 1 4'), 'error bad-linearity: 4', before('linearity 1 1'));
    check(before('linearity 1 0'), 'error bad-linearity: 0', TRIANGLE);
    check(before('linearity 2 x 3'), 'error bad-linearity: x', before('linearity 1 3'));
    check(before('linearity 3 1 2'), 'error bad-linearity: 3', before('linearity 2 1 2'));
    check(before('linearity 1 1 2'), 'error bad-linearity: 1', before('linearity 2 1 2'));
    check(before('linearity 2'), 'error bad-linearity: 2', before('linearity 1 2'));
    check(before('linearity 0'), 'warning bad-linearity: linearity 0', TRIANGLE);
    check(before('name linearity 1 2'), 'warning portability: linearity', before('name \nlinearity 1 2'));
    check(after('equality 1 2'), 'warning portability: equality', before('linearity 1 2'));
    check(
      `${before('linearity 1 3')}linearity 1 1\n`,
      'warning portability: linearity',
      before('linearity 2 1 3'),
    );
  });

  describe('about the leading column', () => {
    const without = POINTS.replaceAll('\n1 ', '\n');
    check(without, 'error missing-leading-column: 3', POINTS);
    check(without.replace('5 3', '5 2'), 'warning missing-leading-column: 4', POINTS);
    check(without.replace('5 3', '5 2').replace('2 6', '-2 6'), 'error missing-leading-column: -2');
    check(POINTS.replace('1 2 6', '2 4 12'), 'warning scaled-point: 2', POINTS);
    check(POINTS.replace('1 2 6', '-1 2 6'), 'error negative-leading-entry: -1', POINTS);
  });

  describe('about options', () => {
    check(after('maximise 0 1 1'), 'warning unknown-option: maximise', after('maximize 0 1 1'));
    check(after('frobnicate'), 'warning unknown-option: frobnicate', after('*frobnicate'));
    check(after('1 1 1'), 'warning unknown-option: 1 1 1');
    check(after('some words\nand more words'), 'information unknown-option: some');
    check(after('maximize 1 1'), 'warning bad-option: maximize 1 1');
    check(after('project 1 3'), 'warning bad-option: project 1 3');
    check(after('maxdepth 2'), 'warning ignored-option: maxdepth', TRIANGLE);
    check(after('redund 1 2'), 'information ignored-option: redund 1 2');
    check(after('printcobasis'), 'information ignored-option: printcobasis', TRIANGLE);
    check(after('V-representation'), 'warning ignored-option: V-representation', TRIANGLE);
  });

  describe('about files without a polyhedron', () => {
    check('', 'error no-polyhedron: ', undefined, 'test.ext');
    check(TRIANGLE.replace(/\S+/g, '"$&"'), 'error no-polyhedron: "H-representation"', undefined, 'test.ext');
    check('some notes\n', 'error no-polyhedron: some');
    check('V-representation\n', 'error no-polyhedron: V-representation', undefined, 'test.ext');
    check(
      file('[v3_ca] | basicConstraints = CA:FALSE'),
      'error foreign-file: [v3_ca]',
      undefined,
      'test.ext',
    );
    check(
      file('procedure Main; | begin | WriteLn(1); | end'),
      'error foreign-file: procedure',
      undefined,
      'test.ext',
    );
    check(file('12 3 | node a 0 | node b 1 | cap a b'), 'error foreign-file: 12', undefined, 'test.ext');
  });
});
