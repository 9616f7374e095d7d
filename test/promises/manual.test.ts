import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { onPosix, ROOT } from '../engine/cli/run-cli';
import { assertKept, assertStillListed, linesWithoutComments, meaningOf } from './compare';
import { useReleasedExamples } from './released';

const MANUAL = readFileSync(path.join(__dirname, 'manual/examples.md'), 'utf8');
const blocksOf = (language: string) =>
  [...MANUAL.matchAll(new RegExp(`^\`{3}${language}\n([^]*?)^\`{3}$`, 'gm'))].map(([, code]) => code);

/** What is left of a line without its wording: a finding's place, severity and code, or else the numbers of a sentence. */
function factsOf(line: string) {
  const finding = /^(\s*\S+:\d+:\d+:)(?:( \w+:).*( \[[\w-]+\])$)?/.exec(line);
  if (finding) return finding.slice(1).join('');
  const isSentence = /^[a-z].* /.test(line);
  return isSentence ? (line.match(/-?\d[\d./]*/g) ?? []).join(' ') : line;
}

/** Each row with its incidence, in one order. */
function sortedJson(text: string) {
  const { rows, incidence, ...rest } = JSON.parse(text);
  return { ...rest, rows: rows.map((row, index) => JSON.stringify([row, incidence[index]])).sort() };
}

function assertSameMeaning(printed: string, shown: string) {
  if (shown.startsWith('{')) return assertKept(sortedJson(printed), sortedJson(shown));
  if (shown.includes('\nbegin\n')) return assert.deepEqual(meaningOf(printed), meaningOf(shown));
  if (shown.startsWith('* ')) return assert.match(printed, /^\* /);
  const [now, then] = [printed, shown].map((text) => linesWithoutComments(text).map(factsOf));
  // Scripts read the answer from the first line. More lines may follow it than did.
  assert.equal(now[0], then[0]);
  assertStillListed(now, then);
}

describe("the released manual's examples", () => {
  const { shell, file, at } = useReleasedExamples();
  const steps = blocksOf('console').flatMap((code) => [...code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)]);
  const programs = blocksOf('js');

  it('are all here', () => assert.deepEqual([steps.length, programs.length], [18, 3]));

  for (const [, command, shown] of steps) {
    onPosix(command, () => assertSameMeaning(shell(`{ ${command}\n} 2>&1`).stdout, shown));
  }

  for (const [index, code] of programs.entries()) {
    onPosix(`program ${index + 1} logs what its comments show`, () => {
      mkdirSync(at('node_modules'));
      symlinkSync(ROOT, at('node_modules/vscode-polyhedra'));
      const name = code.includes('require(') ? 'example.cjs' : 'example.mjs';
      file(name, code);
      const shown = [...code.matchAll(/\/\/ → (.*\n)/g)].map(([, line]) => line).join('');
      assertKept(shell(`"${process.execPath}" ${name}`), { stdout: shown, stderr: '', status: 0 });
    });
  }
});
