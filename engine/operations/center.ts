import { formula } from '../format/formula';
import type { Interval } from '../geometry/bounding-box';
import { center as findCenter, CERTAIN_BITS, type Center } from '../geometry/center';
import { formatDecimal } from '../linear/decimal';
import { bitLength } from '../linear/integers';
import { coordinates } from '../linear/rational';
import { nameAt } from '../polyhedron/names';
import type { Polyhedron } from '../polyhedron/polyhedron';
import { formatRounded } from '../polyhedron/rounding';
import type { Input } from './context';
import { operation } from './operation';
import { rowNumbers, tupleLine, type Line } from './result';

type Ball = Extract<Center, { kind: 'ball' }>;

const DIGITS = 15;
const BITS_FOR_A_DIGIT = 4;

export const center = operation({
  help: 'the largest ball inside, and the bounding box',
  sources: [1, 1],
  engine: 'exact',
  commands: {
    center: { title: 'Largest ball and bounding box', progress: 'Finding the centre of', suffix: '-center' },
  },
  /** The first line is the radius as a decimal. */
  async run(context) {
    const input = context.load();
    const { polyhedron, options } = input;
    const bits = CERTAIN_BITS + BITS_FOR_A_DIGIT * (options.decimals ?? 0);
    const found = await findCenter(polyhedron, options, context.run, bits);
    if (found.kind === 'empty') return { lines: ['empty', 'The set has no point.'], summary: 'empty' };
    const box = [
      'bounding box:',
      ...found.box.map((interval, variable) => range(interval, polyhedron, variable)),
    ];
    if (found.kind === 'unbounded')
      return {
        lines: ['unbounded', 'The set holds balls of every size.', ...box],
        summary: 'unbounded radius',
      };
    const summary = `radius ${found.isExact ? '' : '≈ '}${formatDecimal(found.radius)}`;
    return { lines: [...ballLines(found, input), ...box], summary };
  },
});

function ballLines(ball: Ball, { polyhedron, block, options }: Input): Line[] {
  const { radius, point, touched, isExact } = ball;
  const isRounded = options.decimals !== undefined;
  const touches =
    polyhedron.representation === 'H'
      ? [
          `touches rows: ${rowNumbers(
            touched.flatMap(({ row }) => row ?? []),
            block,
          )}`,
        ]
      : touched.map(({ inequality }) => `touches: ${formula(inequality, 'H', false, polyhedron.names)}`);
  const certainty: Line = isExact
    ? ['exact radius: ', radius, radius.numerator === 0n ? ', since the set is flat' : '']
    : 'The radius is not given exactly: its decimals are certified to one unit in the last place.';
  return [
    isRounded ? [radius] : formatDecimal(radius, DIGITS),
    isExact || isRounded ? tupleLine('centre: ', point, polyhedron) : roundedCentre(ball),
    ...touches,
    certainty,
  ];
}

/** With as many places as the radius has, however far from the origin it lies. */
function roundedCentre({ radius, point }: Ball): string {
  const magnitude = Math.floor((bitLength(radius.numerator) - bitLength(radius.denominator)) * Math.log10(2));
  const places = Math.max(DIGITS - 1 - magnitude, 0);
  return `centre: ≈ (${coordinates(point)
    .map((value) => formatRounded(value, places))
    .join(', ')})`;
}

function range({ least, greatest }: Interval, polyhedron: Polyhedron, variable: number): Line {
  return [`  ${nameAt(polyhedron, variable)} from `, least ?? '-infinity', ' to ', greatest ?? 'infinity'];
}
