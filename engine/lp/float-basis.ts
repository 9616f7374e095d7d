import { floatDot } from '../doubles/floats';
import type { ScaledRows } from './scaled-rows';

/** An entry this small beside the greatest of its vector is taken for what rounding left of a zero. */
const DUST = 1e-14;
/** A row with no greater part outside the others is taken to depend on them. */
const DEPENDENT = 1e-11;

/**
 * As many independent rows as there are variables, and their inverse in doubles. The inverse's columns are
 * the edges: along edge k, the row at position k grows at rate 1 and the other members stay.
 */
export class FloatBasis {
  /** The row at each position. */
  readonly members: Int32Array;
  /** The position of each row, or -1. */
  readonly positions: Int32Array;
  /** After `loadRow`: how that row grows along each edge. */
  readonly rowRates: Float64Array;
  /** After `loadEdge`: how each row grows along that edge. */
  readonly edgeRates: Float64Array;
  /** Variable after variable. An exchange touches only what the sparse row and edge have in common. */
  private readonly inverse: Float64Array;
  private readonly edge: Float64Array;
  private readonly rowSupport: Int32Array;
  private readonly edgeSupport: Int32Array;
  private edgeSize = 0;
  private readonly scratch: Float64Array;

  constructor(
    private readonly matrix: ScaledRows,
    private readonly count: number,
    private readonly size: number,
  ) {
    this.members = new Int32Array(size);
    this.positions = new Int32Array(count + size);
    this.rowRates = new Float64Array(size);
    this.edgeRates = new Float64Array(count + size);
    this.inverse = new Float64Array(size * size);
    this.scratch = new Float64Array(size);
    this.edge = new Float64Array(size);
    this.rowSupport = new Int32Array(size);
    this.edgeSupport = new Int32Array(size);
  }

  /** Starts again from the rows of the variables, or from the bounds that are given in their place. */
  reset(bounds: readonly number[]): void {
    const { size, count, members, positions, inverse } = this;
    const { starts, columns, values } = this.matrix.rows;
    for (let column = 0; column < size; column++) members[column] = count + column;
    for (const row of bounds) members[columns[starts[row]]] = row;
    inverse.fill(0);
    positions.fill(-1);
    members.forEach((row, position) => {
      positions[row] = position;
      inverse[position * size + position] = 1 / values[starts[row]];
    });
  }

  /** Puts the row in the place of a variable's own, unless it depends on the other members. */
  include(row: number): void {
    const { members, rowRates, count, size } = this;
    this.loadRow(row);
    let best = -1;
    let most = DEPENDENT * largest(rowRates);
    for (let position = 0; position < size; position++) {
      if (members[position] < count || !(Math.abs(rowRates[position]) > most)) continue;
      best = position;
      most = Math.abs(rowRates[position]);
    }
    if (best < 0) return;
    this.readEdge(best);
    this.exchange(best, row);
  }

  loadRow(row: number): void {
    const { starts, columns, values } = this.matrix.rows;
    this.rowRates.fill(0);
    for (let at = starts[row]; at < starts[row + 1]; at++)
      this.addVariable(this.rowRates, columns[at], values[at]);
  }

  loadEdge(position: number): void {
    const { edge, edgeSupport, edgeRates } = this;
    this.readEdge(position);
    edgeRates.fill(0);
    for (let at = 0; at < this.edgeSize; at++) {
      this.matrix.columns.addTo(edgeRates, edgeSupport[at], edge[edgeSupport[at]]);
    }
  }

  /** How far the other members move along the loaded edge, for its length. Only rounding moves them. */
  drift(position: number): number {
    const { members, edgeRates } = this;
    let most = 0;
    for (let other = 0; other < members.length; other++) {
      if (other !== position) most = Math.max(most, Math.abs(edgeRates[members[other]]));
    }
    return most / largest(this.edge);
  }

  /** The row and the position's edge must be loaded. Returns the work that loading and exchanging took. */
  exchange(position: number, row: number): number {
    const { size, inverse, edge, edgeSupport, edgeSize, rowRates, rowSupport } = this;
    const rowSize = findSupport(rowRates, rowSupport);
    for (let index = 0; index < edgeSize; index++) {
      const offset = edgeSupport[index] * size;
      const factor = edge[edgeSupport[index]] / rowRates[position];
      for (let at = 0; at < rowSize; at++) {
        const other = rowSupport[at];
        inverse[offset + other] -= factor * rowRates[other];
      }
      inverse[offset + position] = factor;
    }
    this.positions[this.members[position]] = -1;
    this.members[position] = row;
    this.positions[row] = position;
    return edgeSize * (2 * rowSize + this.matrix.columns.length / size);
  }

  /** Moves the slacks to those at the basis's vertex. Returns the length of the move. */
  moveToVertex(slacks: Float64Array): number {
    const { size, inverse, members, scratch: own } = this;
    for (let position = 0; position < size; position++) own[position] = slacks[members[position]];
    if (largest(own) === 0) return 0;
    let length = 0;
    for (let column = 0; column < size; column++) {
      const move = -floatDot(inverse, column * size, own, 0, size);
      if (move !== 0) this.matrix.columns.addTo(slacks, column, move);
      length = Math.max(length, Math.abs(move));
    }
    return length;
  }

  /** Gives the members multipliers with the same sum as the weighted rows. Returns the greatest change. */
  express(weights: Float64Array, multipliers: Float64Array): number {
    const { size, members, positions } = this;
    const rest = this.scratch.fill(0);
    for (let row = 0; row < weights.length; row++) {
      if (weights[row] !== 0 && positions[row] < 0) this.matrix.rows.addTo(rest, row, weights[row]);
    }
    multipliers.fill(0);
    for (let column = 0; column < size; column++) {
      if (rest[column] !== 0) this.addVariable(multipliers, column, rest[column]);
    }
    const change = largest(multipliers);
    for (let position = 0; position < size; position++) multipliers[position] += weights[members[position]];
    return change;
  }

  private addVariable(rates: Float64Array, column: number, factor: number): void {
    const { size, inverse } = this;
    const offset = column * size;
    for (let position = 0; position < size; position++)
      rates[position] += factor * inverse[offset + position];
  }

  private readEdge(position: number): void {
    const { size, inverse, edge } = this;
    for (let column = 0; column < size; column++) edge[column] = inverse[column * size + position];
    this.edgeSize = findSupport(edge, this.edgeSupport);
  }
}

export function largest(values: Float64Array): number {
  let most = 0;
  for (let index = 0; index < values.length; index++) {
    const magnitude = Math.abs(values[index]);
    if (magnitude > most) most = magnitude;
  }
  return most;
}

/** Lists the entries that are more than dust, and returns their number. */
function findSupport(values: Float64Array, support: Int32Array): number {
  const floor = DUST * largest(values);
  let count = 0;
  for (let index = 0; index < values.length; index++)
    if (Math.abs(values[index]) > floor) support[count++] = index;
  return count;
}
