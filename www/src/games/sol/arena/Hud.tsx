/** The display of one fighter's stocks, damage and cooldowns. */

import type { ComponentChildren, JSX } from "preact";
import { type Card, catalogue, type Format, type Scene } from "../../../core";
import { SessionButtons } from "../../../game/SessionButtons";
import type { SceneBuffer } from "../../../game/scene-buffer";
import { SLOTS, type Slot } from "../../../play/input/intent";
import { abilityLabel } from "../../../play/input/labels";
import { count } from "../../../shell/format";
import { Avatar } from "../characters/Avatar";
import "../styles/arena.css";
import type { ArenaSession } from "./arena-session";
import { chargeOf } from "./draw/fighter";
import { heatColour } from "./draw/palette";
import { type Pair, peopleIn, type SeatIndex } from "./lineup";

interface Props {
  scenes: SceneBuffer<Scene>;
  card: Card;
  seat: SeatIndex;
  /** A standard match has none. */
  format?: Format;
  /** A live match's HUD shows a person what to press. A replay has no session. */
  session?: ArenaSession;
  /** Makes what is shown in place of a fighter's name. */
  heading?: (seat: SeatIndex) => ComponentChildren;
}

type HudsProps = Omit<Props, "card" | "seat"> & { cards: Pair<Card> };

/** Both fighters' HUDs, with the session's buttons between them. */
export function Huds({ cards, ...match }: HudsProps): JSX.Element {
  return (
    <div class="huds">
      <Hud {...match} card={cards[0]} seat={0} />
      <SessionButtons session={match.session?.canPause ? match.session : undefined} />
      <Hud {...match} card={cards[1]} seat={1} />
    </div>
  );
}

export function Hud({ session, heading, ...fighter }: Props): JSX.Element {
  const { card, seat } = fighter;
  const people = session ? peopleIn(session.lineup) : [];
  const person = people[0] === seat ? 0 : 1;
  return (
    <section class={`hud seat-${seat}`} aria-label={seat === 0 ? "Left fighter" : "Right fighter"}>
      <Avatar card={card} />
      <div class="hud-heading">{heading?.(seat) ?? <b>{card.character.name}</b>}</div>
      <Status {...fighter} />
      <ol class="hud-abilities">
        {SLOTS.map((button) => [button, card.buttons[button]] as const).map(([button, slot]) => (
          <li key={slot} class={`slot-${button}`}>
            <Charge {...fighter} slot={slot} />
            <span class="ability-name">{card.moves[slot].name}</span>
            <span class="ability-summary">{card.moves[slot].summary}</span>
            {people.includes(seat) && <kbd>{abilityLabel(person, button, people.length)}</kbd>}
          </li>
        ))}
      </ol>
    </section>
  );
}

// Only `Status` and `Charge` read the scene, so only they are rendered again every tick.

function Status({ scenes, seat, format }: Props): JSX.Element {
  const { stocks, damage } = scenes.scene.value.fighters[seat];
  const all = Array.from(
    { length: format?.stocks[seat] ?? catalogue.arena.stocks },
    (_, index) => index,
  );
  return (
    <div class="hud-status">
      <span class="stocks" role="img" aria-label={`${stocks} of ${all.length} lives`}>
        {all.map((index) => (
          <i key={index} class={index < stocks ? "remaining" : undefined} />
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
