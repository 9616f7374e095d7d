// What the rows of an MPS file mean, once their right-hand sides and ranges are known.
import { quoted } from '../../format/report';
import { opposite, sum, ZERO } from '../../linear/rational';
import { isNegative, type Bound, type Constraint, type Interval, type Model } from './model';

export interface Row extends Constraint {
  readonly name: string;
  /** N, L, G or E. */
  readonly type: string;
  RHS?: Bound;
  RANGES?: Bound;
}

export function addRows(model: Model, rows: readonly Row[], objective: Row | undefined): void {
  for (const row of rows) {
    if (row.type !== 'N') model.constraints.push(Object.assign(row, intervalOf(row)));
    else if (row !== objective)
      model.warn(
        row,
        `Rows that bind nothing are passed over. The objective is ${quoted(objective?.name ?? '')}.`,
      );
  }
  if (objective) setObjective(model, objective);
}

function setObjective(model: Model, row: Row): void {
  const { columns, values, RHS: side = ZERO, start, end } = row;
  const constant = row.type === 'N' && typeof side !== 'number' ? opposite(side) : ZERO;
  if (constant.numerator !== 0n)
    model.warn(
      row,
      "The objective's constant is minus its right-hand side, as in CPLEX and Gurobi. GLPK takes the other sign.",
    );
  if (columns.length > 0)
    model.objective = { columns: [0, ...columns], values: [constant, ...values], start, end };
}

/** A range R widens the right-hand side by |R|: downwards for L, upwards for G, and by its sign for E. */
function intervalOf({ type, RHS: side = ZERO, RANGES: range }: Row): Pick<Interval, 'lower' | 'upper'> {
  const width = range ?? (type === 'E' ? ZERO : Infinity);
  const goesDown = type === 'L' || (type === 'E' && isNegative(width));
  const isOpen = typeof side === 'number' || typeof width === 'number';
  const far = isOpen ? undefined : sum(side, isNegative(width) === goesDown ? width : opposite(width));
  return goesDown ? { lower: far ?? -Infinity, upper: side } : { lower: side, upper: far ?? Infinity };
}
