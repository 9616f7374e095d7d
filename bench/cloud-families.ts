/** A cloud as rows of text. Each point lacks its leading 1, and each inequality has its constant first. */
export interface CloudFamily {
  readonly count: number;
  readonly areInequalities?: boolean;
  row(random: () => number, index: number): (number | bigint | string)[];
}

/** Uniform between 0 and 1, and the same in every run. */
export function seededRandom(): () => number {
  let state = 20120;
  const next = (): number => (state = (state * 48271) % 2147483647) / 2147483647;
  return () => (next() + next() / 2 ** 30) % 1;
}

const times = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));

const gaussian = (random: () => number, dimension: number): number[] =>
  times(dimension, () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random()));

function onSphere(random: () => number, dimension: number, radius = 1): number[] {
  const point = gaussian(random, dimension);
  const length = Math.hypot(...point);
  return point.map((entry) => (entry * radius) / length);
}

const inBall = (random: () => number, dimension: number): number[] =>
  onSphere(random, dimension, random() ** (1 / dimension));

const whole = (point: readonly number[], scale = 1e8): number[] =>
  point.map((entry) => Math.round(entry * scale));

const grid = (side: number, dimension: number, index: number): number[] =>
  times(dimension, (axis) => Math.floor(index / side ** axis) % side);

function zonotope(dimension: number, steps: number, size: number): CloudFamily {
  const random = seededRandom();
  const generators = times(steps, () =>
    whole(
      times(dimension, () => 2 * random() - 1),
      size,
    ),
  );
  return {
    count: 2 ** steps,
    row: (_, index) =>
      times(dimension, (axis) =>
        generators.reduce((sum, step, at) => sum + ((index >> at) & 1 ? step[axis] : -step[axis]), 0),
      ),
  };
}

export const CLOUDS: Record<string, CloudFamily> = {
  gauss3: { count: 1e6, row: (random) => whole(gaussian(random, 3)) },
  gauss5: { count: 1e5, row: (random) => whole(gaussian(random, 5)) },
  ball3: { count: 1e6, row: (random) => whole(inBall(random, 3)) },
  ball5: { count: 1e5, row: (random) => whole(inBall(random, 5)) },
  box2: { count: 1e6, row: (random) => whole(times(2, random)) },
  box3: { count: 1e6, row: (random) => whole(times(3, random)) },
  box5: { count: 1e5, row: (random) => whole(times(5, random)) },
  grid3: { count: 100 ** 3, row: (_, index) => grid(100, 3, index) },
  grid5: { count: 10 ** 5, row: (_, index) => grid(10, 5, index) },
  grid8: { count: 4 ** 8, row: (_, index) => grid(4, 8, index) },
  zonotope5: zonotope(5, 14, 9),
  'zonotope4-long': zonotope(4, 16, 1e6),
  decimals3: { count: 1e6, row: (random) => inBall(random, 3) },
  exponents3: { count: 1e6, row: (random) => gaussian(random, 3).map((entry) => entry.toExponential(18)) },
  fractions3: {
    count: 1e6,
    row: (random) =>
      whole(gaussian(random, 3), 1e4).map((entry) => `${entry}/${Math.ceil(5000 + 5000 * random())}`),
  },
  sphere3: { count: 1e5, row: (random) => whole(onSphere(random, 3)) },
  'sphere3-decimals': { count: 1e5, row: (random) => onSphere(random, 3) },
  parabola: { count: 5e4, row: (_, index) => [index, index * index] },
  moved3: { count: 1e6, row: (random) => whole(gaussian(random, 3)).map((entry) => entry + 1e12) },
  'far-point3': {
    count: 1e6,
    row: (random, index) => (index === 777 ? ['1e30', 1, 1] : whole(gaussian(random, 3))),
  },
  halfspaces3: {
    count: 1e6,
    areInequalities: true,
    row: (random) => whole([1 + random(), ...gaussian(random, 3)], 1e6),
  },
};
