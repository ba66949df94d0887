import { EvaluationError } from '../errors';

/** A 64-bit integer: a `number` whenever that is exact, else a `bigint`, so `===` compares it. */
export type Long = number | bigint;

export function fitsLong(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

export function toLong(value: bigint): Long {
  if (!fitsLong(value)) throw new EvaluationError('integer overflow');
  const small = Number(value);
  return Number.isSafeInteger(small) ? small : value;
}

export function add(left: Long, right: Long): Long {
  if (typeof left === 'number' && typeof right === 'number') {
    const sum = left + right;
    if (Number.isSafeInteger(sum)) return sum;
  }
  return toLong(BigInt(left) + BigInt(right));
}

export function subtract(left: Long, right: Long): Long {
  if (typeof left === 'number' && typeof right === 'number') {
    const difference = left - right;
    if (Number.isSafeInteger(difference)) return difference;
  }
  return toLong(BigInt(left) - BigInt(right));
}

export function multiply(left: Long, right: Long): Long {
  if (typeof left === 'number' && typeof right === 'number') {
    const product = left * right;
    // Adding 0 turns -0 into 0.
    if (Number.isSafeInteger(product)) return product + 0;
  }
  return toLong(BigInt(left) * BigInt(right));
}
