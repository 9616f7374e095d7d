import { lowestMember } from './bits';
import { List } from './list';
import { Ray } from './ray';
import { state } from './state';
import { finalSkeleton } from './step';
import { Vector } from './vector';

/** Room for the zeros of any ray. */
let zeros = changetype<List>(0);

/** Returns how many rays have a first entry that is not zero. */
export function arrangeAnswer(): i32 {
  const rest = List.create();
  const answer = (state.answer = finalSkeleton());
  zeros = List.create();
  zeros.reserve(state.rowCount);
  let leadingCount = 0;
  for (let index = 0; index < answer.length; index++) {
    const ray = answer.at<Ray>(index);
    if (ray.vector.isZeroAt(0)) rest.push(ray);
    else answer.put(leadingCount++, ray);
  }
  for (let index = 0; index < rest.length; index++) answer.put(leadingCount + index, rest.at<Ray>(index));
  return leadingCount;
}

export function answerVector(index: i32): Vector {
  return state.answer.at<Ray>(index).vector;
}

/** Lists the rows of Z(u), and returns the address of that `List`. */
export function answerZeros(index: i32): usize {
  const ray = state.answer.at<Ray>(index);
  zeros.length = 0;
  for (let position = 0; position < ray.wordCount; position++) {
    for (let rows = ray.word(position); rows; rows &= rows - 1)
      zeros.push(lowestMember(ray.wordIndex(position), rows));
  }
  return changetype<usize>(zeros);
}

/** Where (1, 0, …, 0) is, or −1. */
export function unitIndex(): i32 {
  for (let index = 0; index < state.answer.length; index++) if (isUnit(answerVector(index))) return index;
  return -1;
}

export function answerDoubles(index: i32): usize {
  return answerVector(index).doubles;
}

/** An entry of a long vector, or 0 if the vector is short. */
export function answerLong(index: i32, column: i32): usize {
  const vector = answerVector(index);
  return vector.limbs ? changetype<usize>(vector.long(column)) : 0;
}

function isUnit(vector: Vector): bool {
  for (let column = 1; column < state.columns; column++) if (!vector.isZeroAt(column)) return false;
  return vector.double(0) > 0;
}
