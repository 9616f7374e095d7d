import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Range } from '../../../engine/finding';
import { decode } from '../../../engine/format/decode';
import { addToLinearity, removeRows } from '../../../engine/format/edits';
import { parse } from '../../../engine/format/parse';
import { completion } from '../../../server/features/completion';
import { definition } from '../../../server/features/definition';
import { formatting } from '../../../server/features/formatting';
import { hover } from '../../../server/features/hover';
import { folding, outline } from '../../../server/features/outline';
import { applied, file, meaning, TRIANGLE } from '../../engine/format/fixtures';

// A longer search: FUZZ_RUNS=100000 FUZZ_SEED=2 npx mocha --timeout 0 test/server/features/fuzz.test.ts
const RUNS = { numRuns: Number(process.env.FUZZ_RUNS ?? 1000), seed: Number(process.env.FUZZ_SEED ?? 1) };

const SAMPLES = [
  TRIANGLE,
  file(
    'name | * remark | V-representation | linearity 1 3 | begin | 3 3 real | 1 0.5 -2e1 | 1 3 4 # two | 0 1 1 | end | maximize 0 1 1',
  ),
  file('begin | ***** 4 rational | 1 2 | 3/4 4 | 5 6 | 7 8 | end | equality 1 2 | project 1 1') + TRIANGLE,
  file('* Equations: | 1 3 | 1 -1 -1 | * Inequalities: | 2 3 | 1 0 0 | 0 1,5 0'),
  file('nonnegative | begin | 2;3;real | 1,5;-1;0 | 2;0;-0,25 | end').replaceAll('\n', '\r\n'),
];
const PIECES = [
  ...' \n\r\t,;*#/.-+e0129x\u00a0\u2212\ufeff\ud83d',
  ...[
    '',
    'begin',
    'end',
    '\nend\n',
    '\nbegin\n',
    'linearity ',
    '\nlinearity 1 1\n',
    '\nhull\n',
    '*****',
    'V-representation',
  ],
  ...['1e9999', '99999999999999999999', '\n0 0\n', 'integer', '\n* Basis:\n', '\nV#1 ', '*lrs', '\nrandom '],
];

const place = fc.noBias(fc.nat(999));
const mutation = fc.record({
  at: place,
  cut: fc.constantFrom(0, 0, 1, 1, 2, 7, 30),
  put: fc.constantFrom(...PIECES),
});
const mutated = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.array(mutation, { minLength: 1, maxLength: 4 }))
  .map(([sample, changes]) =>
    changes.reduce((text, { at, cut, put }) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + put + text.slice(start + cut);
    }, sample),
  );
const fileName = fc.constantFrom('a.ine', 'a.ext');

/** An edit may lay bare a slip that its line hid, and that is then rightly an error. */
const hasSlip = (text: string) => parse(text).findings.some(({ code }) => code === 'misspelled-keyword');

describe('on mutated files', () => {
  it('every feature answers, with ranges inside the text', () => {
    const property = fc.property(mutated, fileName, place, (text, fileName, at) => {
      const parsed = parse(text, { fileName });
      const offsets = ({ start, end }: Range) => [parsed.lines.offset(start), parsed.lines.offset(end)];
      const assertWithin = (
        inner: Range | undefined,
        outer = parsed.lines.range({ start: 0, end: text.length }),
      ) => {
        if (!inner) return;
        const [[start, end], [least, most]] = [offsets(inner), offsets(outer)];
        assert.ok(least <= start && start <= end && end <= most);
      };
      const isRefused = parsed.blocks.length === 0 || parsed.blocks.some(({ polyhedron }) => !polyhedron);
      assert.equal(
        parsed.findings.some(({ severity }) => severity === 'error'),
        isRefused,
      );
      for (const { range, message } of parsed.findings) {
        assertWithin(range);
        assert.doesNotMatch(message, /undefined|NaN|\n/);
      }
      for (const { polyhedron } of parsed.blocks) {
        for (const row of polyhedron?.rows ?? []) assert.equal(row.length, polyhedron!.variables + 1);
      }
      const position = parsed.lines.position(at % (text.length + 1));
      assertWithin(hover(parsed, position)?.range);
      assertWithin(definition(parsed, position));
      completion(parsed, position, { placeholders: true });
      for (const { startLine, endLine } of folding(parsed)) assert.ok(startLine < endLine);
      for (const symbol of outline(parsed)) {
        for (const { range, selectionRange } of [symbol, ...symbol.children!]) {
          assertWithin(selectionRange, range);
          assertWithin(range, symbol.range);
        }
      }
    });
    fc.assert(property, RUNS);
  });

  it('formatting changes nothing but separators, keeps the meaning, and is settled at once', () => {
    const property = fc.property(mutated, fileName, (text, fileName) => {
      const formatted = applied(text, formatting(parse(text, { fileName })));
      assert.equal(formatted.replace(/[^\S\n]|[,;]/g, ''), text.replace(/[^\S\n]|[,;]/g, ''));
      assert.deepEqual(meaning(formatted, fileName), meaning(text, fileName));
      assert.deepEqual(formatting(parse(formatted, { fileName })), []);
    });
    fc.assert(property, RUNS);
  });

  it('every fix applies, and the first fix of a warning leaves a sound file sound', () => {
    const property = fc.property(mutated, fileName, (text, fileName) => {
      const { findings, blocks } = parse(text, { fileName });
      // Without rows, a list that lrs left behind becomes an error once the rows are counted.
      const isSound = blocks.every(({ errors, rowCount }) => errors.length === 0 && rowCount > 0);
      for (const { fixes = [], code } of findings) {
        const results = fixes.map(({ edits }) => applied(text, edits));
        for (const result of results) assert.notEqual(result, text);
        const keepsMeaning = [
          'portability',
          'number-type',
          'row-count',
          'keyword-in-comment',
          'ignored-option',
        ];
        if (isSound && results.length > 0 && keepsMeaning.includes(code) && !hasSlip(results[0])) {
          assert.deepEqual(meaning(results[0], fileName), meaning(text, fileName), code);
        }
      }
    });
    fc.assert(property, RUNS);
  });

  it('removing a row, or listing it in linearity, changes that row alone', () => {
    const property = fc.property(mutated, place, (text, pick) => {
      const [block] = parse(text).blocks;
      if (!block?.polyhedron || block.rowCount === 0) return;
      const row = pick % block.rowCount;
      const [removed, listed] = [removeRows, addToLinearity].map((edit) => applied(text, edit(block, [row])));
      if (hasSlip(removed) || hasSlip(listed)) return;
      const rowsOf = (it: typeof block) =>
        Array.from({ length: it.rowCount }, (_, index) => [
          it.polyhedron!.rows[index],
          it.linearity.includes(index),
        ]);
      const rows = rowsOf(block);
      assert.deepEqual(rowsOf(parse(removed).blocks[0]), rows.toSpliced(row, 1));
      if (!block.syntax.isBare)
        assert.deepEqual(rowsOf(parse(listed).blocks[0]), rows.with(row, [rows[row][0], true]));
    });
    fc.assert(property, RUNS);
  });

  it('any bytes are read or refused by name', () => {
    const property = fc.property(fc.uint8Array({ maxLength: 60 }), (bytes) => {
      let text: string;
      try {
        text = decode(bytes);
      } catch (error) {
        return assert.match(String(error), /PolyhedraError.*binary/);
      }
      assert.equal(parse(text).findings[0].code, 'no-polyhedron');
    });
    fc.assert(property, RUNS);
  });
});
