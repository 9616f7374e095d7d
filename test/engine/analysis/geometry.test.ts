import assert from 'node:assert/strict';
import { type Geometry } from '../../../engine/analysis/geometry';
import { Echelon } from '../../../engine/linear/echelon';
import { isZero } from '../../../engine/linear/integers';
import type { Finding } from '../../../engine/finding';
import { parse } from '../../../engine/format/parse';
import { write } from '../../../engine/format/write';
import { generate } from '../../../engine/generate/generate';
import {
  forAll,
  inForm,
  isIrreducibleClash,
  isSameSet,
  polyhedra,
  randomPolytope,
  roundTrip,
  without,
} from '../geometry/samples';
import { applied, file, summary, textAt } from '../format/fixtures';
import { byTickingClock } from '../clock';
import { analyseGeometry, convert } from '../runs';

const blockOf = (text: string) => parse(text, { fileName: 'test.ine' }).blocks[0];

async function analysed(text: string) {
  const reports: Geometry[] = [];
  await analyseGeometry(blockOf(text), {}, (report) => reports.push(report));
  return { ...reports.at(-1)!, reports };
}

const H = (size: string, rows: string, head = '') =>
  file(`H-representation | ${head}begin | ${size} rational | ${rows} | end`);
const V = (size: string, rows: string, head = '') => H(size, rows, head).replace('H-', 'V-');
const messages = async (text: string) => (await analysed(text)).findings.map(({ message }) => message);

