// The boundary of an acute cone, cut into simplices with inward planes. Adding a row is the beneath-beyond step:
// the simplices that it sees give way to a fan from it to their horizon.
import { List, Numbers } from './heap';
import { copyPlane, findPlane, sideOf } from './plane';
import { Simplex, size, spend } from './simplex';

/** Every simplex that there is room for, alive or not. */
export const simplices = List.make<Simplex>();
/** What the last step removed; the new simplices, one for each label; and where among those each removed one's start. */
export const visible = List.make<Simplex>();
export const fan = List.make<Simplex>();
export const fanStarts = List.make<i32>();
/** How many simplices have been made, and of those, how many only continue the plane of a neighbour. */
export let made = 0;
export let madeFlat = 0;

/** For each new simplex: the old one that it covers, and the corner of that which it lacks. */
const covered = List.make<Simplex>();
const coveredCorners = List.make<i32>();
/** By the low bits of a label: the last simplex that continued such a plane and joined a fan. */
const lastFlat = changetype<Numbers<Simplex | null>>(memory.data(4096));
let free: Simplex | null = null;
let step = 0;

/** The simplex of each number lacks the row of that number. */
export function startBoundary(basis: Numbers<i32>): void {
  for (let omitted = 0; omitted <= size; omitted++) newSimplex();
  for (let omitted = 0; omitted <= size; omitted++) {
    const simplex = simplices[omitted];
    for (let corner = 0; corner < size; corner++) {
      const position = corner + <i32>(corner >= omitted);
      simplex.corners[corner] = basis[position];
      simplex.neighbours[corner] = simplices[position];
    }
    simplex.orientation = 1;
    findPlane(simplex);
    simplex.orientation = <i8>sideOf(simplex, basis[omitted]);
    findPlane(simplex);
    if (omitted > 0) fan.push(simplex);
  }
}

/** Adds a row that sees the simplex. Returns false, and changes nothing, if the cone would then hold a line. */
export function addToBoundary(apex: i32, seen: Simplex): bool {
  if (!findVisible(apex, seen) && !isAboveAny(apex)) return false;
  fan.length = fanStarts.length = covered.length = coveredCorners.length = 0;
  for (let index = 0; index < visible.length; index++) {
    const old = visible[index];
    fanStarts.push(fan.length);
    for (let corner = 0; corner < size; corner++)
      if (old.neighbours[corner].side >= 0) cover(old, corner, apex);
  }
  for (let index = 0; index < covered.length; index++) link(covered[index], coveredCorners[index]);
  for (let index = 0; index < visible.length; index++) {
    visible[index].isAlive = false;
    visible[index].following = free;
    free = visible[index];
  }
  spend((covered.length + visible.length) * 15 * size);
  return true;
}

/** Returns whether the row is strictly inside the plane of some simplex on the horizon. */
function findVisible(apex: i32, seen: Simplex): bool {
  let isAbove = false;
  visible.length = 0;
  visible.push(seen);
  seen.step = ++step;
  seen.side = -1;
  for (let index = 0; index < visible.length; index++) {
    for (let corner = 0; corner < size; corner++) {
      const neighbour = visible[index].neighbours[corner];
      if (neighbour.step == step) continue;
      neighbour.step = step;
      neighbour.side = <i8>sideOf(neighbour, apex);
      if (neighbour.side < 0) visible.push(neighbour);
      else if (neighbour.side > 0) isAbove = true;
    }
  }
  return isAbove;
}

function isAboveAny(row: i32): bool {
  for (let index = 0; index < simplices.length; index++) {
    spend(20);
    if (simplices[index].isAlive && sideOf(simplices[index], row) > 0) return true;
  }
  return false;
}

/** Makes the simplex in which the apex takes the place of one corner. That keeps the orientation. */
function cover(old: Simplex, corner: i32, apex: i32): void {
  const simplex = newSimplex();
  const beyond = old.neighbours[corner];
  for (let at = 0; at < size; at++) {
    simplex.corners[at] = old.corners[at];
    simplex.neighbours[at] = simplex;
    beyond.neighbours[at] = select<Simplex>(simplex, beyond.neighbours[at], beyond.neighbours[at] == old);
  }
  simplex.corners[corner] = apex;
  simplex.orientation = old.orientation;
  simplex.neighbours[corner] = beyond;
  old.neighbours[corner] = simplex;
  covered.push(old);
  coveredCorners.push(corner);
  if (beyond.side > 0) {
    findPlane(simplex);
  } else {
    copyPlane(simplex, beyond);
    madeFlat++;
    const label = (simplex.label = beyond.label);
    const last = lastFlat[label & 1023];
    if (last && last.step == step && last.side > 0 && last.label == label) return;
    lastFlat[label & 1023] = simplex;
  }
  simplex.step = step;
  fan.push(simplex);
}

/** Finds each neighbour of a new simplex within the fan, by turning about their common face through the old ones. */
function link(old: Simplex, corner: i32): void {
  const simplex = old.neighbours[corner];
  for (let other = 0; other < size; other++) {
    if (simplex.neighbours[other] != simplex) continue;
    let current = old;
    let behind = corner;
    let next = old.neighbours[other];
    while (next.side < 0) {
      const kept = current.corners[behind];
      let ahead = 0;
      for (let at = 0; at < size; at++) {
        ahead = select<i32>(at, ahead, next.corners[at] == kept);
        behind = select<i32>(at, behind, next.neighbours[at] == current);
      }
      current = next;
      next = current.neighbours[ahead];
    }
    simplex.neighbours[other] = next;
    next.neighbours[behind] = simplex;
  }
}

function newSimplex(): Simplex {
  let simplex = free;
  if (simplex) free = simplex.following;
  else simplices.push((simplex = Simplex.make()));
  simplex.isAlive = true;
  simplex.following = null;
  simplex.step = 0;
  simplex.side = 1;
  simplex.waiting = -1;
  simplex.label = made++;
  return simplex;
}
