import { randomIntegers } from '../geometry/samples';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const COUNT = 1030;

export const fileOf = (representation, rows, linearity = []) =>
  `${representation}-representation\n` +
  (linearity.length > 0
    ? `linearity ${linearity.length} ${linearity.map((row) => row + 1).join(' ')}\n`
    : '') +
  `begin\n${rows.length} ${rows[0].length} rational\n${rows.map((row) => row.join(' ')).join('\n')}\nend\n`;

/** Each makes the text of a cloud from a stream of whole numbers. */
const FAMILIES = {
  box: (next) => points(() => times(3, () => next(1e6))),
  polygon: (next) => points(() => times(2, () => next(1e3))),
  square: (next) => points(() => times(2, () => next(6))),
  segment: (next) => points(() => [next(300)]),
  'one point': () => points(() => [2, 3]),
  'grid with repeats': (next) => points(() => times(3, () => next(3))),
  'grid in 4 dimensions': (next) => points(() => times(4, () => next(2))),
  'grid of tenths': (next) => points(() => times(3, () => (next(5) / 10).toFixed(1))),
  'grid of thirds and sevenths': (next) => points(() => [`${next(4)}/3`, `${next(4)}/7`, `${next(4)}/-21`]),
  'grid of rounded thirds': (next) => points(() => times(3, () => next(4) / 3)),
  'skew grid with long entries': (next) =>
    points(() => {
      const [x, y, z] = times(3, () => BigInt(next(3)));
      return [x * 1000003n + y * 7n, y * 999999937n + z * 123456789n, z * 2147483647n - x];
    }),
  zonotope: (next) => {
    const steps = times(10, () => times(4, () => next(3)));
    return points((index) =>
      times(4, (column) => steps.reduce((sum, step, at) => sum + ((index >> at) & 1) * step[column], 0)),
    );
  },
  '17 digits': (next) => points(() => times(3, () => next(1e9) / 999999937)),
  exponents: (next) => points(() => times(3, (column) => (next(1e9) / 7 ** (9 * column)).toExponential(18))),
  fractions: (next) => points(() => times(3, () => `${next(1000)}/${2000 + next(1000)}`)),
  'scaled points': (next) => cloud('V', () => [3 + next(2), ...times(3, () => next(6))]),
  parabola: () => points((index) => [index, index * index]),
  'lifted grid': (next) => points(() => ((x, y) => [x, y, x * x + y * y])(next(6), next(6))),
  flat: (next) => points(() => ((x, y) => [x, 5 - x, y, 3 * x - 2 * y])(next(50), next(50))),
  'flat, with decimals': (next) => points(() => [0.3, next(1e9) / 999999937, next(1e9) / 999999937]),
  'nearly flat': (next) => points(() => ((x, y) => [x, y, 1 - x - y])(next(1e6) / 3e6, next(1e6) / 7e6)),
  'one point off a plane': (next) => points((index) => [next(99), next(99), index === 777 ? '1e-30' : 0]),
  'rays among points': (next) =>
    cloud('V', (index) => (index % 300 ? [1, next(9), next(9), next(9)] : [0, next(3), next(3), 1])),
  'opposite rays': (next) =>
    cloud('V', (index) => (index % 300 ? [1, next(9), next(9), next(9)] : [0, 0, index % 600 ? 1 : -1, 0])),
  'rays alone': (next) => cloud('V', () => [0, next(9), next(9), 10 + next(3)]),
  'a line and zero rows': (next) =>
    cloud(
      'V',
      (index) => (index % 400 === 5 ? [0, 0, 0, 0] : [index === 9 ? 0 : 1, next(9), next(9), next(9)]),
      [9],
    ),
  'zero rows': (next) => cloud('V', (index) => (index % 400 ? [1, next(4), next(4)] : [0, 0, 0])),
  inequalities: (next) => cloud('H', () => [1500 + next(500), ...times(3, () => next(99))]),
  'degenerate inequalities': (next) => cloud('H', () => [3 + next(1), ...times(3, () => next(2))]),
  'inequalities with one constant': (next) =>
    cloud('H', () => [0.5, ...times(3, () => next(1e9) / 999999937)]),
  'inequalities far from the origin': (next) =>
    cloud('H', () => ((a) => [20 + next(9) - 1e12 * (a[0] + a[2]), ...a])(times(3, () => next(9)))),
  'an unbounded set': (next) => cloud('H', () => [next(20), next(9), next(9), 5 + next(4)]),
  'a set with a line': (next) => cloud('H', () => ((x) => [20 + next(9), x, -2 * x, next(9)])(next(9))),
  'a cone': (next) => cloud('H', () => [0, next(9), next(9), 10 + next(3)]),
  'an empty set': (next) => cloud('H', () => times(4, () => next(9))),
  'a hidden equation': (next) =>
    cloud('H', (index) =>
      index % 500 === 7
        ? [0, 1, 1, 0].map((entry) => entry * (index > 9 ? -1 : 1))
        : [20 + next(9), next(9), next(9), next(9)],
    ),
  'an equation': (next) => cloud('H', (index) => [index ? 20 + next(9) : 1, next(9), next(9), next(9)], [0]),
};

const cloud = (representation, row, linearity) => fileOf(representation, times(COUNT, row), linearity);
const points = (point) => cloud('V', (index) => [1, ...point(index)]);

// On both sides of where products, entries and exponents stop fitting in doubles.
for (const bits of [15, 17, 25, 46, 52, 53, 54, 240]) {
  const size = 1n << BigInt(bits);
  const near = (next) => BigInt(next(1)) * (size - 1n) + BigInt(next(1));
  FAMILIES[`corners near 2^${bits}`] = (next) => points(() => times(3, () => near(next)));
  FAMILIES[`moved by 2^${bits}`] = (next) => points(() => times(3, () => size + BigInt(next(4))));
  FAMILIES[`one point at 2^${bits}`] = (next) =>
    points((index) => times(3, (column) => (index === 500 ? size + BigInt(column) : next(4))));
}
for (const power of [-330, -280, -60, 60, 280, 310]) {
  FAMILIES[`a column times 1e${power}`] = (next) => points(() => [next(4), `${next(4)}e${power}`, next(4)]);
  FAMILIES[`some entries near 1e${power}`] = (next) =>
    points((index) => times(3, () => (index % 100 ? next(2) + 2 : `${next(4)}e${power}`)));
}

export const cloudNames = Object.keys(FAMILIES);
export const cloudText = (name, seed) => FAMILIES[name](randomIntegers(seed));