describe('geometry findings', () => {
  it('are true of the set, and their fixes keep it', () =>
    forAll(polyhedra(), 120, async (sample) => {
      const text = write(sample);
      const block = blockOf(text);
      const input = block.polyhedron;
      if (!input) return;
      const { findings, dimension, pending } = await analysed(text);
      const having = (code: string) => findings.filter((finding) => finding.code === code);
      const rowOf = ({ range }: Pick<Finding, 'range'>) => block.rowAt(range.start.line)!;
      assert.deepEqual([dimension, pending], [(await convert(input)).dimension, undefined]);
      assert.equal(having('empty').length, Number(dimension === -1));
      if (dimension === -1) {
        assert.ok(await isIrreducibleClash(input, (having('empty')[0].related ?? []).map(rowOf)));
        return;
      }
      const lines = (await convert(await inForm('H', input))).linearityCount;
      assert.equal(
        /has dimension (\d+)/.exec(having('not-acute')[0]?.message)?.[1],
        lines ? `${lines}` : undefined,
      );
      assert.equal(having('not-full-dimensional').length, Number(dimension! < input.variables));

      for (const { edits } of findings.flatMap(({ fixes }) => fixes ?? [])) {
        assert.ok(await isSameSet(blockOf(applied(text, edits)).polyhedron!, input));
      }
      // What is left cannot go, but for the only point, which may be implied, and the row of the whole space.
      const rest = without(input, having('redundant-row').map(rowOf));
      for (const [row, entries] of rest.rows.entries()) {
        const isOnlyPoint =
          input.representation === 'V' && rest.rows.every((other, at) => at === row || other[0] === 0n);
        if (!isZero(entries.slice(1)) && !(isOnlyPoint && entries[0] > 0n))
          assert.ok(!(await isSameSet(without(rest, [row]), input)));
      }
      const fix = having('implicit-equation')[0]?.fixes?.at(-1);
      const explicit = fix ? blockOf(applied(text, fix.edits)).polyhedron! : input;
      const declared = explicit.linearity.map((row) => explicit.rows[row]);
      if (input.representation === 'H') {
        assert.equal(
          new Echelon(input.variables + 1, declared).rank,
          (await roundTrip(input)).linearityCount,
        );
      }
    }));

  it('name the kind of set, its dimension and its rank', async () => {
    const cases = [
      [H('2 2', '0 1 | 1 -1'), 'polytope 1 1'],
      [H('2 3', '0 1 0 | 0 0 1'), 'acute cone 2 2'],
      [H('2 3', '1 1 0 | 0 0 1'), 'pointed unbounded polyhedron 2 2'],
      [H('1 3', '0 1 0'), 'cone with lines 2 1'],
      [H('1 3', '1 1 0', 'linearity 1 1 | '), 'affine subspace 1 1'],
      [H('1 3', '1 0 0'), 'whole space 2 0'],
      [H('1 2', '-1 0'), 'empty set -1 0'],
      [V('1 3', '1 4 5'), 'point 0 0'],
      [V('2 3', '0 1 0 | 0 -1 0'), 'linear subspace 1 1'],
      [V('3 3', '1 0 0 | 1 0 1 | 0 1 0', 'linearity 1 3 | '), 'polyhedron with lines 2 2'],
    ];
    for (const [text, expected] of cases) {
      const { kind, dimension, rank } = await analysed(text);
      assert.equal(`${kind} ${dimension} ${rank}`, expected);
    }
  });

  it('call a cone acute and another polyhedron pointed', async () => {
    assert.deepEqual(await messages(H('1 3', '0 1 -2')), [
      'The coefficients of the variables have rank 1, short of the 2 variables.',
      'The cone is not acute: it holds a whole line in the direction (2, 1). Its lineality space has dimension 1. Compute skeleton will list that line.',
    ]);
    assert.match((await messages(H('1 3', '1 1 -2')))[1], /^The polyhedron is not pointed/);
  });

  it('give the equations of a flat set', async () => {
    assert.deepEqual(await messages(H('3 3', '1 -1 -1 | -1 1 1 | 0 1 0')), [
      'The set has dimension 1 in 2 variables: all of it satisfies x₁ + x₂ = 1.',
      'Row 1 is an equation in effect: the whole set satisfies x₁ + x₂ = 1.',
      'Row 2 is an equation in effect: the whole set satisfies x₁ + x₂ = 1.',
    ]);
    assert.match((await messages(V('2 3', '1 1 0 | 1 0 1')))[1], /satisfies x₁ \+ x₂ = 1/);
  });

  it('point at the rows that clash, and at those of "nonnegative"', async () => {
    const text = H('3 3', '-2 1 0 | 5 0 1 | 1 -1 0');
    const [{ message, related }] = (await analysed(text)).findings;
    assert.match(message, /rows 1 and 3 clash/);
    assert.deepEqual(
      related!.map(({ range }) => textAt(text, range)),
      ['-2 1 0', '1 -1 0'],
    );
    const [implied] = (await analysed(H('1 2', '-1 -1', 'nonnegative | '))).findings;
    assert.deepEqual(
      implied.related!.map((each) => each.message),
      ['Row 1: x₁ ≤ −1', 'From "nonnegative": x₁ ≥ 0'],
    );
  });

  it('fade the later of two equal rows, and leave zero rows alone', async () => {
    const text = H('5 2', '0 2 | 0 0 | 1 -1 | 0 1 | 7 -1');
    const { findings } = await analysed(text);
    assert.deepEqual(summary(text, findings), ['hint redundant-row: 0 1', 'hint redundant-row: 7 -1']);
    assert.ok(findings.every(({ unnecessary }) => unnecessary));
    assert.equal(findings[0].message, 'Row 4 is redundant: it says the same as row 1.');
    assert.equal(applied(text, findings[0].fixes![1].edits), H('3 2', '0 2 | 0 0 | 1 -1'));
  });

  it('say when two rows are equal only modulo the linearity', async () => {
    const twin = (await messages(V('3 3', '1 0 0 | 1 5 0 | 0 1 0', 'linearity 1 3 | '))).at(-1);
    assert.equal(twin, 'Row 2 is redundant: it says the same as row 1, up to the lines of the set.');
  });

  it('come cheapest first, for a cube in 60 dimensions', async () => {
    const { reports } = await analysed(write(generate({ family: 'cube', size: 60 })));
    assert.deepEqual(
      reports.map(({ rank, kind, pending, findings }) => [
        rank,
        kind,
        pending !== undefined,
        findings.length,
      ]),
      [
        [60, undefined, true, 0],
        [60, 'polytope', true, 0],
        [60, 'polytope', false, 0],
      ],
    );
  });

  it('say what is unchecked when the time is up', async () => {
    const reports: Geometry[] = [];
    const block = blockOf(write(randomPolytope('V', 20, 400, 1000, 1)));
    await assert.rejects(
      byTickingClock(0, (jump) =>
        analyseGeometry(block, { timeout: 1 }, (report) => {
          reports.push(report);
          if (report.pending === 'redundant rows') jump(2);
        }),
      ),
      { kind: 'limit' },
    );
    assert.deepEqual([reports.at(-1)!.dimension, reports.at(-1)!.pending], [20, 'redundant rows']);
  });
});
