import type { Vector } from '../engine/linear/integers';
import { sparseRow } from '../engine/linear/sparse';
import type { Program } from './linear-programs';

function sum(row: Vector): string {
  const { columns, entries } = sparseRow(row, 1);
  const terms = entries.map(
    (entry, at) => `${entry < 0n ? '-' : '+'} ${entry < 0n ? -entry : entry} x${columns[at] + 1}`,
  );
  return terms.map((term, at) => (at % 4 === 3 ? `${term}\n` : term)).join(' ');
}

/** In CPLEX's LP format, which both sides read. Bounds are written as bounds, as a modeller would. */
export function lpText({ polyhedron: { rows, linearity, variables }, objective }: Program): string {
  const lower = new Array<string>(variables).fill('-inf');
  const upper = new Array<string>(variables).fill('+inf');
  const constraints: string[] = [];
  rows.forEach((row, index) => {
    const { columns, entries } = sparseRow(row, 1);
    const isEquation = linearity.includes(index);
    const side = entries[0] === 1n ? lower : entries[0] === -1n ? upper : undefined;
    if (columns.length === 1 && !isEquation && side?.[columns[0]].endsWith('inf'))
      side[columns[0]] = `${-row[0] * entries[0]}`;
    else if (columns.length > 0)
      constraints.push(` r${index + 1}: ${sum(row)} ${isEquation ? '=' : '>='} ${-row[0]}`);
  });
  const bounds = lower.map((least, column) => ` ${least} <= x${column + 1} <= ${upper[column]}`);
  return [
    'Minimize',
    ` cost: ${sum(objective)}`,
    'Subject To',
    ...constraints,
    'Bounds',
    ...bounds,
    'End\n',
  ].join('\n');
}
