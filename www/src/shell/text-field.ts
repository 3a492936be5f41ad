/** Helpers for text fields whose value is taken only when the visitor leaves them. */

import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** Puts `text` in a field whenever it changes, and otherwise leaves alone what is being typed there. */
export function useFieldText<Field extends { value: string } = HTMLInputElement>(
  text: string,
): RefObject<Field | null> {
  const field = useRef<Field>(null);
  useLayoutEffect(() => {
    if (field.current) field.current.value = text;
  }, [text]);
  return field;
}

/** Returns the typed text as a valid name, or else `fallback`, and shows that in the field. */
export function cleanName(field: HTMLInputElement, fallback: string): string {
  field.value = field.value.replace(/[\p{Cc}\p{Surrogate}]/gu, " ").trim() || fallback;
  return field.value;
}
