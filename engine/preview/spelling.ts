import type { Block } from '../format/block';
import { spelledRow, tuple, writtenFormula } from '../format/formula';
import type { Part, Scene } from './scene';
import { exactly, relation } from './wording';

/** Where a part shows a row of the file, it takes the file's numbers: 1.5, and neither 3/2 nor twice the row. */
export function withSpelling(scene: Scene, block: Block): Scene {
  const { polyhedron } = block;
  if (!polyhedron || !block.hasDecimals || scene.axes.length < block.variables) return scene;
  const linearity = new Set(block.linearity);
  const spellings = new Map<string, string>();
  const shownRows = new Set(scene.parts.flatMap(({ rows }) => rows).filter((row) => row < block.rowCount));
  for (const row of shownRows) {
    const vector = polyhedron.rows[row];
    const [lead, ...rest] = spelledRow(block, row) ?? [];
    if (block.representation === 'H') {
      const isEquation = linearity.has(row);
      spellings.set(relation(vector, scene.axes, isEquation), writtenFormula(block, row, isEquation) ?? '');
    } else if (lead.numerator === lead.denominator) {
      spellings.set(exactly(vector), tuple(rest));
    }
  }
  const respelled = (text: string): string => spellings.get(text) ?? text;
  const parts = scene.parts.map((part): Part => ({
    ...part,
    values: part.values.map(respelled),
    label: part.label && respelled(part.label),
  }));
  return { ...scene, parts };
}
