import assert from 'node:assert/strict';
import { readAny } from '../../../engine/exchange/read-any';
import { formula } from '../../../engine/format/formula';
import { formatRational } from '../../../engine/linear/rational';
import { runTask } from '../runs';

/** What a reader makes of a text: its rows as formulas, its objective, and its findings with their places. */
export function reading(text: string, name = 'file', options = {}) {
  const { blocks, findings } = readAny({ name, text, ...options });
  const said = (wanted) =>
    findings
      .filter(({ severity }) => severity === wanted)
      .map(({ range: { start }, message }) => `${start.line + 1}:${start.character + 1}: ${message}`);
  const [block] = blocks;
  const polyhedron = block?.polyhedron;
  const { representation, linearity, names, rows = [] } = polyhedron ?? {};
  return {
    polyhedron,
    names: names?.join(' '),
    rows: rows
      .map((_, row) => formula(block.row(row), representation, linearity.includes(row), names))
      .join('; '),
    objective: block?.options.map((it) => [it.name, ...it.arguments.map(formatRational)].join(' '))[0],
    symmetries: block?.reading?.symmetries,
    warnings: said('warning'),
    errors: said('error'),
  };
}

/** One test for each text, whose only error must match. */
export function refuses(name: string, refusals: [string, RegExp][]) {
  for (const [text, message] of refusals)
    it(`refuses ${JSON.stringify(text.slice(-60))}`, () =>
      assert.match(reading(text, name).errors.join(), message));
}

/** The text of a command's answer. */
export async function answer(operation: string, text: string, name: string, rest = {}, onNote?) {
  const { chunks } = await runTask({ operation, source: { name, text }, ...rest }, { onNote });
  return Buffer.concat([...chunks]).toString();
}

export const lines = (...parts: string[]) => `${parts.join('\n')}\n`;
