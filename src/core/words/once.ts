/** A lazy value: calls `make` on first use, and caches the result. */
export function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
