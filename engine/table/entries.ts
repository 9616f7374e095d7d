// A block's rows as a table reads them: from the text, one entry at a time, so that a million take no memory.
import type { PackedRows } from '../cloud/packed-rows';
import { quotient } from '../doubles/floats';
import type { Block } from '../format/block';
import { spelledRow } from '../format/formula';
import { quotientOf, type Quotient } from '../format/numbers';
import { roundedRow } from '../polyhedron/rounding';
import { listedFormula, spelledWords } from '../preview/roles';

const ZERO = /^\D?[0.,]*(?:[/a-z]|$)/i;
/** Doubles that are nearer than this may be in the wrong order. */
const NEAR = 2 ** -40;

export class Entries {
  readonly packed: PackedRows;
  readonly linearity: ReadonlySet<number>;

  constructor(readonly block: Block) {
    this.packed = block.syntax.matrix.packed(block.syntax.isBare ? 0 : undefined);
    this.linearity = new Set(block.linearity);
  }

  formula(row: number, decimals: number | undefined): string {
    const { block } = this;
    const exact = this.packed.exact(row);
    const values =
      decimals === undefined
        ? (spelledRow(block, row) ?? [])
        : spelledWords(roundedRow(exact, block.representation, decimals));
    return listedFormula(values, exact, this.linearity.has(row), block);
  }

  uses(row: number, variable: number): boolean {
    return !isZero(this.word(row, variable + 1));
  }

  terms(row: number): number {
    let count = 0;
    for (let variable = 0; variable < this.block.variables; variable++) if (this.uses(row, variable)) count++;
    return count;
  }

  /** For each row, a number that is in the exact order of what its formula shows for the variable. */
  ranksBy(variable: number): Int32Array {
    const values: { index: number; exact: Quotient; near: number }[] = [];
    const indices = new Map<string, number>();
    const ofRows = new Int32Array(this.block.rowCount).map((_, row) => {
      const [word, divisor] = [this.word(row, variable + 1), this.divisor(row)];
      const key = divisor === '1' ? word : `${word} ${divisor}`;
      const known = indices.get(key);
      if (known !== undefined) return known;
      const exact = divided(quotientOf(word), quotientOf(divisor));
      indices.set(key, values.length);
      return (
        values.push({ index: values.length, exact, near: quotient(exact.numerator, exact.denominator) }) - 1
      );
    });
    const compare = (a: (typeof values)[number], b: typeof a): number =>
      Math.abs(a.near - b.near) > NEAR * Math.abs(a.near)
        ? a.near - b.near
        : Number(a.exact.numerator * b.exact.denominator - b.exact.numerator * a.exact.denominator);
    const ranks = new Int32Array(values.length);
    values.sort(compare).forEach((value, place) => {
      const before = values[place - 1];
      ranks[value.index] = place > 0 && compare(before, value) === 0 ? ranks[before.index] : place;
    });
    return ofRows.map((index) => ranks[index]);
  }

  /** A point is divided by its leading entry, and an inequality is turned so that its first term is positive. */
  private divisor(row: number): string {
    if (this.block.representation === 'V') return isZero(this.word(row, 0)) ? '1' : this.word(row, 0);
    for (let variable = 0; variable < this.block.variables; variable++) {
      if (this.uses(row, variable))
        return quotientOf(this.word(row, variable + 1)).numerator < 0n ? '-1' : '1';
    }
    return '1';
  }

  private word(row: number, column: number): string {
    const { matrix, isBare } = this.block.syntax;
    return isBare && column === 0 ? '0' : matrix.entryText(row, isBare ? column - 1 : column);
  }
}

function isZero(word: string): boolean {
  return word.length === 1 ? word === '0' : ZERO.test(word);
}

/** With a positive denominator. */
function divided(a: Quotient, b: Quotient): Quotient {
  const [numerator, denominator] = [a.numerator * b.denominator, a.denominator * b.numerator];
  return denominator < 0n ? { numerator: -numerator, denominator: -denominator } : { numerator, denominator };
}
