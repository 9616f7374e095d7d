// The Quickhull of Barber, Dobkin and Huhdanpaa, with exact signs. Each row outside waits at one simplex that it
// sees. The farthest at a simplex is added, and the rows that waited at the simplices that go are shared out among
// the new ones. A row that sees none of those is inside for good.
import { addToBoundary, fan, fanStarts, simplices, startBoundary, visible } from './boundary';
import { Fate } from './codes';
import { depth, locate, openFan, Place } from './fan';
import { List, Numbers } from './heap';
import { height, sideOf } from './plane';
import { distanceOf, fates, follows, unit } from './rows';
import { Simplex, size, spend, work } from './simplex';
import { basis } from './span';

const NONE = -1;
const ROWS_IN_A_TURN = 256;

export let settled = 0;
export let setAside = 0;
/** The rows that wait at a simplex form a list. */
let following = changetype<Numbers<i32>>(0);
/** Simplices are served in the order of their making, which keeps the hull round. */
let due = List.make<Simplex>();
let later = List.make<Simplex>();
let served = 0;
/** The lists still to be shared out: the first row of each, and the place in the fan at which to start looking. */
const orphans = List.make<i32>();
let apex = 0;
let isFirstFan = true;

export function startHull(): void {
  following = Numbers.make<i32>(unit + 1);
  for (let position = 0; position <= size; position++) fates[basis[position]] = Fate.Inside;
  let first = NONE;
  for (let row = unit; row >= 0; row--) {
    if (fates[row] != Fate.Open) continue;
    following[row] = first;
    first = row;
  }
  orphans.push(first);
  orphans.push(0);
  startBoundary(basis);
  openFan((apex = basis[0]));
}

/** Goes on until the counted work has reached this much. Returns false when no row is left outside. */
export function advance(mostWork: f64): bool {
  while (work < mostWork) {
    if (orphans.length > 0) {
      shareOut();
    } else if (served < due.length) {
      isFirstFan = false;
      const simplex = due[served++];
      if (simplex.waiting != NONE) addFarthest(simplex);
    } else {
      if (later.length == 0) return false;
      const emptied = due;
      due = later;
      later = emptied;
      served = later.length = 0;
    }
  }
  return true;
}

function addFarthest(simplex: Simplex): void {
  apex = simplex.farthest;
  settle(apex, Fate.Inside);
  if (!addToBoundary(apex, simplex)) return putAside(simplex);
  for (let index = 0; index < visible.length; index++) {
    const first = visible[index].waiting;
    visible[index].waiting = NONE;
    if (first == NONE || (first == apex && following[first] == NONE)) continue;
    orphans.push(first);
    orphans.push(fanStarts[index]);
  }
  if (orphans.length > 0) openFan(apex);
}

function putAside(simplex: Simplex): void {
  fates[apex] = Fate.Spared;
  setAside++;
  let row = simplex.waiting;
  simplex.waiting = NONE;
  while (row != NONE) {
    const next = following[row];
    spend(20);
    if (row != apex && sideOf(simplex, row) < 0) wait(row, simplex, height);
    row = next;
  }
}

function shareOut(): void {
  const start = orphans.pop();
  let row = orphans.pop();
  for (let left = ROWS_IN_A_TURN; row != NONE && left > 0; left--) {
    const next = following[row];
    if (row != apex) share(row, start);
    row = next;
  }
  if (row == NONE) return;
  orphans.push(row);
  orphans.push(start);
}

function share(row: i32, start: i32): void {
  const place = locate(row, start);
  if (place >= 0) wait(row, fan[place], depth);
  else if (!isFirstFan || !isOnOrBelowFirstSimplex(row))
    settle(row, place == Place.Above ? Fate.Inside : place == Place.OnSome ? Fate.Touching : apex);
}

/** The first cone has one simplex beside its fan, and a row may repeat any corner of that. If so, it is dealt with. */
function isOnOrBelowFirstSimplex(row: i32): bool {
  const side = sideOf(simplices[0], row);
  if (side < 0) wait(row, simplices[0], height);
  if (side != 0) return side < 0;
  let above = 0;
  for (let position = 1; position <= size; position++) above |= sideOf(simplices[position], row) << position;
  settle(row, popcnt(above) == 1 ? basis[ctz(above)] : Fate.Touching);
  return true;
}

function settle(row: i32, fate: i32): void {
  fates[row] = fate;
  settled++;
}

function wait(row: i32, simplex: Simplex, height: f64): void {
  const distance = distanceOf(row, height);
  const isFirst = simplex.waiting == NONE;
  following[row] = simplex.waiting;
  simplex.waiting = row;
  if (isFirst) later.push(simplex);
  // Of rows that are equally far, as on a grid, the greatest is a vertex.
  if (
    isFirst ||
    (distance >= simplex.distance && (distance > simplex.distance || follows(row, simplex.farthest)))
  ) {
    simplex.distance = distance;
    simplex.farthest = row;
  }
}
