import { namesComment } from '../../format/names-comment';
import { absolute, negated, primitive, type Vector } from '../../linear/integers';
import { coordinates, formatRational, rational, type Rational } from '../../linear/rational';
import { optimize } from '../../geometry/optimize';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import type { Run } from '../../run';
import { partsOf } from '../text/parts';
import { refuseNumber, remarks, rounded, type Exported, type ExportJob } from './exporter';
import { sumOfTerms } from './terms';

/** PORTA reads numerators and denominators into 32 bits, and wraps round in silence. */
const TOO_LARGE = 2n ** 31n;

export async function portaFile(job: ExportJob): Promise<Exported> {
  const polyhedron = rounded(job);
  const parts = partsOf(polyhedron);
  const file = (...sections: string[][]): string[] => [
    `DIM = ${parts.variables}`,
    '',
    ...sections.flat(),
    'END',
    // PORTA reads no further.
    ...remarks(job, '*'),
    ...namesComment(polyhedron.names ?? []),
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
  const valid = holdsOrigin ? [] : await somePoint(polyhedron, job.run);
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
    : [name, ...rows.map((row) => coordinates(primitive(row)).map(portaNumber).join(' ')), ''];
}

function portaNumber(value: Rational): string {
  const text = formatRational(value);
  const fits = absolute(value.numerator) < TOO_LARGE && value.denominator < TOO_LARGE;
  return fits ? text : refuseNumber(text, 'PORTA reads only numbers that fit in 32 bits, below 2147483648');
}

function relation(row: Vector, sign: string): string {
  const [constant, ...coefficients] = primitive(row);
  const sum = sumOfTerms(
    coefficients.map((entry) => rational(-entry)),
    (number) => `x${number}`,
    portaNumber,
  );
  return `${sum.replaceAll(' ', '') || '0x1'} ${sign} ${portaNumber(rational(constant))}`;
}
