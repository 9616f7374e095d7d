// A facet is the simplices of the finished boundary that lie in one plane. It goes by the first of them.
import { simplices } from './boundary';
import { exactNormal } from './exact';
import { allocate, List, Numbers } from './heap';
import { sideOf } from './plane';
import { rowAt, unit } from './rows';
import { Simplex, size, spend, work } from './simplex';

/** In the place of a simplex's step: it has its facet. */
const PLACED = -1;

/** Those whose normals lead with something other than 0 come first, unless they are put in order. */
export const facets = List.make<Simplex>();
export let leadingCount = 0;
let gathered = 0;
let isInOrder = false;
/** The answer of `cornersOf`. */
const rows = List.make<i32>();

/** Goes on until the counted work has reached this much. Returns false when all facets are found. */
export function gatherFacets(mostWork: f64): bool {
  for (; gathered < simplices.length && work < mostWork; gathered++) {
    const simplex = simplices[gathered];
    if (!simplex.isAlive || simplex.step == PLACED) continue;
    gather(simplex);
    facets.push(simplex);
    if (isInOrder || sideOf(simplex, unit) == 0) continue;
    facets.items[facets.length - 1] = facets[leadingCount];
    facets.items[leadingCount++] = simplex;
  }
  return gathered < simplices.length;
}

/** For a polygon in the plane: its edges will come counter-clockwise, from the normal just past the first axis. */
export function putInOrder(): void {
  let index = 0;
  while (!simplices[index].isAlive) index++;
  let first = simplices[index];
  while (facesUp(first)) first = nextEdge(first);
  while (!facesUp(first)) first = nextEdge(first);
  simplices.length = 0;
  for (let edge = first; edge != first || simplices.length == 0; edge = nextEdge(edge)) simplices.push(edge);
  isInOrder = true;
}

function nextEdge(edge: Simplex): Simplex {
  return edge.neighbours[<i32>(edge.orientation < 0)];
}

function facesUp(edge: Simplex): bool {
  const normal = exactNormal(edge);
  return normal.at(2).sign > 0 || (normal.at(2).sign == 0 && normal.at(1).sign < 0);
}

function gather(first: Simplex): void {
  first.step = PLACED;
  let last = first;
  for (let simplex: Simplex | null = first; simplex; simplex = simplex.following) {
    spend(30 * size);
    for (let corner = 0; corner < size; corner++) {
      const other = simplex.neighbours[corner];
      if (other.step == PLACED) continue;
      let opposite = 0;
      while (other.neighbours[opposite] != simplex) opposite++;
      if (other.label != simplex.label && sideOf(first, other.corners[opposite]) != 0) continue;
      other.step = PLACED;
      last.following = other;
      last = other;
    }
  }
}

export function facetAt(facet: i32): Simplex {
  return facets[facet];
}

/** The facet whose normal is 1 0 … 0, or -1. */
export function facetAtInfinity(): i32 {
  for (let facet = 0; facet < leadingCount; facet++) {
    let corner = 0;
    while (corner < size && rowAt(facets[facet].corners[corner])[0] == 0) corner++;
    if (corner == size) return facet;
  }
  return -1;
}

/** The corners of one simplex of the facet after another. */
export function cornersOf(facet: i32): List<i32> {
  rows.length = 0;
  for (let simplex: Simplex | null = facets[facet]; simplex; simplex = simplex.following)
    for (let corner = 0; corner < size; corner++) rows.push(simplex.corners[corner]);
  return rows;
}

/** A byte for each row: 1 if it is a corner. */
export function markCorners(): Numbers<u8> {
  const marks = changetype<Numbers<u8>>(allocate(unit + 1));
  for (let index = 0; index < simplices.length; index++) {
    for (let corner = 0; simplices[index].isAlive && corner < size; corner++)
      marks[simplices[index].corners[corner]] = 1;
  }
  return marks;
}

/** The same for the corners of the facets that are simplices, which are all extreme rays. */
export function markCornersOfSimplices(): Numbers<u8> {
  const marks = changetype<Numbers<u8>>(allocate(unit + 1));
  for (let facet = 0; facet < facets.length; facet++) {
    for (let corner = 0; !facets[facet].following && corner < size; corner++)
      marks[facets[facet].corners[corner]] = 1;
  }
  return marks;
}

/** The facets that are no simplex. */
export function mergedFacets(): List<i32> {
  rows.length = 0;
  for (let facet = 0; facet < facets.length; facet++) if (facets[facet].following) rows.push(facet);
  return rows;
}
