import type { Arrangement } from '../../../engine/table/view';

type Bounds = Arrangement['bounds']['terms'];

/** "3", "2-5", "2-", ">3", "<=3". Anything else gives nothing. */
export function readBounds(typed: string): Bounds {
  const text = typed.replace(/[\s,]/g, '').replace('≤', '<=').replace('≥', '>=');
  const range = /^(\d+)(?:-|–|\.\.)(\d*)$/.exec(text);
  if (range) return [Number(range[1]), range[2] ? Number(range[2]) : null];
  const [, sign, orEqual, digits] = /^([<>]?)(=?)(\d+)$/.exec(text) ?? [];
  if (!digits) return undefined;
  const [number, gap] = [Number(digits), orEqual ? 0 : 1];
  return sign === '<' ? [0, number - gap] : sign === '>' ? [number + gap, null] : [number, number];
}

export function boundsText(bounds: Bounds): string {
  if (!bounds) return '';
  return bounds[0] === bounds[1] ? String(bounds[0]) : `${bounds[0]}-${bounds[1] ?? ''}`;
}
