import { LimitError } from '../limit-error';
import { negated, unitVector } from '../linear/integers';
import { Optimizer } from '../lp/optimizer';
import { Meter } from '../meter';
import type { EngineOptions } from '../options';
import type { Polyhedron } from '../polyhedron/polyhedron';
import type { Run } from '../run';
import { race } from '../strategy/race';
import { escape } from './escape';
import { programOf, rowCone } from './row-cone';

/** A few seconds. */
const MOST_WORK_TO_CONVERT = 3e9;

/** A difference has been found already, so this gives up rather than lose it to a limit or a hopeless conversion. */
export async function liesIn(
  inner: Polyhedron,
  outer: Polyhedron,
  options: EngineOptions,
  run: Run,
): Promise<boolean | undefined> {
  const needsConversion = inner.representation === 'H' && outer.representation === 'V';
  const contained = async (share: Run): Promise<{ answer?: boolean }> => ({
    answer:
      !(needsConversion && (await showsEscape(inner, outer, share))) &&
      !(await escape(inner, outer, options, share)),
  });
  const patience = async (share: Run): Promise<{ answer?: boolean }> => {
    while (share.work < MOST_WORK_TO_CONVERT) {
      share.spend(MOST_WORK_TO_CONVERT / 1000);
      if (share.due) await share.pause();
    }
    return {};
  };
  const share = run.child({ time: 0.5 });
  try {
    if (!needsConversion) return (await contained(share)).answer;
    const contestants = [
      { name: 'containment', solve: contained },
      { name: 'containment', solve: patience },
    ];
    return (await race(contestants, share)).answer.answer;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** Whether one of the points of an H-description that are furthest along the axes is outside a V-description. */
async function showsEscape(
  { rows, linearity, variables }: Polyhedron,
  outer: Polyhedron,
  run: Run,
): Promise<boolean> {
  const meter = new Meter(run, 'linear programs', 2 * variables);
  const optimizer = await Optimizer.of(rows, variables + 1, meter);
  const program = programOf(rowCone(outer), meter);
  for (; meter.done < meter.total; meter.done++) {
    const axis = unitVector(variables + 1, 1 + (meter.done >> 1));
    const solution = await optimizer.minimise(meter.done % 2 ? axis : negated(axis), {
      equations: linearity,
    });
    if (solution.kind === 'empty') return false;
    if (!(await program.decompose(solution.kind === 'optimal' ? solution.point : solution.ray)).inside)
      return true;
  }
  return false;
}
