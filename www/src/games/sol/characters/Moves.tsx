/** A character's three abilities, each shown in turn at work against a dummy. */

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Card } from "../../../core";
import type { Slot } from "../../../play/input/intent";
import { prefersReducedMotion } from "../../../play/motion";
import { IconButton } from "../../../shell/buttons";
import { preference } from "../../../shell/preference";
import { playPreviews } from "../arena/preview";
import { Reach } from "./Reach";

/** One press holds every card, because a page of them has dozens. */
const moving = preference("movingCards", !prefersReducedMotion());

interface Props {
  card: Card;
  /** The button of the one ability to show. */
  only?: Slot;
}

/** While it is held or out of sight, it shows the diagram of all three. */
export function Moves({ card, only }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [isInSight, setInSight] = useState(false);
  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => setInSight((entries.at(-1)?.intersectionRatio ?? 0) >= 0.5),
      { threshold: 0.5 },
    );
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  const isMoving = moving.current.value;
  const label = isMoving ? "Show the moves as a diagram" : "Show the moves in motion";
  return (
    <div class="moves" ref={box}>
      <Reach card={card} />
      {isMoving && isInSight && <Previews card={card} only={only} />}
      <IconButton
        class="quiet"
        icon={isMoving ? "pause" : "play"}
        label={label}
        title={label}
        onClick={() => moving.set(!isMoving)}
      />
    </div>
  );
}

function Previews({ card, only }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(
    () => (canvas.current ? playPreviews(canvas.current, card, only) : undefined),
    [card.code, only],
  );
  return (
    <div class="move-preview" aria-hidden="true">
      <canvas ref={canvas} />
    </div>
  );
}
