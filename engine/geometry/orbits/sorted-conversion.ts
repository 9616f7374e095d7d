import { sortedWithPauses } from '../../ddm/sort';
import { RowTable } from '../../doubles/row-table';
import { Meter } from '../../meter';
import type { Conversion } from '../../polyhedron/conversion';
import { knownZeros } from '../../polyhedron/convert';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import type { Run } from '../../run';
import { move } from '../../symmetry/groups/permutations';
import { SetTable } from '../../symmetry/groups/set-table';
import { compareSimplicity } from '../../symmetry/rows/simplest';
import type { SymmetricCone } from '../../symmetry/symmetric-cone';
import type { Orbits } from './orbits';
import { incidenceCounter } from './symmetry';

/** An orbit, by its simplest row of the conversion. */
interface Sorted {
  readonly row: number;
  readonly size: number;
  readonly incidence: number;
}

/** A plain conversion, sorted into orbits. The empty set has no cone. */
export async function sortedConversion(
  polyhedron: Polyhedron,
  conversion: Conversion,
  cone: SymmetricCone | undefined,
  run: Run,
): Promise<Orbits> {
  const { representation, variables, dimension, linearityCount, pointCount, rowCount } = conversion;
  const meter = new Meter(run, 'rows', rowCount);
  const found: Sorted[] = cone ? await orbitsAmong(polyhedron, conversion, cone, meter) : [];
  if (!cone && rowCount > linearityCount) found.push({ row: linearityCount, size: 1, incidence: 0 });
  const isRay = (row: number): number => Number(row >= linearityCount + pointCount);
  const sorted = await sortedWithPauses(
    found,
    (a, b) => isRay(a.row) - isRay(b.row) || b.incidence - a.incidence,
    meter,
  );
  return {
    representation,
    variables,
    dimension,
    linearity: Array.from({ length: linearityCount }, (_, row) => conversion.row(row)),
    groupOrder: cone?.group.order ?? 1n,
    total: BigInt(rowCount - linearityCount),
    isComplete: true,
    count: sorted.length,
    orbit(index) {
      const { row, size, incidence } = sorted[index];
      return { row: conversion.row(row), size: BigInt(size), incidence };
    },
    *rows() {
      for (let row = 0; row < rowCount; row++) yield conversion.row(row);
    },
    rowText: () => conversion.rowText(),
  };
}

/** All rows are at hand, so the generators alone join them into orbits. */
async function orbitsAmong(
  polyhedron: Polyhedron,
  conversion: Conversion,
  cone: SymmetricCone,
  meter: Meter,
): Promise<Sorted[]> {
  const { rowCount, linearityCount: first } = conversion;
  const { generators, degree } = cone.group;
  const incidenceOf = incidenceCounter(polyhedron, cone);
  const zerosOf = zeroSets(conversion, cone);
  const found: Sorted[] = [];
  const sets = new SetTable(degree);
  for (let row = first; row < rowCount; meter.done = ++row) {
    const zeros = zerosOf(row);
    if (generators.length > 0) sets.add(zeros, zeros.length);
    else found.push({ row, size: 1, incidence: incidenceOf(zeros) });
    if (meter.due) await meter.pause();
  }
  const isSorted = new Uint8Array(sets.count);
  for (let start = 0; start < sets.count; start++) {
    if (isSorted[start]) continue;
    isSorted[start] = 1;
    const members = [start];
    const image = sets.pointsOf(start).slice();
    let simplest = { row: first + start, entries: conversion.row(first + start) };
    for (const member of members) {
      for (const generator of generators) {
        image.set(sets.pointsOf(member));
        const other = sets.find(move(image, generator), image.length);
        if (other < 0) throw new Error('A symmetry has taken a row out of the answer.');
        if (isSorted[other]) continue;
        isSorted[other] = 1;
        members.push(other);
        const entries = conversion.row(first + other);
        if (compareSimplicity(entries, simplest.entries) < 0) simplest = { row: first + other, entries };
      }
      if (meter.due) await meter.pause();
    }
    found.push({ row: simplest.row, size: members.length, incidence: incidenceOf(image) });
  }
  return found;
}

/** The cone's vectors that a row of the conversion touches. */
function zeroSets(conversion: Conversion, { reduced, places }: SymmetricCone): (row: number) => Int32Array {
  const { vectorOfPlace, cone } = reduced;
  const known = knownZeros(conversion);
  if (known) {
    const isKept = (place: number): boolean => places[vectorOfPlace[place]] === place;
    return (row) =>
      new Int32Array(
        known(row)
          .filter(isKept)
          .map((place) => vectorOfPlace[place]),
      );
  }
  const table = new RowTable(places.map((place) => cone.inequalities[place]));
  return (row) => new Int32Array(table.zeros(conversion.row(row)));
}
