// The BOUNDS section of MPS, and the bounds of the variables that it leaves out.
import { quoted } from '../../format/report';
import { ONE, ZERO } from '../../linear/rational';
import { isNegative, type Bound, type Interval, type Model, type Variable } from './model';
import { refuse, type Field, type MpsRecord } from './mps-records';

interface BoundRecord {
  readonly set: string;
  readonly variable: Variable;
  readonly interval: Partial<Interval>;
  readonly isInteger: boolean;
}

const BOUNDS_WITH_VALUE = new Map<string, (value: Bound) => Partial<Interval>>([
  ['LO', (lower) => ({ lower })],
  ['LI', (lower) => ({ lower })],
  ['UP', (upper) => ({ upper })],
  ['UI', (upper) => ({ upper })],
  ['FX', (value) => ({ lower: value, upper: value })],
]);
const PLAIN_BOUNDS = new Map<string, Partial<Interval>>([
  ['FR', { lower: -Infinity, upper: Infinity }],
  ['MI', { lower: -Infinity }],
  ['PL', { upper: Infinity }],
  ['BV', { lower: ZERO, upper: ONE }],
]);

/** The name of the set may be left out, and a type that needs no number may have one. */
export function boundOf(record: MpsRecord, model: Model, valueOf: (field: Field) => Bound): BoundRecord {
  const [typeField, ...fields] = record.fields;
  const type = typeField.text.toUpperCase();
  if (type === 'SC' || type === 'SI')
    refuse(typeField, `A semi-continuous variable (${type}) has no counterpart in a polyhedron.`);
  const boundsFor = BOUNDS_WITH_VALUE.get(type);
  if (!boundsFor && !PLAIN_BOUNDS.has(type))
    refuse(typeField, `${quoted(typeField.text)} is no type of bound.`);
  const hasSet =
    fields.length === 3 ||
    (!boundsFor &&
      fields.length === 2 &&
      (model.variables.has(fields[1].text) || !model.variables.has(fields[0].text)));
  const [name, value, surplus] = fields.slice(Number(hasSet));
  if (!name || surplus || (boundsFor && !value))
    refuse(
      typeField,
      `The bound ${type} takes the name of its set, a column${boundsFor ? ' and a number' : ''}.`,
    );
  const variable = model.variables.get(name.text) ?? refuse(name, `There is no column ${quoted(name.text)}.`);
  return {
    set: hasSet ? fields[0].text : '',
    variable,
    interval: PLAIN_BOUNDS.get(type) ?? boundsFor?.(valueOf(value)) ?? {},
    isInteger: /^(BV|LI|UI)$/.test(type),
  };
}

export function settleDefaultBounds(model: Model): void {
  const withoutLower = [...model.variables.values()].filter(({ hasLower }) => !hasLower);
  const negatives = withoutLower.filter(({ upper }) => isNegative(upper));
  for (const variable of negatives) variable.lower = -Infinity;
  model.warnOf(
    negatives,
    (names) =>
      `A negative upper bound lifts the lower bound 0 of ${names}, as in CPLEX. GLPK keeps it; give LO or MI to settle it.`,
  );
  const binaries = withoutLower.filter(({ integerAt, hasUpper }) => integerAt && !hasUpper);
  for (const variable of binaries) variable.upper = ONE;
  model.warnOf(
    binaries,
    (names) =>
      `Integer variables without bounds lie between 0 and 1, as in CPLEX and GLPK: ${names}. Give PL to lift the upper bound.`,
  );
}
