import type { Polyhedron } from '../../engine/polyhedron/polyhedron';
import {
  box,
  edges,
  hull,
  inequalities,
  listed,
  nonNegative,
  permutations,
  shuffled,
  subsets,
  sum,
  type Dice,
  type Row,
} from './parts';

// Polyhedra of combinatorial optimisation. Most have a variable for each edge of a complete graph.

/** The chosen nodes have at most so many edges among them. */
function fewEdgesWithin(chosen: Row, most: number): Row {
  return [most, ...edges(chosen.length).map(([a, b]) => -chosen[a] * chosen[b])];
}

/** For each node, `most` less its degree. */
function degrees(nodes: number, most: number): Row[] {
  return listed(nodes, (node) => [most, ...edges(nodes).map((edge) => -Number(edge.includes(node)))]);
}

/** The travelling salesman's relaxation: two edges at each node, and at least two across each cut. */
export function subtours(nodes: number): Polyhedron {
  const sides = subsets(nodes).filter((side) => side[0] === 1 && sum(side) > 1 && sum(side) < nodes - 1);
  const cuts = sides.map((side) => [-2, ...edges(nodes).map(([a, b]) => side[a] ^ side[b])]);
  return inequalities([...nonNegative(edges(nodes).length), ...cuts], degrees(nodes, 2));
}

export function spanningTrees(nodes: number): Polyhedron {
  const rows = subsets(nodes)
    .filter((chosen) => sum(chosen) > 1)
    .map((chosen) => fewEdgesWithin(chosen, sum(chosen) - 1));
  return inequalities([...nonNegative(edges(nodes).length), ...rows.slice(0, -1)], rows.slice(-1));
}

/** Edmonds's description, with a row for each odd set of nodes. */
export function matchings(nodes: number): Polyhedron {
  const oddSets = subsets(nodes)
    .filter((chosen) => sum(chosen) > 1 && sum(chosen) % 2 === 1)
    .map((chosen) => fewEdgesWithin(chosen, (sum(chosen) - 1) / 2));
  return inequalities([...nonNegative(edges(nodes).length), ...degrees(nodes, 1), ...oddSets]);
}

/** A row for each of so many random pairs a < b of variables, within the unit box. */
function onRandomPairs(variables: number, pairs: number, roll: Dice, [constant, onA, onB]: Row): Polyhedron {
  const rows = shuffled(edges(variables), roll)
    .slice(0, pairs)
    .map(([a, b]) => [constant, ...listed(variables, (at) => (at === a ? onA : at === b ? onB : 0))]);
  return inequalities([...box(variables), ...rows]);
}

/** The order polytope of a random partial order. */
export function partialOrder(items: number, relations: number, roll: Dice): Polyhedron {
  return onRandomPairs(items, relations, roll, [0, -1, 1]);
}

/** The relaxation of the stable sets of a random graph. */
export function stableSets(nodes: number, edgeCount: number, roll: Dice): Polyhedron {
  return onRandomPairs(nodes, edgeCount, roll, [1, -1, -1]);
}

/** The triangle inequalities. */
export function metrics(nodes: number): Polyhedron {
  const triangles = subsets(nodes).filter((chosen) => sum(chosen) === 3);
  return inequalities(
    triangles.flatMap((chosen) => {
      const perimeter = fewEdgesWithin(chosen, 2);
      const sides = [...perimeter.keys()].filter((column) => perimeter[column] < 0);
      const shortcuts = sides.map((long) =>
        perimeter.map((_, column) => (column === long ? -1 : Number(sides.includes(column)))),
      );
      return [perimeter, ...shortcuts];
    }),
  );
}

export function tours(nodes: number): Polyhedron {
  const places = permutations(nodes).filter((place) => place[0] === 0 && place[1] < place[2]);
  const isStep = (distance: number): boolean => distance === 1 || distance === nodes - 1;
  return hull(
    places.map((place) => edges(nodes).map(([a, b]) => Number(isStep(Math.abs(place[a] - place[b]))))),
  );
}

export function linearOrders(items: number): Polyhedron {
  return hull(permutations(items).map((place) => edges(items).map(([a, b]) => Number(place[a] < place[b]))));
}

/** The vertices of Birkhoff's polytope. */
export function permutationMatrices(size: number): Polyhedron {
  return hull(
    permutations(size).map((image) => image.flatMap((to) => listed(size, (at) => Number(at === to)))),
  );
}
