// The files in stored/ were written by release 0.1.0 (commit 6218f1b), with the commands below. Never write them again.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { importFrom, parse, verify, read } from 'vscode-polyhedra/engine';
import { useCommandLine } from '../engine/cli/run-cli';
import { assertKept, linesWithoutComments, meaningOf, some } from './compare';

const STORED = path.join(__dirname, 'stored');
const stored = (name: string) => readFileSync(path.join(STORED, name), 'utf8');
const names = readdirSync(STORED);

/** Under a named order, the order of the rows is promised too, and so are the numbers in the side files. */
const WRITTEN = {
  'prism-result.ext': 'compute prism.ine --order minindex --side-files',
  'prism-result.json': 'compute prism.ine --order minindex --side-files --json',
  'prism-again.ine': 'compute prism-result.ext --order minindex',
  'pyramid-result.ine': 'compute pyramid.ext --order minindex --side-files',
  'pyramid-result.json': 'compute pyramid.ext --order minindex --side-files --json',
  'empty-result.ext': 'compute empty.ine',
  'empty-result.json': 'compute empty.ine --json',
  'wedge-result.ext': 'compute wedge.ine --order minindex',
  'wedge-float.ext': 'compute wedge.ine --order minindex --arithmetic float',
  'wedge-float.json': 'compute wedge.ine --order minindex --arithmetic float --json',
  'decimals-float.ine': 'compute decimals.ext --order minindex --arithmetic float',
  'pyramid-minimal.ext': 'minimize pyramid.ext',
  'prism-export.json': 'export prism.ine --to json',
  'pyramid-export.json': 'export pyramid.ext --to json',
  'prism-export.ieq': 'export prism.ine --to porta',
  'prism-export.in': 'export prism.ine --to normaliz',
  'check.json': 'check faulty.ine workshop.ine --json',
};

/** A whole number, a fraction or a decimal, as a numerator and a denominator. */
function fractionOf(word: string) {
  const [top, bottom = '1'] = word.split('/');
  const [whole, decimals = ''] = top.split('.');
  return [BigInt(whole + decimals), BigInt(bottom) * 10n ** BigInt(decimals.length)];
}

/** Whether the row is a positive multiple of the numbers of the line. */
function isRowOf(line: string, row: readonly bigint[]) {
  const fractions = line.split(' ').map(fractionOf);
  const common = fractions.reduce((product, [, denominator]) => product * denominator, 1n);
  const wanted = fractions.map(([numerator, denominator]) => (numerator * common) / denominator);
  const lead = wanted.findIndex((entry) => entry !== 0n);
  const isParallel = wanted.every((entry, at) => entry * row[lead] === row[at] * wanted[lead]);
  return row.length === wanted.length && isParallel && row[lead] * wanted[lead] > 0n;
}

describe('what release 0.1.0 stored', () => {
  for (const fileName of names.filter((name) => /-.*\.(ine|ext)$/.test(name))) {
    it(`${fileName} opens whole, without a warning`, () => {
      const text = stored(fileName);
      const { representation, size, rows } = meaningOf(text);
      const lines = linesWithoutComments(text).slice(-1 - rows.length, -1);
      const { blocks, findings } = parse(text, { fileName });
      assert.deepEqual(
        findings.filter(({ severity }) => severity === 'error' || severity === 'warning'),
        [],
      );
      const polyhedron = {
        representation: representation![0],
        variables: Number(size.split(' ')[1]) - 1,
        rows: lines.map((line) => (row) => isRowOf(line, row)),
        linearity: lines.flatMap((line, index) => (rows.includes(`=${line}`) ? [index] : [])),
      };
      assertKept(blocks, [{ polyhedron }]);
    });
  }

  for (const [name, source] of [
    ['prism-export.ieq', 'prism.ine'],
    ['prism-export.in', 'prism.ine'],
    ['pyramid-export.poi', 'pyramid.ext'],
  ]) {
    it(`${name} imports as the set of ${source}`, async () => {
      assertKept(await verify(await importFrom(stored(name)), read(stored(source))), { same: true });
    });
  }

  describe('is still what is written', () => {
    const { run, at } = useCommandLine();
    beforeEach(() => cpSync(STORED, at(), { recursive: true }));

    for (const [name, words] of Object.entries(WRITTEN)) {
      it(`by ${words}`, () => {
        const { name: stem, ext: ending } = path.parse(name);
        const { stderr } = run(`${words} -o today${ending}`);
        const today = (end: string) => readFileSync(at(`today${end}`), 'utf8');
        assert.doesNotMatch(stderr, /^polyhedra: /m);
        if (ending === '.json') {
          const released = JSON.parse(stored(name), (key, value) =>
            key === 'message' ? some('string') : value,
          );
          return assertKept(JSON.parse(today(ending)), released);
        }
        const sideFiles = words.includes('--side-files') ? ['.ecd', '.icd', '.ead', '.iad'] : [];
        for (const end of [ending, ...sideFiles]) {
          assert.deepEqual(linesWithoutComments(today(end)), linesWithoutComments(stored(stem + end)), end);
        }
      });
    }
  });
});
