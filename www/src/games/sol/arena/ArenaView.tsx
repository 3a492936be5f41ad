/** The view in which the visitor fights a match, or practises first if they are new. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { SessionButtons } from "../../../game/SessionButtons";
import { useGameSession } from "../../../game/session";
import { abilityLabel } from "../../../play/input/labels";
import { Button } from "../../../shell/buttons";
import { Select } from "../../../shell/fields";
import { replaceAtOnce, route } from "../../../shell/router";
import { Picker } from "../characters/Picker";
import { Hud } from "./Hud";
import {
  bySeat,
  CONTROLLERS,
  type Lineup,
  lineupHref,
  lineupOf,
  type Player,
  peopleIn,
  type SeatIndex,
} from "./lineup";
import { MatchMenu } from "./MatchMenu";
import { MatchScreen } from "./MatchScreen";
import { Overlay } from "./Overlay";
import { Practice, practised } from "./Practice";
import { MatchSession } from "./session";

export function ArenaView(): JSX.Element {
  const { query } = route.value;
  const lineup = useMemo(() => lineupOf(query), [query]);
  const [alone, ...others] = peopleIn(lineup);
  const isNew = alone !== undefined && others.length === 0 && !practised.current.value;
  return isNew ? <Practice card={lineup[alone].card} /> : <Fight lineup={lineup} />;
}

function Fight({ lineup }: { lineup: Lineup }): JSX.Element {
  const newSession = (): MatchSession => new MatchSession(lineup);
  const [session, setSession] = useGameSession("fight", newSession);
  const hud = (
    <div class="huds">
      <PlayerHud session={session} seat={0} />
      <SessionButtons session={session} />
      <PlayerHud session={session} seat={1} />
    </div>
  );
  const overlay = (
    <Overlay session={session}>
      <MatchMenu session={session} restart={() => setSession(newSession())} />
    </Overlay>
  );
  return <MatchScreen session={session} title="Arena" hud={hud} overlay={overlay} />;
}

/** A fighter's HUD, from which its character and controller can be changed. */
function PlayerHud({ session, seat }: { session: MatchSession; seat: SeatIndex }): JSX.Element {
  const [picking, setPicking] = useState(false);
  const { lineup, scenes } = session;
  const { card, controller } = lineup[seat];
  const change = (changes: Partial<Player>): void => {
    setPicking(false);
    replaceAtOnce(
      lineupHref(bySeat((each) => ({ ...lineup[each], ...(each === seat && changes) }))),
    );
  };
  const pick = (): void => {
    session.pause();
    setPicking(true);
  };
  const person = peopleIn(lineup).indexOf(seat);
  const heading = (
    <>
      <Button
        class="pick"
        label={card.character.name}
        title="Choose another character"
        onClick={pick}
      />
      <Select
        aria-label="Played by"
        options={CONTROLLERS}
        value={controller}
        onPointerDown={() => session.pause()}
        onChange={(controller, list) => {
          list.blur();
          change({ controller });
        }}
      />
    </>
  );
  return (
    <>
      <Hud
        scenes={scenes}
        card={card}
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
