import type { Frame } from '../conditioning/frame';
import { PolyhedraError } from '../errors';
import { dot, negated, type Vector } from '../linear/integers';
import type { EngineOptions } from '../options';
import { conditioned, inFrame } from '../polyhedron/conditioned';
import { matchedTo } from '../polyhedron/names';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { Run } from '../run';
import { counted } from '../words';
import { liesIn } from './containment';
import { escape, type Witness } from './escape';

export type Verdict = (
  | { readonly same: true }
  | {
      readonly same: false;
      /** The row `t v…` of a point v/t that only one of the sets holds. */
      readonly point: Vector;
      readonly inside: 'first' | 'second';
      /** An H-row that holds on the other set and fails at the point. */
      readonly inequality: Vector;
      /** The other description's row that says so, counted from 0, when it has one. */
      readonly row?: number;
      /** The set that lies in the other. It is `unknown` when only a long conversion could tell. */
      readonly subset: 'first' | 'second' | 'neither' | 'unknown';
    }
) & {
  /** The two name different variables, so their columns were compared by position. */
  readonly namesDiffer?: true;
};

/** Are the two the same set? Columns are matched by name where the names allow it, and otherwise by position. */
export async function verify(
  first: Polyhedron,
  second: Polyhedron,
  options: EngineOptions,
  run: Run,
): Promise<Verdict> {
  const matched = matchedTo(first, second);
  const verdict = await compareByPosition(first, matched ?? second, options, run);
  return matched ? verdict : { ...verdict, namesDiffer: true };
}

/** Only an H- against a V-description needs a conversion. */
async function compareByPosition(
  first: Polyhedron,
  second: Polyhedron,
  options: EngineOptions,
  run: Run,
): Promise<Verdict> {
  if (first.variables !== second.variables) {
    throw new PolyhedraError(
      'input',
      `The sets lie in different spaces: the first has ${counted(first.variables, 'variable')}, ` +
        `and the second has ${second.variables}.`,
    );
  }
  const { polyhedron: one, frame } = await conditioned(first, run);
  const other = frame ? await inFrame(second, frame, run) : second;
  const checks = [
    { inside: 'first', inner: one, outer: other },
    { inside: 'second', inner: other, outer: one },
  ] as const;
  // Generators against inequalities is the cheap direction.
  const ordered = first.representation === 'V' ? checks : checks.toReversed();
  for (const check of ordered) {
    const { inside, inner, outer } = check;
    const witness = await escape(inner, outer, options, run);
    if (!witness) continue;
    const back = frame && outOfFrame(witness, frame, inside === 'first' ? second : first);
    const isWithin = check === ordered[1] || (await liesIn(outer, inner, options, run));
    const outside = inside === 'first' ? 'second' : 'first';
    const subset = isWithin === undefined ? 'unknown' : isWithin ? outside : 'neither';
    return { same: false, inside, ...witness, ...back, subset };
  }
  return { same: true };
}

/** An inequality that is a row of `outer` is given as it was written. */
function outOfFrame({ point: inner, inequality, row }: Witness, frame: Frame, outer: Polyhedron): Witness {
  const point = frame.outOf(inner, 'V');
  const written = outer.rows[row ?? -1] ?? frame.outOf(inequality, 'H');
  return { point, inequality: dot(written, point) < 0n ? written : negated(written) };
}
