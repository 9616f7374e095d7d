import type { Block } from '../format/block';
import type { Optimum } from '../geometry/optimize';
import { formatDecimal } from '../linear/decimal';
import { formatRational, product, rational, type Rational } from '../linear/rational';
import { brief, rowNumbers, tupleLine, type Line, type Result } from './result';

type Optimal = Extract<Optimum, { kind: 'optimal' }>;
type Goal = 'maximum' | 'minimum';

export function optimumInWords(optimum: Optimum, goal: Goal, block: Block): Result {
  switch (optimum.kind) {
    case 'optimal': {
      const [exact, decimal] = [formatRational(optimum.value), formatDecimal(optimum.value)];
      return {
        lines: [
          [optimum.value],
          tupleLine('point: ', optimum.point, block),
          `tight rows: ${rowNumbers(optimum.tight, block)}`,
          `${goal} as a decimal: ${decimal}`,
          ...uniqueness(optimum),
          ...(block.representation === 'H' ? proof(optimum, goal, block) : []),
        ],
        summary: `${goal} ${brief(exact, decimal)}${optimum.unique ? '' : ', at more than one point'}`,
      };
    }
    case 'unbounded':
      return {
        lines: [
          'unbounded',
          tupleLine('ray: ', optimum.ray, block),
          tupleLine('from the point: ', optimum.point, block),
        ],
        summary: `unbounded: there is no ${goal}`,
      };
    case 'empty':
      return {
        lines: ['empty', `rows that clash: ${rowNumbers(optimum.clash, block)}`],
        summary: `empty: there is no ${goal}`,
      };
  }
}

function uniqueness({ point, alternative }: Optimal): Line[] {
  if (!alternative) return [];
  const [shape, link] = alternative[0] > 0n ? ['segment', ' to '] : ['ray', ' along '];
  const start = tupleLine(`the optimum is not unique: the whole ${shape} from `, point);
  return [[start, tupleLine(link, alternative), ' is optimal'].flat()];
}

function proof({ multipliers }: Optimal, goal: Goal, block: Block): Line[] {
  if (multipliers.length === 0) return ['multipliers: none, since the objective is constant'];
  const sign = goal === 'maximum' ? 'minus' : 'plus';
  return [
    `multipliers: the objective is the ${goal} ${sign} the sum of these multiples of rows`,
    ...multipliers.map(({ row, value }) => [
      `  row ${rowNumbers([row], block)}: `,
      product(value, wholeOverWritten(row, block)),
    ]),
  ];
}

/** The engine's rows are the file's, multiplied to be whole. The user needs multipliers for the file's. */
function wholeOverWritten(row: number, block: Block): Rational {
  const whole = block.polyhedron!.rows[row];
  const column = whole.findLastIndex((entry) => entry !== 0n);
  const written = row < block.rowCount ? block.row(row)![column] : rational(whole[column]);
  return rational(whole[column] * written.denominator, written.numerator);
}
