import { sortedWithPauses } from '../../ddm/sort';
import { dot } from '../../linear/integers';
import { Meter } from '../../meter';
import type { Conversion } from '../../polyhedron/conversion';
import { knownZeros } from '../../polyhedron/convert';
import type { Polyhedron } from '../../polyhedron/polyhedron';
import type { Run } from '../../run';
import { SetOrbits, type Flags } from '../../symmetry/groups/set-orbits';
import { compareSimplicity } from '../../symmetry/rows/simplest';
import type { SymmetricCone } from '../../symmetry/symmetric-cone';
import type { Orbits } from './orbits';
import { incidenceCounter } from './symmetry';

/** Hands over, for each row of a plain conversion but the linearity rows, the cone's vectors that it touches. */
export async function forEachZeroSet(
  conversion: Conversion,
  { reduced, places }: SymmetricCone,
  run: Run,
  visit: (zeros: Flags, row: number) => void,
): Promise<void> {
  const { rowCount, linearityCount } = conversion;
  const meter = new Meter(run, 'rows', rowCount);
  const known = knownZeros(conversion);
  const zeros = new Uint8Array(places.length);
  for (let row = linearityCount; row < rowCount; row++) {
    if (known) {
      zeros.fill(0);
      for (const place of known(row))
        if (reduced.vectorOfPlace[place] >= 0) zeros[reduced.vectorOfPlace[place]] = 1;
    } else {
      const ray = conversion.row(row);
      places.forEach(
        (place, vector) => (zeros[vector] = Number(dot(reduced.cone.inequalities[place], ray) === 0n)),
      );
    }
    visit(zeros, row);
    meter.done = row;
    if ((!known || row % 64 === 0) && meter.due) await meter.pause();
  }
}

/** A plain conversion, sorted into orbits. The empty set has no cone. */
export async function sortedConversion(
  polyhedron: Polyhedron,
  conversion: Conversion,
  cone: SymmetricCone | undefined,
  run: Run,
): Promise<Orbits> {
  const { representation, variables, dimension, linearityCount, pointCount, rowCount } = conversion;
  const found: { row: number; size: number; incidence: number }[] = [];
  if (cone) {
    const incidenceOf = incidenceCounter(polyhedron, cone);
    const orbits = cone.group.order > 1n ? new SetOrbits(cone.group) : undefined;
    await forEachZeroSet(conversion, cone, run, (zeros, row) => {
      const orbit = found[orbits?.add(zeros) ?? found.length];
      if (!orbit) return void found.push({ row, size: 1, incidence: incidenceOf(zeros) });
      orbit.size++;
      if (compareSimplicity(conversion.row(row), conversion.row(orbit.row)) < 0) orbit.row = row;
    });
  } else if (rowCount > linearityCount) found.push({ row: linearityCount, size: 1, incidence: 0 });

  const isRay = (row: number): number => Number(row >= linearityCount + pointCount);
  const sorted = await sortedWithPauses(
    found,
    (a, b) => isRay(a.row) - isRay(b.row) || b.incidence - a.incidence,
    new Meter(run, 'orbits', found.length),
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
