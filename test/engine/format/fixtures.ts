import assert from 'node:assert/strict';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Finding, Range, TextEdit } from '../../../engine/finding';
import { parse } from '../../../engine/format/parse';

/** A file in one line of a test: each " | " is a line break. */
export const file = (text: string) => `${text.replaceAll(' | ', '\n')}\n`;

export const TRIANGLE = file('H-representation | begin | 3 3 rational | 0 1 0 | 0 0 1 | 5/2 -1 -1 | end');

const documentOf = (text: string) => TextDocument.create('', 'polyhedra', 0, text);

/** Throws if edits overlap, as an editor would. */
export const applied = (text: string, edits: readonly TextEdit[]) =>
  TextDocument.applyEdits(documentOf(text), [...edits]);

export const textAt = (text: string, range: Range) => documentOf(text).getText(range);

/** "error bad-number: x", for each finding. */
export const summary = (text: string, findings: readonly Finding[]) =>
  findings.map(({ severity, code, range }) => `${severity} ${code}: ${textAt(text, range)}`);

/** Each block as "H 0 1 0; 0 0 1", with "=" before linearity rows; "faulty" if it has errors. */
export function meaning(text: string, fileName = 'test.ine') {
  return parse(text, { fileName }).blocks.map(({ polyhedron }) => {
    if (!polyhedron) return 'faulty';
    const rows = polyhedron.rows.map(
      (row, index) => (polyhedron.linearity.includes(index) ? '=' : '') + row.join(' '),
    );
    return `${polyhedron.representation} ${rows.join('; ')}`;
  });
}

/** The text without its "‸", and the position that this marked. */
export function withCursor(marked: string) {
  const offset = marked.indexOf('‸');
  assert.ok(offset >= 0);
  const text = marked.replace('‸', '');
  return {
    text,
    position: documentOf(text).positionAt(offset),
    parsed: parse(text, { fileName: 'test.ine' }),
  };
}
