/** The display of one fighter's stocks, damage and cooldowns. */

import type { ComponentChildren, JSX } from "preact";
import type { Card, Scene } from "../../../core";
import { catalogue } from "../../../core";
import type { SceneBuffer } from "../../../game/scene-buffer";
import { SLOTS, type Slot } from "../../../play/input/intent";
import { count } from "../../../shell/format";
import { Avatar } from "../characters/Avatar";
import "../styles/arena.css";
import { chargeOf } from "./draw/fighter";
import { heatColour } from "./draw/palette";
import type { SeatIndex } from "./lineup";

interface Props {
  scenes: SceneBuffer<Scene>;
  card: Card;
  seat: SeatIndex;
  /** Stands in for the fighter's name. */
  heading?: ComponentChildren;
  /** What to press for an ability, if a person plays this seat. */
  hint?: (button: Slot) => string;
}

export function Hud({ heading, hint, ...fighter }: Props): JSX.Element {
  const { card, seat } = fighter;
  return (
    <section class={`hud seat-${seat}`} aria-label={seat === 0 ? "Left fighter" : "Right fighter"}>
      <Avatar card={card} />
      <div class="hud-heading">{heading ?? <b>{card.character.name}</b>}</div>
      <Vitals {...fighter} />
      <ol class="hud-abilities">
        {SLOTS.map((button) => [button, card.buttons[button]] as const).map(([button, slot]) => (
          <li key={slot} class={`slot-${button}`}>
            <Charge {...fighter} slot={slot} />
            <span class="ability-name">{card.character.abilities[slot].name}</span>
            <span class="ability-summary">{card.sketches[slot].summary}</span>
            {hint && <kbd>{hint(button)}</kbd>}
          </li>
        ))}
      </ol>
    </section>
  );
}

// These two read the scene, so they alone are rendered again every tick.

function Vitals({ scenes, seat }: Props): JSX.Element {
  const { stocks, damage } = scenes.scene.value.fighters[seat];
  const all = Array.from({ length: catalogue.arena.stocks }, (_, index) => index);
  return (
    <div class="vitals">
      <span class="stocks" role="img" aria-label={`${stocks} of ${all.length} stocks`}>
        {all.map((index) => (
          <i key={index} class={index < stocks ? "kept" : undefined} />
        ))}
      </span>
      <span class="damage">
        <b style={{ color: heatColour(damage) }}>{count(damage)}</b> <small>damage</small>
      </span>
    </div>
  );
}

function Charge({ scenes, card, seat, slot }: Props & { slot: Slot }): JSX.Element {
  const charge = chargeOf(card, scenes.scene.value.fighters[seat], slot);
  return (
    <span class="charge" data-ready={charge === 1} style={{ scale: `${charge.toFixed(2)} 1` }} />
  );
}
