import { transfer } from 'comlink';

function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

/** Marks the typed arrays in a result to be moved to the page rather than copied. */
export function transferArrays<T extends object>(result: T): T {
  return transfer(result, [...new Set(buffersIn(result))]);
}
