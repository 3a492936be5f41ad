import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { abilityLabel } from "../../play/input/labels";
import { useGameSession } from "../../play/session";
import { Tools } from "../../play/Tools";
import { replaceAtOnce, route } from "../../shell/router";
import { Picker } from "../characters/Picker";
import { Banners } from "./Banners";
import { Duel, TICKS_PER_COUNT } from "./duel";
import { Hud } from "./Hud";
import {
  bySeat,
  CONTROLLERS,
  type Controller,
  type Entrant,
  type Lineup,
  lineupHref,
  lineupOf,
  peopleIn,
  type SeatIndex,
} from "./lineup";
import { MatchMenu } from "./MatchMenu";
import { Practice, practised } from "./Practice";
import { Ring } from "./Ring";

export function ArenaView(): JSX.Element {
  const { query } = route.value;
  const lineup = useMemo(() => lineupOf(query), [query]);
  const [alone, ...others] = peopleIn(lineup);
  const isNew = alone !== undefined && others.length === 0 && !practised.current.value;
  return isNew ? <Practice card={lineup[alone].card} /> : <Fight lineup={lineup} />;
}

function Fight({ lineup }: { lineup: Lineup }): JSX.Element {
  const newDuel = (): Duel => new Duel(lineup, 3 * TICKS_PER_COUNT);
  const [duel, setDuel] = useGameSession("fight", newDuel);
  return (
    <div class="arena">
      <h1 class="unseen">Arena</h1>
      <div class="huds">
        <Corner duel={duel} seat={0} />
        <Tools game={duel} />
        <Corner duel={duel} seat={1} />
      </div>
      <Ring duel={duel}>
        <Banners duel={duel}>
          <MatchMenu duel={duel} restart={() => setDuel(newDuel())} />
        </Banners>
      </Ring>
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
    replaceAtOnce(
      lineupHref(bySeat((each) => ({ ...lineup[each], ...(each === seat && changes) }))),
    );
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
        hint={
          person === 0 || person === 1
            ? (slot) => abilityLabel(person, slot, peopleIn(lineup).length)
            : undefined
        }
      />
      {picking && (
        <Picker onPick={(picked) => change({ card: picked })} onClose={() => setPicking(false)} />
      )}
    </>
  );
}
