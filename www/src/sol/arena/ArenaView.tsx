import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { abilityLabel } from "../../play/input/labels";
import { Icon } from "../../shell/Icon";
import { replace, route } from "../../shell/router";
import { Picker } from "../characters/Picker";
import { Banners, TICKS_PER_COUNT } from "./Banners";
import { Duel } from "./duel";
import { Hud } from "./Hud";
import {
  bySeat,
  CONTROLLERS,
  type Controller,
  type Entrant,
  lineupHref,
  lineupOf,
  peopleIn,
  type SeatIndex,
} from "./lineup";
import { Stage } from "./Stage";

export function ArenaView(): JSX.Element {
  const { query } = route.value;
  const [rematches, setRematches] = useState(0);
  const duel = useMemo(() => new Duel(lineupOf(query), 3 * TICKS_PER_COUNT), [query, rematches]);
  const [left, right] = duel.lineup;
  const swap = (): void => {
    replace(lineupHref([right, left]));
    setRematches(rematches + 1);
  };
  return (
    <div class="arena">
      <h1 class="unseen">Arena</h1>
      <div class="huds">
        <Corner duel={duel} seat={0} />
        <div class="arena-tools">
          <button
            type="button"
            aria-label="Pause"
            title="Pause (Esc)"
            onClick={() => duel.togglePause()}
          >
            <Icon name="pause" />
          </button>
        </div>
        <Corner duel={duel} seat={1} />
      </div>
      <Stage show={duel}>
        <Banners duel={duel}>
          <button type="button" onClick={() => setRematches(rematches + 1)}>
            <Icon name="again" /> Rematch
          </button>
          <button type="button" onClick={swap}>
            <Icon name="swap" /> Swap sides
          </button>
        </Banners>
      </Stage>
    </div>
  );
}

/** A fighter's HUD, from which its character and controller can be changed. */
function Corner({ duel, seat }: { duel: Duel; seat: SeatIndex }): JSX.Element {
  const [picking, setPicking] = useState(false);
  const { lineup, reel } = duel;
  const { card, controller } = lineup[seat];
  const change = (changes: Partial<Entrant>): void => {
    setPicking(false);
    replace(lineupHref(bySeat((each) => ({ ...lineup[each], ...(each === seat && changes) }))));
  };
  const pick = (): void => {
    duel.pause();
    setPicking(true);
  };
  const person = peopleIn(lineup).indexOf(seat);
  const heading = (
    <>
      <button type="button" class="pick" title="Choose another character" onClick={pick}>
        {card.character.name}
      </button>
      <select
        aria-label="Played by"
        value={controller}
        onPointerDown={() => duel.pause()}
        onChange={({ currentTarget }) => {
          currentTarget.blur();
          change({ controller: currentTarget.value as Controller });
        }}
      >
        {Object.entries(CONTROLLERS).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </>
  );
  return (
    <>
      <Hud
        reel={reel}
        seat={seat}
        heading={heading}
        hint={person === 0 || person === 1 ? (slot) => abilityLabel(person, slot) : undefined}
      />
      {picking && (
        <Picker onPick={(picked) => change({ card: picked })} onClose={() => setPicking(false)} />
      )}
    </>
  );
}
