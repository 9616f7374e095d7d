import { lowestMember, wordOf } from './bits';
import { List } from './list';
import { Ray } from './ray';
import { state } from './state';

// U and E for a fixed order with PlusPlus. The row that will cut a ray off or split an edge is known when
// that is made, so each row has buckets for its U₀, its U₋ and its edges, and a step reads only those.
// Only the main thread writes them.

let raysByCut = changetype<List>(0);
let raysByZero = changetype<List>(0);
let edgesByCut = changetype<List>(0);

export function openBuckets(): void {
  raysByCut = List.createMany(state.rowCount + 1);
  raysByZero = List.createMany(state.rowCount);
  edgesByCut = List.createMany(state.rowCount);
}

export function putRayInBuckets(ray: Ray): void {
  raysByCut.sibling(ray.cut).push(ray);
  for (let position = 0; position < ray.wordCount; position++) {
    const index = ray.wordIndex(position);
    for (let rows = ray.word(position) & wordOf(state.pending, index); rows; rows &= rows - 1) {
      const row = lowestMember(index, rows);
      if (row != ray.cut) raysByZero.sibling(row).push(ray);
    }
  }
}

/** Under the row that will split it, with the ray that survives that row first. */
export function putEdgeInBucket(u: Ray, v: Ray): void {
  if (u.cut > v.cut) edgesByCut.sibling(v.cut).pushPair(u, v);
  else edgesByCut.sibling(u.cut).pushPair(v, u);
}

/** U₀, U₋ and the edges to split are the row's buckets. */
export function partitionByBuckets(row: i32): void {
  state.zeroRays = raysByZero.sibling(row);
  state.negativeRays = raysByCut.sibling(row);
  state.crossingEdges = edgesByCut.sibling(row);
}

export function uncutRays(): List {
  return raysByCut.sibling(state.rowCount);
}
