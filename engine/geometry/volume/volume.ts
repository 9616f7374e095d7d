import type { EngineOptions } from '../../options';
import { factored, inLowestTerms, type FactoredFraction } from '../../linear/fraction-sum';
import { lcm, type Vector } from '../../linear/integers';
import { Meter } from '../../meter';
import { rational, type Rational } from '../../linear/rational';
import { restricted } from '../../lp/span';
import type { Run } from '../../run';
import { zeroSets } from '../incidence/contacts';
import { conditioned } from '../../polyhedron/conditioned';
import { convertExactly } from '../../polyhedron/convert-exactly';
import { rowCountOf } from '../../polyhedron/packed';
import { thinned, withRows, type Thinned } from '../../polyhedron/thinned';
import { normalisedVolume, type Solid } from './descent';
import { placedVolume } from './placing';
import { signedVolume } from './signed-sum';
import { transposed } from '../incidence/index-sets';
import { extremeGenerators } from '../minimize';
import { isBounded, splitRowCone, rowCone } from '../row-cone';
import type { Polyhedron, Representation } from '../../polyhedron/polyhedron';

export interface Volume {
  /** A flat set has a lower dimension than the space, and may be unbounded too. */
  readonly kind: 'solid' | 'flat' | 'empty' | 'unbounded';
  /** In the dimension of the whole space: 0 for flat and empty sets, and undefined when it is infinite. */
  readonly value: Rational | undefined;
  /** -1 when the set is empty. */
  readonly dimension: number;
  readonly bounded: boolean;
}

/** The exact Euclidean volume. Only a solid needs its other description. */
export async function volume(given: Polyhedron, options: EngineOptions, run: Run): Promise<Volume> {
  const thinning = await thinned(given, 'facets', run);
  if (thinning)
    return (
      (await volumeOfHull(given, thinning, run)) ??
      volume(withRows(given, await thinning.kept()), options, run)
    );
  const { polyhedron, frame } = await conditioned(given, run);
  const meter = new Meter(run, 'rows', polyhedron.rows.length);
  const shape = await splitRowCone(polyhedron, meter);
  const { dimension } = shape;
  if (dimension < 0) return { kind: 'empty', value: rational(0n), dimension, bounded: true };
  const bounded = await isBounded(shape, meter);
  if (dimension < polyhedron.variables) return { kind: 'flat', value: rational(0n), dimension, bounded };
  if (!bounded) return { kind: 'unbounded', value: undefined, dimension, bounded };

  const { representation } = polyhedron;
  const extreme = new Set(await extremeGenerators(shape, meter));
  const rows = shape.images.filter((_, position) => extreme.has(shape.others[position]));
  const parts: FactoredFraction[] = [];
  if (dimension > 0) {
    for (const factor of representation === 'H' ? productFactors(rows) : [rows]) {
      parts.push(await solidVolume(representation, factor, options, run));
    }
  }
  for (let column = 1; frame && column <= dimension; column++) {
    const unit = frame.unitOf(column);
    parts.push({ numerator: unit.numerator, factors: [unit.denominator] });
  }
  const numerator = parts.reduce((product, part) => product * part.numerator, 1n);
  const value = inLowestTerms(
    factored(
      numerator,
      parts.flatMap((part) => part.factors),
    ),
  );
  return { kind: 'solid', value, dimension, bounded };
}

/** The hull of a cloud of points comes cut into simplices. */
async function volumeOfHull(
  given: Polyhedron,
  { hull, dimension }: Thinned,
  run: Run,
): Promise<Volume | undefined> {
  if (given.representation === 'H' || dimension !== given.variables) return undefined;
  if (hull?.outline.leadingRows !== rowCountOf(given)) return undefined;
  const { numerator, factors } = await hull.normalisedVolume(new Meter(run, 'simplices', 0));
  const divisors = Array.from({ length: dimension }, (_, index) => BigInt(index + 1));
  const value = inLowestTerms(factored(numerator, [...factors, ...divisors]));
  return { kind: 'solid', value, dimension, bounded: true };
}

/** Groups of variables that share no inequality span the factors of a product, such as a box's edges. */
function productFactors(facets: readonly Vector[]): Vector[][] {
  let groups = [...facets[0].keys()];
  const leaders = facets.map((facet) => facet.findLastIndex((entry) => entry !== 0n));
  facets.forEach((facet, index) => {
    for (let column = 1; column < facet.length; column++) {
      const [from, to] = [groups[column], groups[leaders[index]]];
      if (from !== to && facet[column] !== 0n) groups = groups.map((group) => (group === from ? to : group));
    }
  });
  return [...new Set(groups.slice(1))].map((group) => {
    const columns = [...groups.keys()].filter((column) => column === 0 || groups[column] === group);
    return facets
      .filter((_, index) => groups[leaders[index]] === group)
      .map((facet) => restricted(facet, columns));
  });
}

/** The rows are a minimal description of a full-dimensional polytope. */
async function solidVolume(
  representation: Representation,
  rows: readonly Vector[],
  options: EngineOptions,
  run: Run,
): Promise<FactoredFraction> {
  const variables = rows[0].length - 1;
  const divisors = (scale: bigint): bigint[] =>
    Array.from({ length: variables }, (_, index) => BigInt(index + 1) * scale);
  const meter = new Meter(run, 'rows', rows.length);
  const lattice = representation === 'V' ? wholePoints(rows) : undefined;
  const placed = lattice && (await placedVolume(lattice.points, meter));
  if (placed) return { numerator: placed, factors: divisors(lattice.scale) };
  const signed = representation === 'H' ? await signedVolume(rows, meter) : undefined;
  if (signed) return { numerator: signed.numerator, factors: [...signed.factors, ...divisors(1n)] };
  const polyhedron = { representation, variables, rows, linearity: [] };
  const other = await convertExactly(polyhedron, options, run);
  const cone = rowCone(polyhedron);
  const touched = await zeroSets(cone, other, run);
  const solid: Solid =
    representation === 'V'
      ? { vertices: rows, incidence: touched, facet: (index) => other.row(index) }
      : {
          vertices: other.toPolyhedron().rows,
          incidence: transposed(touched, cone.generators.length).slice(cone.first),
          facet: (index) => rows[index],
        };
  const { scale, enlarged } = onLattice(solid);
  const { numerator, factors } = await normalisedVolume(
    enlarged,
    new Meter(run, 'facets', solid.incidence.length),
  );
  return { numerator, factors: [...factors, ...divisors(scale)] };
}

/** Enlarges the points until they are whole, if that leaves the numbers short, as it does for decimals. */
function wholePoints(given: readonly Vector[]): { scale: bigint; points: readonly Vector[] } | undefined {
  const limit = given.reduce((most, [denominator]) => (denominator > most ? denominator : most), 1n) << 10n;
  let scale = 1n;
  for (const [denominator] of given) {
    scale = lcm(scale, denominator);
    if (scale > limit) return undefined;
  }
  const enlarged = (point: Vector): Vector => point.map((entry) => (entry * scale) / point[0]).with(0, 1n);
  return { scale, points: scale === 1n ? given : given.map(enlarged) };
}

function onLattice(solid: Solid): { scale: bigint; enlarged: Solid } {
  const { scale = 1n, points: vertices = solid.vertices } = wholePoints(solid.vertices) ?? {};
  if (scale === 1n) return { scale, enlarged: solid };
  const facet = (index: number): Vector =>
    solid.facet(index).map((entry, column) => (column ? entry : entry * scale));
  return { scale, enlarged: { ...solid, vertices, facet } };
}
