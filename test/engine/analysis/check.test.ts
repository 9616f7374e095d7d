import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Analysis } from '../../../engine/analysis/analysis';
import { parse } from '../../../engine/format/parse';
import { SYNTAX_CODES } from '../../../engine/format/report';
import { blockStatuses, rankLenses } from '../../../server/features/status';
import { applied, file, summary, TRIANGLE } from '../format/fixtures';
import { byTickingClock } from '../clock';
import { check } from '../runs';

const read = (name: string) => readFileSync(path.join(__dirname, '../../..', name), 'utf8');
const points = (x: string) => file(`V-representation | begin | 3 3 real | 1 0 0 | 1 ${x} 0 | 1 0 0.5 | end`);

describe('checking a file', () => {
  it('joins syntax and geometry, block by block, in order of place', async () => {
    const repeated = TRIANGLE.replace('3 3', '4 3').replace('end', '0 2 0\nend\nvolum');
    const text = TRIANGLE.replace('0 0 1', '0 x 1') + repeated;
    assert.deepEqual(summary(text, await check(text)), [
      'error bad-number: x',
      'hint redundant-row: 0 2 0',
      'warning unknown-option: volum',
    ]);
  });

  const POINTS = points('1');
  const savedAs = [
    ['a keyword after a byte-order mark', POINTS, 'marked', ['warning portability: V-representation']],
    ['a mark left in the text', `\ufeff${POINTS}`, 'plain', ['warning portability: V-representation']],
    ['a mark before a comment', `* points\n${POINTS}`, 'marked', []],
    ['a mark before the default keyword', TRIANGLE, 'marked', []],
    ['UTF-16', TRIANGLE, 'utf-16', ['warning portability: H-representation']],
    ['CR alone', POINTS.replaceAll('\n', '\r'), 'plain', []],
    ['CR after a comment', `* a\n${POINTS}`.replaceAll('\n', '\r'), 'plain', ['warning portability: *']],
  ] as const;
  for (const [name, text, encoding, expected] of savedAs) {
    it(`tells whether the peers can read ${name}`, async () =>
      assert.deepEqual(summary(text, await check(text, { encoding })), expected));
  }

  it('moves a keyword away from the byte-order mark', async () => {
    const [{ fixes }] = await check(POINTS, { encoding: 'marked' });
    assert.deepEqual(await check(applied(POINTS, fixes![0].edits), { encoding: 'marked' }), []);
  });

  it('gives a foreign file one quiet note', async () => {
    const text = file('[v3_ca] | subjectKeyIdentifier = hash | begin | end');
    assert.deepEqual(summary(text, await check(text, { fileName: 'v3.ext' })), [
      'hint foreign-file: [v3_ca]',
    ]);
  });

  it('marks zero rows, and removes them', async () => {
    const text = TRIANGLE.replace('3 3', '5 3').replace('end', '0 0 0\n0 0/1 -0\nend');
    const findings = await check(text);
    assert.deepEqual(summary(text, findings), [
      'information zero-row: 0 0 0',
      'information zero-row: 0 0/1 -0',
    ]);
    assert.equal(applied(text, findings[0].fixes![1].edits), TRIANGLE);
  });

  it('keeps the zero row that alone stands for the origin', async () => {
    const findings = await check(file('V-representation | begin | 1 2 integer | 0 0 | end'));
    assert.ok(findings.every(({ code }) => code !== 'zero-row'));
  });

  it('tells rounded decimals from exact ones', async () => {
    for (const x of ['0.333', '1.618034', '-0.7071', '6.6667e-1']) {
      assert.deepEqual(summary(points(x), await check(points(x))), [`information rounded-decimals: ${x}`]);
    }
    for (const x of ['0.25', '19.99', '0.123', '0.03125', '0.0001', '2.500000', '1.234567e9']) {
      assert.deepEqual(await check(points(x)), [], x);
    }
  });

  it('notes rounded decimals in the rows of another format, but not in its comments', async () => {
    const noted = async (text: string) =>
      summary(text, await check(text, { fileName: 'points.csv' })).filter((line) => /rounded/.test(line));
    assert.deepEqual(await noted('x,y\n0,0\n1,0.7071\n0,0.5\n'), ['information rounded-decimals: 0.7071']);
    assert.deepEqual(await noted('x;y\n0;0\n1;0,7071\n0;0,5\n'), ['information rounded-decimals: 0,7071']);
    assert.deepEqual(await noted('# scale 0.7071\nx,y\n0,0\n1,7071\n0,0.5\n'), []);
  });

  it('offers the fraction only where there is a simple one', async () => {
    const [{ fixes }] = await check(points('-0.666667'));
    assert.equal(
      applied(points('-0.666667'), fixes![0].edits),
      points('-2/3').replace('real', 'rational').replace('0.5', '1/2'),
    );
    assert.equal((await check(points('1.618034')))[0].fixes, undefined);
  });

  it('says when the time ran out', async () => {
    const rows = Array.from({ length: 3000 }, (_, t) =>
      [0, 1, 2, 3, 4, 5, 6].map((power) => BigInt(t) ** BigInt(power)).join(' '),
    );
    const text = `V-representation\nbegin\n3000 7 integer\n${rows.join('\n')}\nend\n`;
    const findings = await byTickingClock(0.001, () => check(text, { timeout: 0.01 }));
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['analysis-incomplete'],
    );
    assert.match(findings[0].message, /time budget of 0.01 s. Not fully checked: /);
  });
});

