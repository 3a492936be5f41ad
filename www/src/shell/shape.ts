/** Checks what comes out of storage, which another version or a person may have written. */

type Test = (value: unknown) => boolean;

/** Whether `value` has all that `model` has, in the same types. A function in the model is a test. */
export function hasShapeOf(value: unknown, model: unknown): boolean {
  if (typeof model === "function") return (model as Test)(value);
  if (typeof model !== "object" || model === null) return typeof value === typeof model;
  if (typeof value !== "object" || value === null) return false;
  return Object.entries(model).every(([key, part]) => hasShapeOf(Reflect.get(value, key), part));
}

export function listOf(model: unknown): Test {
  return (value) => Array.isArray(value) && value.every((item) => hasShapeOf(item, model));
}

export function nullOr(model: unknown): Test {
  return (value) => value === null || hasShapeOf(value, model);
}

/** Parses stored JSON, and throws unless it has the shape of `model`. */
export function parseAs<Value>(text: string, model: unknown): Value {
  const value: unknown = JSON.parse(text);
  if (!hasShapeOf(value, model)) throw new Error("it is damaged");
  return value as Value;
}
