import type { Cone } from '../ddm/cone';

const ROUNDS = 3;
const COLUMNS_OF_A_KIND = 3;

/**
 * A quick guess, which proves nothing: whether the entries' sizes leave most columns hard to tell apart.
 * Rows and columns get colours, each in turn from the colours of the others that it meets.
 */
export function looksSymmetric({ columns, inequalities, equations }: Cone): boolean {
  const sizes = [...inequalities, ...equations].map((row) => row.map((entry) => Math.abs(Number(entry)) | 0));
  let ofColumns = new Int32Array(columns);
  for (let round = 0; round < ROUNDS; round++) {
    const next = new Int32Array(columns);
    for (const row of sizes) {
      const colour = row.reduce((sum, size, column) => (sum + mixed(size, ofColumns[column])) | 0, 0);
      row.forEach((size, column) => (next[column] += mixed(size, colour)));
    }
    ofColumns = next;
  }
  return new Set(ofColumns).size * COLUMNS_OF_A_KIND <= columns;
}

function mixed(size: number, colour: number): number {
  const bits = Math.imul(colour ^ Math.imul(size + 1, 0x9e3779b9), 0x85ebca6b);
  return Math.imul(bits ^ (bits >>> 15), 0xc2b2ae35) ^ (bits >>> 13);
}
