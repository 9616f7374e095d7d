import { endSearch } from './adjacency';
import { signOfProduct } from './arithmetic';
import { contains, lowestMember, wordOf } from './bits';
import { beginTree } from './cluster';
import { AdjacencyCode, Failure } from './codes';
import { makeMembers, members, summariseZeros } from './members';
import { Ray } from './ray';
import { rowAt } from './rows';
import { fail, state } from './state';
import { finalSkeleton } from './step';
import { tree } from './tree';

// After a run in floating point: do the numbers and the zero sets still describe one cone?

/** No row may be negative on the ray, and the effective rows that are zero on it must be those of Z(u). */
export function auditRay(rayIndex: i32): void {
  const ray = finalSkeleton().at<Ray>(rayIndex);
  let unexplainedZeros = 0;
  for (let row = 0; row < state.rowCount; row++) {
    const sign = signOfProduct(rowAt(row), ray.vector);
    if (sign < 0) fail(Failure.Inconsistent);
    unexplainedZeros += <i32>(sign == 0 && contains(state.effective, row));
  }
  for (let position = 0; position < ray.wordCount; position++) {
    const index = ray.wordIndex(position);
    for (let rows = ray.word(position) & wordOf(state.effective, index); rows; rows &= rows - 1) {
      if (signOfProduct(rowAt(lowestMember(index, rows)), ray.vector) != 0) fail(Failure.Inconsistent);
      unexplainedZeros--;
    }
  }
  if (unexplainedZeros != 0) fail(Failure.Inconsistent);
  // `finishAudit` counts the ray's neighbours here.
  ray.mark = 0;
}

/** After `auditRay` of each ray, starts a search for all the edges. */
export function beginAudit(): i32 {
  const rays = finalSkeleton();
  if (rays.length < state.dimension) fail(Failure.Inconsistent);
  if (rays.length < 2) return 0;
  state.plusPlus = false;
  state.adjacency = AdjacencyCode.Graph;
  summariseZeros(rays);
  makeMembers(rays, state.dimension);
  return beginTree();
}

/**
 * A ray has at least d − 1 neighbours, and just so many if it lies on d
 * − 1 facets. Fewer mean a lost ray.
 */
export function finishAudit(): void {
  for (let task = 0; task < tree.tasks.length; task++) {
    const pairs = tree.pairs.sibling(task);
    for (let index = 0; index < pairs.length; index++) pairs.at<Ray>(index).mark += 1;
  }
  const least = state.dimension - 1;
  for (let index = 0; index < members.count; index++) {
    const member = members.at(index);
    const neighbours = member.ray.mark;
    if (neighbours < least || (member.zeroCount <= least && neighbours > least)) fail(Failure.Inconsistent);
  }
  endSearch();
}