describe('the status of a block', () => {
  const shown = (analysis: Analysis) => [
    blockStatuses(analysis)[0].text,
    rankLenses(analysis)[0]?.command!.title,
  ];

  it('follows the analysis', () => {
    const analysis = new Analysis(parse(TRIANGLE));
    assert.deepEqual(shown(analysis), ['H-representation', 'rank …']);
    const geometry = {
      findings: [],
      rank: 2,
      rankOf: 2,
      dimension: 2,
      kind: 'polytope',
      pending: 'redundant rows',
    };
    analysis.take({ block: 0, geometry, isComplete: false });
    assert.deepEqual(shown(analysis), ['Polytope · dimension 2 · rank 2 of 2', 'rank 2 of 2']);
    analysis.end('Out of time.');
    assert.deepEqual(shown(analysis), [
      'Polytope · dimension 2 · rank 2 of 2 · cut short',
      'rank 2 of 2 · analysis cut short',
    ]);
    assert.match(blockStatuses(analysis)[0].detail, /Out of time. Not fully checked: redundant rows/);
  });

  it('counts errors', () => {
    assert.deepEqual(shown(new Analysis(parse(TRIANGLE.replace('5/2', 'x')))), [
      'H-representation · 1 error',
      undefined,
    ]);
  });
});

describe('the manual', () => {
  it('has one entry for each code, and no other', () => {
    const sources = [
      'engine/operations/export.ts',
      'engine/format/report.ts',
      ...readdirSync(path.join(__dirname, '../../../engine/analysis')).map(
        (name) => `engine/analysis/${name}`,
      ),
    ];
    const others = sources.flatMap((name) =>
      [...read(name).matchAll(/code: '([a-z-]+)'/g)].map((match) => match[1]),
    );
    const entries = [...read('docs/findings.md').matchAll(/^### (\S+)/gm)].map((match) => match[1]);
    assert.deepEqual(entries.sort(), [...new Set([...SYNTAX_CODES, ...others])].sort());
  });

  it('shows sound files', () => {
    const examples = [...read('docs/file-format.md').matchAll(/```polyhedra\r?\n([^`]*)```/g)];
    assert.deepEqual(
      examples.map(([, text]) => parse(text).blocks[0].polyhedron?.linearity),
      [[2], [0]],
    );
  });
});
