import assert from 'node:assert/strict';
import type { MarkupContent } from 'vscode-languageserver';
import { KEYWORDS } from '../../../engine/format/keywords';
import { parse } from '../../../engine/format/parse';
import { completion } from '../../../server/features/completion';
import { definition } from '../../../server/features/definition';
import { formatting } from '../../../server/features/formatting';
import { hover } from '../../../server/features/hover';
import { folding, outline } from '../../../server/features/outline';
import { quickFixes } from '../../../server/features/quick-fixes';
import { applied, file, textAt, TRIANGLE, withCursor } from '../../engine/format/fixtures';

const triangle = (marked: string) => TRIANGLE.replace(marked.replace('‸', ''), marked);

describe('hover', () => {
  function hoverAt(marked: string) {
    const { parsed, position } = withCursor(marked);
    return (hover(parsed, position)?.contents as MarkupContent | undefined)?.value;
  }

  it('shows an entry with its row and column', () => {
    assert.equal(
      hoverAt(triangle('5/2 -‸1')),
      '**Row 3** of 3\n\nx₁ + x₂ ≤ 5/2\n\nColumn 2: the coefficient of x₁.',
    );
    assert.match(hoverAt(triangle('‸5/2'))!, /Column 1: the constant/);
  });

  it('shows the row between entries, and across a line break', () => {
    const text = file('V-representation | linearity 1 2 | begin | 2 3 integer | 1 0 0 | 0 1 | ‸  2 | end');
    assert.equal(hoverAt(text), '**Row 2** of 2, listed in `linearity`\n\nline (1, 2)');
  });

  it('counts the columns of a bare matrix as they are written', () => {
    assert.match(hoverAt(file('1 2 | ‸1 -1'))!, /x₁ − x₂ ≥ 0\n\nColumn 1: the coefficient of x₁/);
  });

  it('shows the row that an index names', () => {
    assert.match(hoverAt(`linearity 1 ‸2\n${TRIANGLE}`)!, /Row 2.*\n\nx₂ = 0$/);
  });

  it('explains the size line and every keyword', () => {
    assert.match(hoverAt(triangle('3 ‸3 rational'))!, /columns.*2 variables/);
    assert.match(hoverAt(triangle('rat‸ional'))!, /fractions/);
    for (const { name, meaning } of KEYWORDS) {
      const text = TRIANGLE.includes(name) ? triangle(`‸${name}`) : `${TRIANGLE}‸${name}\n`;
      assert.ok(hoverAt(text)?.includes(meaning), name);
    }
  });

  it('says nothing in a comment or a title, and never repeats a faulty word', () => {
    assert.equal(hoverAt(TRIANGLE.replace('0 0 1', '0 0 1 * fl‸oor')), undefined);
    assert.equal(hoverAt(`a ti‸tle\n${TRIANGLE}`), undefined);
    assert.doesNotMatch(hoverAt(TRIANGLE.replace('5/2', '‸[x](command:y)'))!, /command/);
  });
});

describe('completion', () => {
  function itemsAt(marked: string, support = {}) {
    const { parsed, position } = withCursor(marked);
    return completion(parsed, position, support);
  }
  const labelsAt = (marked: string) => itemsAt(marked).map(({ label }) => label);

  it('offers what may stand at the cursor', () => {
    const header = ['H-representation', 'V-representation', 'linearity', 'nonnegative', 'begin'];
    assert.deepEqual(labelsAt('‸'), header);
    assert.deepEqual(labelsAt(`lin‸\n${TRIANGLE}`), header);
    assert.deepEqual(labelsAt(TRIANGLE.replace('rational', 'r‸')), ['integer', 'rational', 'real']);
    assert.deepEqual(labelsAt(TRIANGLE.replace('end', 'e‸')), ['end']);
    assert.ok(labelsAt(`${TRIANGLE}vol‸`).includes('volume'));
  });

  it('offers nothing among numbers or in a comment', () => {
    for (const text of [triangle('0 0 ‸1'), triangle('‸0 0 1'), `* lin‸\n${TRIANGLE}`])
      assert.deepEqual(labelsAt(text), []);
  });

  it('replaces the whole word, hyphen and all', () => {
    const { textEdit } = itemsAt('V-re‸').find(({ label }) => label === 'V-representation')!;
    assert.equal(applied('V-re', [textEdit as never]), 'V-representation');
  });

  it('gives an objective one blank for each column', () => {
    const item = itemsAt(`${TRIANGLE}‸`, { placeholders: true }).find(({ label }) => label === 'maximize')!;
    assert.equal(item.textEdit!.newText, 'maximize ${1:0} ${2:0} ${3:0}');
  });

  it('has templates that are clean files', () => {
    const templates = itemsAt('‸', { placeholders: true, wantsTemplates: true }).filter((it) =>
      it.textEdit!.newText.includes('\n'),
    );
    assert.equal(templates.length, 4);
    for (const { textEdit } of templates) {
      assert.deepEqual(parse(textEdit!.newText.replace(/\$\{\d:([^}]*)\}|\$0/g, '$1')).findings, []);
    }
  });
});

describe('navigation', () => {
  const text = `* two\n* comments\nlinearity 2 1 3\n${TRIANGLE}volume\n`;

  it('goes from an index to its row, but not from the count', () => {
    const at = (character: number) => definition(parse(text), { line: 2, character });
    assert.equal(textAt(text, at(14)!), '5/2 -1 -1');
    assert.equal(at(10), undefined);
  });

  it('outlines each block', () => {
    const symbols = outline(parse(`${text}\n${TRIANGLE}`));
    assert.deepEqual(
      symbols.map(({ name, detail, children }) => [name, detail, ...children!.map((child) => child.name)]),
      [
        ['H-representation', '3 rows in 2 variables', 'linearity', 'matrix', 'volume'],
        ['H-representation', '3 rows in 2 variables', 'matrix'],
      ],
    );
  });

  it('folds comments, the block and its rows', () => {
    assert.deepEqual(
      folding(parse(text)).map(({ startLine, endLine }) => [startLine, endLine]),
      [
        [0, 1],
        [2, 10],
        [5, 8],
      ],
    );
  });
});

describe('formatting', () => {
  const formatted = (text: string) => applied(text, formatting(parse(text)));

  it('aligns columns, and keeps values and comments as written', () => {
    assert.equal(
      formatted(file('begin | 3 3 real |    0\t+1 0.50  * first | # second | 10;0;1; |  | 5/2 -1 -1  | end')),
      file('begin | 3 3 real |   0 +1 0.50  * first | # second |  10  0    1 |  | 5/2 -1   -1 | end'),
    );
  });

  it('keeps wrapped rows, and CRLF', () => {
    const crlf = (text: string) => file(text).replaceAll('\n', '\r\n');
    assert.equal(
      formatted(crlf('begin | 2 3 integer | 1 22 | 3 | 11 2 | 33 | end')),
      crlf('begin | 2 3 integer |  1 22 |    3 | 11  2 |   33 | end'),
    );
  });

  it('leaves a faulty block alone', () =>
    assert.deepEqual(formatting(parse(TRIANGLE.replace('0 0 1', '0 1'))), []));
});

describe('quick fixes', () => {
  it('offers those of the line, the one under the cursor first', () => {
    const { parsed, position } = withCursor(
      TRIANGLE.replace('3 3 rational', '2 3 flo‸at').replace('end', ''),
    );
    const titles = quickFixes(parsed.findings, { start: position, end: position }).map(
      ({ fix }) => fix.title,
    );
    assert.deepEqual(titles, ['Change the number type to "rational"', 'Set the number of rows to 3']);
  });
});
