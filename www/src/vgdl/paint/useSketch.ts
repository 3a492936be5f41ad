import { useEffect, useRef } from "preact/hooks";
import { isShowing, replace, route } from "../../shell/router";
import { cardOf, paintHref } from "../shelves";
import { Sketch } from "./sketch";

/** Browsers refuse to change the address many times a second. */
const SETTLE_MILLISECONDS = 300;

/** The address follows the sketch, and one that the sketch did not write starts a new one. */
export function useSketch(): Sketch {
  const code = route.value.query.get("level");
  const own = useRef<{ sketch: Sketch; codes: Set<string | null> } | undefined>(undefined);
  if (!own.current?.codes.has(code))
    own.current = { sketch: new Sketch(cardOf(code)), codes: new Set([code]) };
  const { sketch, codes } = own.current;
  const { card } = sketch.reading.value;
  useEffect(() => {
    if (!card) return;
    const timer = setTimeout(() => {
      codes.add(card.code);
      if (isShowing("vgdl-level")) replace(paintHref(card));
    }, SETTLE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [card?.code]);
  return sketch;
}
