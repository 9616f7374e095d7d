import type { Polyhedron } from '../../engine/polyhedron/polyhedron';

// What the families are built from. Their entries are small enough for plain numbers.

export type Row = readonly number[];

/** Whole numbers from `least` to `most`, the same for the same seed. */
export type Dice = (least: number, most: number) => number;

export function dice(seed: number): Dice {
  // Park and Miller's generator, whose products stay exact in doubles.
  let state = 1 + ((seed * 7_368_787) % 2_147_483_646);
  return (least, most) => {
    state = (state * 48_271) % 2_147_483_647;
    return least + Math.floor((state / 2_147_483_647) * (most - least + 1));
  };
}

export function listed<Item>(length: number, item: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => item(index));
}

export function shuffled<Item>(items: readonly Item[], roll: Dice): Item[] {
  const keyed = items.map((item) => ({ item, key: roll(0, 1e9) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

export function sum(terms: readonly number[]): number {
  return terms.reduce((total, term) => total + term, 0);
}

/** Every subset of so many items, as its 0s and 1s. The empty one is first. */
export function subsets(size: number): number[][] {
  return listed(2 ** size, (bits) => listed(size, (item) => (bits >> item) & 1));
}

export function permutations(size: number): number[][] {
  if (size === 0) return [[]];
  return permutations(size - 1).flatMap((shorter) =>
    listed(size, (at) => shorter.toSpliced(at, 0, size - 1)),
  );
}

/** The edges of the complete graph. */
export function edges(nodes: number): [number, number][] {
  return listed(nodes, (from) =>
    listed(nodes - from - 1, (step): [number, number] => [from, from + step + 1]),
  ).flat();
}

/** xᵢ ≥ 0 for each variable. */
export function nonNegative(variables: number): Row[] {
  return listed(variables, (axis) => [0, ...listed(variables, (other) => Number(other === axis))]);
}

/** 0 ≤ xᵢ ≤ `most` for each variable. */
export function box(variables: number, most = 1): Row[] {
  const lower = nonNegative(variables);
  return [...lower, ...lower.map((row) => [most, ...row.slice(1).map((entry) => -entry)])];
}

export function inequalities(rows: readonly Row[], equations: readonly Row[] = []): Polyhedron {
  return {
    representation: 'H',
    variables: rows[0].length - 1,
    rows: [...equations, ...rows].map((row) => row.map(BigInt)),
    linearity: [...equations.keys()],
  };
}

export function hull(points: readonly Row[]): Polyhedron {
  return { ...inequalities(points.map((point) => [1, ...point])), representation: 'V' };
}

/** The same set, with its rows in another order. */
export function withShuffledRows(polyhedron: Polyhedron, roll: Dice): Polyhedron {
  const places = shuffled([...polyhedron.rows.keys()], roll);
  return {
    ...polyhedron,
    rows: places.map((place) => polyhedron.rows[place]),
    linearity: polyhedron.linearity.map((row) => places.indexOf(row)).sort((a, b) => a - b),
  };
}
