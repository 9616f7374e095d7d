/** Indices in rising order. */
export type IndexSet = readonly number[];

/** Sorts in place. Insertion spares the calls of a comparison, which dominate on millions of short lists. */
export function sorted(indices: number[]): number[] {
  if (indices.length > 64) return indices.sort((a, b) => a - b);
  for (let next = 1; next < indices.length; next++) {
    const index = indices[next];
    let at = next;
    for (; at > 0 && indices[at - 1] > index; at--) indices[at] = indices[at - 1];
    indices[at] = index;
  }
  return indices;
}

/** For each index below `universe`, the sets that hold it. */
export function transposed(sets: readonly IndexSet[], universe: number): number[][] {
  const holders = Array.from({ length: universe }, (): number[] => []);
  sets.forEach((set, index) => {
    for (const member of set) holders[member].push(index);
  });
  return holders;
}

export function isSubset(part: IndexSet, whole: IndexSet): boolean {
  let spare = whole.length - part.length;
  for (let inPart = 0, inWhole = 0; inPart < part.length; inWhole++) {
    if (spare < 0 || whole[inWhole] > part[inPart]) return false;
    if (whole[inWhole] === part[inPart]) inPart++;
    else spare--;
  }
  return true;
}

export function intersection(first: IndexSet, second: IndexSet): number[] {
  const common: number[] = [];
  for (let left = 0, right = 0; left < first.length && right < second.length;) {
    if (first[left] < second[right]) left++;
    else if (first[left] > second[right++]) continue;
    else common.push(first[left++]);
  }
  return common;
}

/** The candidates whose sets lie in no other's, and of equal ones the first; in rising order. */
export function maximalSets(
  sets: readonly IndexSet[],
  candidates: readonly number[],
  universe: number,
): number[] {
  const chosen: number[] = [];
  const holders = transposed([], universe);
  for (const candidate of candidates.toSorted((a, b) => sets[b].length - sets[a].length)) {
    const set = sets[candidate];
    let rivals = chosen;
    for (const member of set) if (holders[member].length < rivals.length) rivals = holders[member];
    if (rivals.some((rival) => isSubset(set, sets[rival]))) continue;
    for (const member of set) holders[member].push(candidate);
    chosen.push(candidate);
  }
  return sorted(chosen);
}

/** Each set that meets `part`, with the places in `part` where it does. `holders` is the sets, transposed. */
export function tracesOn(part: IndexSet, holders: readonly IndexSet[]): Map<number, number[]> {
  const traces = new Map<number, number[]>();
  part.forEach((member, place) => {
    for (const set of holders[member]) if (!traces.get(set)?.push(place)) traces.set(set, [place]);
  });
  return traces;
}

/** Lexicographically. */
export function compareSets(first: IndexSet, second: IndexSet): number {
  for (let at = 0; at < first.length && at < second.length; at++)
    if (first[at] !== second[at]) return first[at] - second[at];
  return first.length - second.length;
}
