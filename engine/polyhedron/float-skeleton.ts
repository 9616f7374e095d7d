import { fittingFrame } from '../conditioning/fitting';
import type { FloatFrame } from '../conditioning/float-frame';
import { Outline } from '../conditioning/outline';
import { setUpMeter, type Cone, type Skeleton } from '../ddm/cone';
import { floatFailure } from '../ddm/float';
import { logarithm } from '../doubles/floats';
import type { Vector } from '../linear/integers';
import { splitCone } from '../lp/lineality';
import type { Meter } from '../meter';
import { DEFAULT_TOLERANCE, type EngineOptions } from '../options';
import type { Run } from '../run';
import { skeleton } from '../strategy/skeleton';
import type { Representation } from './polyhedron';

const UNBOUNDED = 'an unbounded set, but the input is bounded';

/** The skeleton in floating point, with the digits that it needs. An answer that the input refutes is refused. */
export async function floatSkeleton(
  cone: Cone,
  representation: Representation,
  options: EngineOptions,
  run: Run,
): Promise<Skeleton> {
  const { tolerance = DEFAULT_TOLERANCE } = options;
  const meter = setUpMeter(cone, run);
  const outline = await Outline.of(cone, representation, meter);
  if (outline.generators.length === 0) return skeleton(cone, options, run);
  const floatFrame = await fittingFrame(cone, representation, outline, tolerance, meter);
  const found = await skeleton({ ...cone, floatFrame }, options, run);
  const fault =
    representation === 'V'
      ? faultOfInequalities(found, outline)
      : await faultOfGenerators(found, cone, outline, floatFrame, tolerance, meter);
  if (fault) throw floatFailure(fault, tolerance);
  return { ...found, digits: floatFrame.digits };
}

function faultOfInequalities({ rays, dimension, lines }: Skeleton, outline: Outline): string | undefined {
  // 1 ≥ 0 is needed only by a single point, and by a set that runs off in all its dimensions.
  const isOpen = rays.count === 0 || (rays.unitIndex >= 0 && dimension - lines.length > 1);
  return isOpen && outline.isBounded ? UNBOUNDED : undefined;
}

async function faultOfGenerators(
  { rays, lines }: Skeleton,
  cone: Cone,
  outline: Outline,
  frame: FloatFrame,
  tolerance: number,
  meter: Meter,
): Promise<string | undefined> {
  // Rows that clash by less than the tolerance are taken to meet.
  if (outline.isEmpty) return undefined;
  if (rays.leadingCount === 0) return 'the empty set, but the input has a point';
  if (lines.length > 0 || rays.count > rays.leadingCount) {
    if (outline.isComplete ? outline.isBounded : await hasNoRay(cone, meter)) return UNBOUNDED;
  } else if (!outline.isBounded) return 'a bounded set, but the input is unbounded';
  // Points modulo lines, and a point that is no vertex, cannot be compared with the answer's.
  if (lines.length > 0 || !outline.isComplete) return undefined;

  // A sharp corner moves by more than the tolerance, so only a much larger loss counts.
  const reaches = (point: Vector, column: number, sign: bigint): boolean => {
    const allowed = frame.unitOf(column) + Math.log2(tolerance) / 2 + logarithm(point[0]);
    for (let index = 0; index < rays.leadingCount; index++) {
      const vertex = rays.at(index);
      const shortfall = sign * (point[column] * vertex[0] - vertex[column] * point[0]);
      if (shortfall <= 0n || logarithm(shortfall) <= allowed + logarithm(vertex[0])) return true;
    }
    return false;
  };
  const isReached = await meter.map(
    outline.generators.filter((generator) => generator[0] > 0n),
    (point) => point.every((_, column) => reaches(point, column, 1n) && reaches(point, column, -1n)),
  );
  return isReached.includes(false) ? 'a set that lacks a part of the input' : undefined;
}

async function hasNoRay({ columns, inequalities, equations }: Cone, meter: Meter): Promise<boolean> {
  const normals = [...equations, ...inequalities].map((row) => row.slice(1));
  return (await splitCone(normals, [...equations.keys()], columns - 1, meter)).lineality.rank === columns - 1;
}
