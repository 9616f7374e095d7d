import type { Meter } from '../meter';

const ITEMS_BETWEEN_PAUSES = 1 << 14;

/** Like `toSorted`, and as stable, but it pauses: a million rows take seconds. */
export async function sortedWithPauses<Item>(
  items: readonly Item[],
  compare: (first: Item, second: Item) => number,
  meter: Meter,
): Promise<Item[]> {
  if (meter.due) await meter.pause();
  if (items.length <= ITEMS_BETWEEN_PAUSES) return items.toSorted(compare);
  const middle = items.length >> 1;
  const left = await sortedWithPauses(items.slice(0, middle), compare, meter);
  const right = await sortedWithPauses(items.slice(middle), compare, meter);
  const merged: Item[] = [];
  let [inLeft, inRight] = [0, 0];
  while (inLeft < left.length && inRight < right.length) {
    merged.push(compare(left[inLeft], right[inRight]) <= 0 ? left[inLeft++] : right[inRight++]);
    if (merged.length % ITEMS_BETWEEN_PAUSES === 0 && meter.due) await meter.pause();
  }
  return merged.concat(left.slice(inLeft), right.slice(inRight));
}
