// What arrays mean by their names: those of MATLAB's and SciPy's linprog, or points and rays.
import { quoted } from '../../format/report';
import { counted } from '../../words';
import { ReadError, START, type ReaderInput, type Reading } from '../text/reader';
import { indices } from './grid';
import { matrixOf, vectorOf, type Literal } from './literal';
import { readingOf, RowList } from './row-list';
import type { Value } from './value';

const ROLES = {
  A: /^A_?(ub|ineq|in)?$/,
  b: /^b_?(ub|ineq|in)?$/,
  Aeq: /^A_?eq?$/i,
  beq: /^b_?eq?$/i,
  lb: /^lb$/i,
  ub: /^ub$/i,
  points: /^(V|points|pts|vertices|verts)$/,
  rays: /^rays$/,
  lines: /^lines$/,
};
type Role = keyof typeof ROLES;
type Cast = Partial<Record<Role, Literal>>;

export function roleOf(name: string): Role | undefined {
  return (Object.keys(ROLES) as Role[]).find((role) => ROLES[role].test(name));
}

export function readingOfArrays(
  arrays: ReadonlyMap<string, Literal>,
  input: Pick<ReaderInput, 'rows' | 'note'>,
  bounds?: readonly Value[],
): Reading {
  const { rows, note } = input;
  const filled = [...arrays].filter(([, literal]) => literal.rows.some((row) => row.length > 0));
  if (filled.length === 0)
    throw new ReadError('There is no array with numbers in it.', START, 'no-polyhedron');
  const [[onlyName, only]] = filled;
  if (filled.length === 1 && [undefined, 'A', 'points'].includes(roleOf(onlyName))) {
    const said = roleOf(onlyName) === 'points' && !bounds ? 'points' : undefined;
    return readingOf(matrixOf(only), { rows: rows ?? said, bounds });
  }
  const cast: Cast = {};
  for (const [name, literal] of filled) {
    const role = roleOf(name);
    if (role && cast[role]) throw new ReadError(`${quoted(name)} gives ${role} a second time.`, literal.span);
    if (role) cast[role] = literal;
    else note('warning', 'passed-over', literal.span, `The array ${quoted(name)} is passed over.`);
  }
  const generators = cast.points ?? cast.rays ?? cast.lines;
  const constraints = cast.A ?? cast.Aeq ?? cast.lb ?? cast.ub ?? cast.b ?? cast.beq;
  if (!generators === !constraints) {
    const message = 'The arrays must be either A and b, Aeq and beq, lb and ub; or points, rays and lines.';
    throw new ReadError(message, (generators ?? only).span);
  }
  if ((rows && (rows === 'inequalities') !== !generators) || (bounds && (cast.b ?? !cast.A)))
    throw new ReadError(
      'The names of the arrays say what they are, and the options say otherwise.',
      only.span,
    );
  if ((arrays.has('A_ub') || arrays.has('A_eq')) && !cast.lb)
    note(
      'warning',
      'open-meaning',
      only.span,
      "The variables are free, though SciPy's linprog takes x ≥ 0. For that, add lb = 0.",
    );
  return generators ? hullOf(cast, matrixOf(generators).columns) : systemOf(cast, only, bounds);
}

function checkedMatrix(literal: Literal, variables: number): ReturnType<typeof matrixOf> {
  const matrix = matrixOf(literal);
  if (matrix.columns === variables) return matrix;
  const message = `This array has ${counted(matrix.columns, 'column')}, but another has ${variables}.`;
  throw new ReadError(message, literal.span, 'column-count');
}

function hullOf(cast: Cast, variables: number): Reading {
  const list = new RowList('V', variables);
  for (const kind of ['points', 'rays', 'lines'] as const)
    if (cast[kind]) list.addGenerators(checkedMatrix(cast[kind], variables), kind);
  return list.reading();
}

function systemOf(cast: Cast, first: Literal, given: readonly Value[] | undefined): Reading {
  const matrix = cast.A ?? cast.Aeq;
  const variables = matrix
    ? matrixOf(matrix).columns
    : Math.max(...[cast.lb, cast.ub].map((side) => (side ? vectorOf(side).length : 0)));
  const list = new RowList('H', variables);
  for (const [left, right, relation] of [
    ['A', 'b', '<='],
    ['Aeq', 'beq', '='],
  ] as const) {
    const bounds = cast[right] ? vectorOf(cast[right]) : left === 'A' ? given : undefined;
    if (cast[left] && bounds) list.addSystem(checkedMatrix(cast[left], variables), bounds, () => relation);
    else if (cast[left] ?? bounds)
      throw new ReadError(
        `${left} and ${right} need each other, and one is missing.`,
        (cast[left] ?? cast[right] ?? first).span,
      );
  }
  for (const [side, relation] of [
    [cast.lb, '>='],
    [cast.ub, '<='],
  ] as const) {
    if (!side) continue;
    const bounds = vectorOf(side);
    // One number without brackets bounds every variable.
    const isForAll = bounds.length === 1 && !side.isList;
    if (!isForAll && bounds.length !== variables)
      throw new ReadError(
        `This gives ${counted(bounds.length, 'bound')} for ${counted(variables, 'variable')}.`,
        side.span,
        'column-count',
      );
    for (const variable of indices(variables))
      list.addBound(variable, relation, bounds[isForAll ? 0 : variable], side.span);
  }
  return list.reading();
}
