import { negated, type Vector } from '../../linear/integers';
import { coordinates, formatRational, rational } from '../../linear/rational';
import { optimize } from '../../geometry/optimize';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import type { Run } from '../../run';
import { partsOf } from '../text/parts';
import { sumOfTerms } from './terms';

export async function portaFile(
  polyhedron: Polyhedron,
  run: Run,
): Promise<{ ending: string; lines: Iterable<string> }> {
  const parts = partsOf(polyhedron);
  const file = (...sections: string[][]): string[] => [
    `DIM = ${parts.variables}`,
    '',
    ...sections.flat(),
    'END',
  ];
  if (parts.representation === 'V') {
    const directions = [...parts.rays, ...parts.lines.flatMap((line) => [line, negated(line)])];
    return {
      ending: '.poi',
      lines: file(section('CONV_SECTION', parts.points), section('CONE_SECTION', directions)),
    };
  }
  const { equations, inequalities } = parts;
  const relations = [
    ...equations.map((row) => relation(row, '==')),
    ...inequalities.map((row) => relation(row, '<=')),
  ];
  const holdsOrigin = equations.every((row) => row[0] === 0n) && inequalities.every((row) => row[0] >= 0n);
  const valid = holdsOrigin ? [] : await somePoint(polyhedron, run);
  const labelled = relations.map((text, index) => `(${index + 1}) ${text}`);
  return { ending: '.ieq', lines: file(section('VALID', valid), ['INEQUALITIES_SECTION', ...labelled, '']) };
}

/** PORTA converts a system that excludes the origin only if it is given one of its points. */
async function somePoint(polyhedron: Polyhedron, run: Run): Promise<Vector[]> {
  const coefficients = Array.from({ length: polyhedron.variables + 1 }, () => rational(0n));
  const optimum = await optimize(polyhedron, { sense: 'maximize', coefficients }, run);
  return optimum.kind === 'empty' ? [] : [optimum.point];
}

function section(name: string, rows: readonly Vector[]): string[] {
  return rows.length === 0
    ? []
    : [name, ...rows.map((row) => coordinates(row).map(formatRational).join(' ')), ''];
}

function relation([constant, ...coefficients]: Vector, sign: string): string {
  const sum = sumOfTerms(
    coefficients.map((entry) => rational(-entry)),
    (number) => `x${number}`,
  );
  return `${sum.replaceAll(' ', '') || '0x1'} ${sign} ${constant}`;
}
