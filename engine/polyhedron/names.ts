// The names of variables. A name may be any text, so it is shown only through `shownName`.
import { counted } from '../words';
import type { Polyhedron } from './polyhedron';

export type Named = Pick<Polyhedron, 'variables' | 'names'>;

/** Such as wheat, x_1, p(0,1) or flow[a,b]: it can stand in a formula without quotation marks. */
const PLAIN_NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_.']*(?:\([\p{L}\p{N}_,]+\)|\[[\p{L}\p{N}_,]+\])*$/u;

/** To spread into a polyhedron, which has no such key when it has no names. */
export function namesFrom({ names }: Pick<Named, 'names'>): Pick<Named, 'names'> {
  return names ? { names } : {};
}

/** Counted from 0: its name as it is shown, or else x1, x2, … */
export function nameAt({ names }: Pick<Named, 'names'>, variable: number): string {
  return names ? shownName(names[variable]) : `x${variable + 1}`;
}

/** On one line, without control characters, and in quotation marks unless it is one plain word. */
export function shownName(name: string): string {
  return PLAIN_NAME.test(name) ? name : quotedName(name);
}

/** A JSON string in which every character can be seen. */
export function quotedName(name: string): string {
  return JSON.stringify(name).replace(/\p{C}|[^\S ]/gu, escaped);
}

export function escaped(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** "wheat, rye", or the first few and the last of a list that would pass `room` characters. */
export function nameList(names: readonly string[], room = 60): string {
  const shown = names.map(shownName).map((name) => (name.length > room ? `${name.slice(0, room)}...` : name));
  let [count, length] = [1, shown[0]?.length ?? 0];
  while (count < shown.length && (length += shown[count].length + 2) <= room) count++;
  return (count + 1 < shown.length ? [...shown.slice(0, count), '...', shown.at(-1)] : shown).join(', ');
}

/** Why these cannot name the variables, as a clause. */
export function namesFault(names: readonly string[], variables: number): string | undefined {
  if (names.length !== variables)
    return `there ${names.length === 1 ? 'is' : 'are'} ${counted(names.length, 'name')} for ${counted(variables, 'variable')}`;
  const seen = new Set<string>();
  for (const name of names) {
    if (name === '') return 'a name is empty';
    if (seen.has(name)) return `the name ${nameList([name])} is repeated`;
    seen.add(name);
  }
  return undefined;
}

/** Finds variables, counted from 0, by their names or else as x1, x2, … */
export function variableFinder({ variables, names }: Named): (word: string) => number | undefined {
  const byName = new Map(names?.map((name, variable) => [name, variable]));
  // Beside columns named x0 and x1, x2 is more likely a slip than the second of them.
  const takesPositions = !names?.some((name) => /^x\d+$/.test(name));
  return (word) => {
    const position = Number(/^x([1-9]\d*)$/.exec(word.normalize('NFKC'))?.[1]);
    return byName.get(word) ?? (takesPositions && position <= variables ? position - 1 : undefined);
  };
}

export function noSuchVariable(word: string, { variables, names }: Named): string {
  const known = names
    ? `the variables are ${nameList(names)}`
    : `the set has ${counted(variables, 'variable')}`;
  return `There is no variable ${nameList([word])}: ${known}.`;
}

/**
 * The polyhedron with its columns in the order of `names`, or as it is if either side has no names.
 * Undefined if the two name different variables.
 */
export function matchedTo({ names }: Named, polyhedron: Polyhedron): Polyhedron | undefined {
  const own = polyhedron.names;
  if (!names || !own) return polyhedron;
  const columnOf = new Map(own.map((name, variable) => [name, variable + 1]));
  const columns = [0, ...names.flatMap((name) => columnOf.get(name) ?? [])];
  if (own.length !== names.length || columns.length <= names.length) return undefined;
  if (columns.every((column, place) => column === place)) return polyhedron;
  return { ...polyhedron, names, rows: polyhedron.rows.map((row) => columns.map((column) => row[column])) };
}
