import { check, generate, write } from 'vscode-polyhedra/engine';
import { block } from '../engine/cli/run-cli';
import { assertStillListed } from './compare';

const ROWS = ['0 1 0', '0 0 1', '6 -2 -3'];
const TRIANGLE = block('H', ROWS);
const slip = (right: string, wrong: string) => TRIANGLE.replace(right, wrong);

/** Each code with its severity, a text that has it, and the options of the check. */
const FINDINGS: [string, string, object?][] = [
  ['error no-polyhedron', ''],
  ['hint foreign-file', '[v3_ca]\nbasicConstraints = CA:FALSE\n', { fileName: 'a.ext' }],
  ['error limit', slip('3 3', '999999999999 3')],
  ['information too-many-findings', block('H', Array(150).fill('1 x 1'))],
  ['error missing-begin', slip('begin\n', '')],
  ['error missing-end', slip('end\n', '')],
  ['information missing-representation', slip('H-representation\n', '')],
  ['error misspelled-keyword', block('H', ROWS, 'linearty 1 1')],
  ['error bad-linearity', block('H', ROWS, 'linearity 1 9')],
  ['error bad-size-line', slip('3 3', 'x 3')],
  ['error row-count', slip('3 3', '2 3')],
  ['error column-count', slip('0 0 1', '0 0')],
  ['error bad-number', slip('6', 'x')],
  ['error ambiguous-comma', slip('6', '2,500')],
  ['warning number-type', slip('6', '2.5')],
  ['error missing-leading-column', block('V', ['0 0', '4 0', '0 4', '4 4', '-2 6'])],
  ['error negative-leading-entry', block('V', ['1 0 0', '1 4 0', '1 0 4', '1 4 4', '-1 2 6'])],
  ['warning scaled-point', block('V', ['1 0 0', '1 4 0', '1 0 4', '1 4 4', '2 2 6'])],
  ['warning unknown-option', block('H', ROWS, '', 'volme')],
  ['warning bad-option', block('H', ROWS, '', 'maximize 1 2')],
  ['warning ignored-option', block('H', ROWS, '', 'maxdepth 2')],
  ['warning keyword-in-comment', block('H', ROWS, '* linearity 1 3')],
  ['warning portability', slip('-2', '−2')],
  ['information rank', block('H', ['0 1 0'])],
  ['warning not-acute', block('H', ['0 1 0'])],
  ['information not-full-dimensional', block('H', ROWS, 'linearity 1 1')],
  ['information implicit-equation', block('H', [...ROWS, '0 -1 0'])],
  ['warning empty', block('H', [...ROWS, '-1 -1 0'])],
  ['hint redundant-row', block('H', [...ROWS, '9 -1 0'])],
  ['information zero-row', block('H', [...ROWS, '0 0 0'])],
  ['information rounded-decimals', slip('6', '0.333333')],
];

async function assertFound(expected: string, text: string, options?: object) {
  const findings = await check(text, options);
  assertStillListed(
    findings.map(({ severity, code }) => `${severity} ${code}`),
    [expected],
  );
}

describe('the released finding codes', () => {
  for (const finding of FINDINGS) it(finding[0], () => assertFound(...finding));

  it('information analysis-incomplete', () => {
    const text = write(generate({ family: 'sphere', size: 3000, dimension: 6 }));
    return assertFound('information analysis-incomplete', text, { timeout: 0.001 });
  });
});
