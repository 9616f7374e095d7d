// Which columns the variables of typed relations take.
import { nameList } from '../../polyhedron/names';
import { counted } from '../../words';
import { CONSTANT } from './linear-form';
import type { ReaderInput } from './reader';
import { numberedNames, type LinearRelation } from './relations';
import type { Scanner } from './scanner';

export function variablesIn(relations: readonly LinearRelation[]): string[] {
  const names = new Set<string>();
  for (const { form } of relations) for (const name of form.keys()) names.add(name);
  names.delete(CONSTANT);
  return [...names];
}

/** x1, x2, … by number and without gaps; x, y, z, w in that order; anything else in natural order. */
export function inColumnOrder(
  used: readonly string[],
  scanner: Scanner,
  note: ReaderInput['note'],
): string[] {
  if (used.every((name) => /^[xyzw]$/.test(name))) return [...'xyzw'].filter((name) => used.includes(name));
  scanner.checkSize(1, used.length + 1);
  const names = used.toSorted(compareNaturally);
  const stem = /^\D+/.exec(names[0])?.[0] ?? '';
  const indices = names.map((name) => (name.startsWith(stem) ? name.slice(stem.length) : ''));
  if (!indices.every((index) => /^(0|[1-9]\d*)$/.test(index)) || areDoubleIndices(indices)) return names;

  const first = Math.min(Number(indices[0]), 1);
  const count = Number(indices.at(-1)) - first + 1;
  scanner.checkSize(1, count + 1);
  const columns = numberedNames(count, stem, first);
  const named = new Set(names);
  const added = columns.filter((name) => !named.has(name));
  if (added.length > 0) {
    const message = `Numbered variables take the columns of their numbers. That adds ${counted(added.length, 'column')} that no relation names: ${nameList(added)}. List the columns with --variables to choose them.`;
    note('warning', 'added-column', { start: 0, end: 0 }, message);
  }
  return columns;
}

/** Such as x11, x12, x21, x22: they would leave most columns empty, or they fill a table of 1… by 1…. */
function areDoubleIndices(indices: readonly string[]): boolean {
  const last = indices[indices.length - 1];
  if (indices[0].length < 2) return false;
  const [height, width] = [...last].map(Number);
  const fillsTable =
    height > 1 &&
    indices.length === height * width &&
    indices.every((index) => /^[1-9][1-9]$/.test(index) && Number(index[1]) <= width);
  return fillsTable || 2 * indices.length < Number(last);
}

/** Runs of digits compare as numbers: a9 before a10, and p01 before p10. */
function compareNaturally(first: string, second: string): number {
  const [ours, theirs] = [first, second].map((name) => name.split(/(\d+)/));
  for (let at = 0; at < Math.min(ours.length, theirs.length); at++) {
    const order = at % 2 === 1 ? Number(ours[at]) - Number(theirs[at]) : compareText(ours[at], theirs[at]);
    if (order) return order;
  }
  return ours.length - theirs.length || compareText(first, second);
}

function compareText(first: string, second: string): number {
  return first < second ? -1 : Number(first > second);
}
