// Variables as users list them: "wheat,rye", "1,3", "2-5" or "x1 x3".
import { PolyhedraError } from '../errors';
import { LIMITS } from '../format/limits';
import { splitNames } from '../format/names-comment';
import type { ValueType } from '../parameters';
import { noSuchVariable, variableFinder, type Named } from '../polyhedron/names';
import { isListOf, isString } from '../value-types';

const HAS_A_GAP = /(?:^|,)\s*(?:,|$)/;

type Choice = number | string;

/** Words are left as they are typed, since only the set can tell a name from a list. */
export const VARIABLES: ValueType<readonly Choice[]> = {
  wanted: 'names of variables, or their numbers counted from 1, such as 1,3 or 2-5',
  schema: { type: 'array' },
  holds: (value) => isListOf(value, (item) => typeof item === 'number' || isString(item)),
  read: (lists) => (lists.some((list) => HAS_A_GAP.test(list)) ? undefined : lists),
};

/** Counted from 0. Numbers count from `first`, and numbers within words from 1. A name wins over a number. */
export function chosenVariables(choices: readonly Choice[], set: Named, first: number): number[] {
  const find = variableFinder(set);
  const ofWord = (word: string): number[] => {
    const variable = find(word);
    if (variable !== undefined) return [variable];
    const [, from, to = from] = /^(x?\d+)(?:-(x?\d+))?$/.exec(word) ?? [];
    const [least, most] = [from, to].map((end) =>
      /^\d/.test(end) ? Number(end) - 1 : (find(end ?? '') ?? NaN),
    );
    if (least >= 0 && least <= most && most < LIMITS.columns)
      return Array.from({ length: most - least + 1 }, (_, offset) => least + offset);
    throw new PolyhedraError(
      'usage',
      from
        ? `"${word}" is no variable and no range of them: they count from 1 to ${set.variables}.`
        : noSuchVariable(word, set),
    );
  };
  return choices.flatMap((choice) => {
    if (!isString(choice)) return choice - first;
    return find(choice) ?? splitNames(choice).flatMap(ofWord);
  });
}
