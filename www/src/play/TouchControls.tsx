/** The two sticks and three buttons that are laid over the stage on a touch screen. */

import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../shell/buttons";
import { activeDevice, holdHandlers, SLOTS, type Slot } from "./input/intent";
import type { TouchInput } from "./input/touch";
import { along, length, minus, type Vec2, ZERO } from "./vec2";

/** How far a thumb moves to push a stick all the way, in CSS pixels. */
const TRAVEL = 44;

interface Props {
  touch: TouchInput;
  labelOf: (slot: Slot) => string;
  /** One short word for what a button does. */
  captionOf: (slot: Slot) => string;
}

export function TouchControls({ touch, labelOf, captionOf }: Props): JSX.Element | null {
  if (activeDevice.value !== "touch") return null;
  return (
    <div class="touch own-colours">
      <Stick name="move" push={touch.move} />
      <Stick name="aim" push={touch.aim} />
      <div class="touch-abilities">
        {SLOTS.map((slot) => (
          <Button
            key={slot}
            class={`slot-${slot}`}
            label={`${slot + 1} ${captionOf(slot)}`}
            aria-label={`${slot + 1} ${captionOf(slot)}: ${labelOf(slot)}`}
            aria-pressed={touch.chosen.value === slot}
            {...holdHandlers(touch.buttons, slot)}
            onPointerDownCapture={() => {
              touch.chosen.value = slot;
            }}
          />
        ))}
      </div>
    </div>
  );
}

/** A virtual stick, which centres itself wherever a thumb lands in its half of the arena. */
function Stick({ name, push }: { name: string; push: Signal<Vec2> }): JSX.Element {
  const [grip, setGrip] = useState<{ pointer: number; centre: Vec2 }>();
  const pointOf = ({ clientX: x, clientY: y }: PointerEvent): Vec2 => ({ x, y });
  const onDown = (event: PointerEvent): void => {
    if (event.pointerType === "mouse" || grip) return;
    // Otherwise the browser follows a tap with mouse events.
    event.preventDefault();
    setGrip({ pointer: event.pointerId, centre: pointOf(event) });
  };
  const onMove = (event: PointerEvent): void => {
    if (event.pointerId !== grip?.pointer) return;
    const offset = minus(pointOf(event), grip.centre);
    push.value = along(ZERO, offset, 1 / Math.max(TRAVEL, length(offset)));
  };
  const onUp = (event: PointerEvent): void => {
    if (event.pointerId !== grip?.pointer) return;
    setGrip(undefined);
    push.value = ZERO;
  };
  const place = grip && {
    position: "fixed",
    inset: `${grip.centre.y}px auto auto ${grip.centre.x}px`,
  };
  return (
    <div
      class={`stick-zone ${name}`}
      onPointerDown={onDown}
      onPointerMove={onMove}
      onPointerUp={onUp}
      onPointerCancel={onUp}
    >
      <div class="stick" style={place} aria-hidden="true">
        <span style={{ translate: `${push.value.x * TRAVEL}px ${push.value.y * TRAVEL}px` }}>
          {name}
        </span>
      </div>
    </div>
  );
}
