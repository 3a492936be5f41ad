/** Small helpers for calling a function only once, or without letting it throw. */

/** Returns a function that computes each key's value at its first call, and remembers it. */
export function memoise<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as Value;
  };
}

export const once = <Value>(compute: () => Value): (() => Value) => memoise<void, Value>(compute);

/** Returns what `compute` gives, or `fallback` if it throws. */
export function tryOr<Value>(compute: () => Value, fallback: Value): Value {
  try {
    return compute();
  } catch {
    return fallback;
  }
}

/** Like `once`, but after a failure the next call tries again. */
export function onceItWorks<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let request: Promise<Value> | undefined;
  return () => {
    request ??= load().catch((error: unknown) => {
      request = undefined;
      throw error;
    });
    return request;
  };
}
