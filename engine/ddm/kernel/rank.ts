import { combine, signOfProduct } from './arithmetic';
import { lowestMember, wordOf } from './bits';
import { allocate, release } from './heap';
import { List } from './list';
import { rowAt } from './rows';
import { state } from './state';
import { Vector } from './vector';

/** The solutions of a set of rows taken as equations, within the space in which the method works. */
@unmanaged
export class NullSpace {
  /** The dimension of that space less the rank of the rows. */
  dimension: i32;
  /** The scalar products that `solve` took. */
  products: i32;
  private basis: List;

  static create(): NullSpace {
    const space = changetype<NullSpace>(allocate(offsetof<NullSpace>()));
    space.basis = List.create();
    return space;
  }

  /**
   * Takes the effective rows of the set. Stops early at the dimension
   * `least`, below which it cannot fall.
   */
  solve(rows: usize, least: i32): NullSpace {
    const basis = this.basis;
    this.products = basis.length = 0;
    for (let index = 0; index < state.basis.length; index++)
      basis.push(state.basis.at<Vector>(index).clone());
    for (let index = 0; index < state.rowWords; index++) {
      let bits = wordOf(rows, index) & wordOf(state.effective, index);
      for (; bits && basis.length > least; bits &= bits - 1)
        this.restrictTo(rowAt(lowestMember(index, bits)));
    }
    for (let index = 0; index < basis.length; index++) release(basis.at<usize>(index));
    this.dimension = basis.length;
    return this;
  }

  private restrictTo(row: Vector): void {
    const basis = this.basis;
    let pivot = changetype<Vector>(0);
    let kept = 0;
    this.products += basis.length;
    for (let index = 0; index < basis.length; index++) {
      const vector = basis.at<Vector>(index);
      if (signOfProduct(row, vector) == 0) basis.put(kept++, vector);
      else if (!changetype<usize>(pivot)) pivot = vector;
      else {
        basis.put(kept++, combine(row, pivot, vector).clone());
        release(changetype<usize>(vector));
      }
    }
    release(changetype<usize>(pivot));
    basis.length = kept;
  }
}
