/** The view in which the visitor fights a match, or practises first if they are new. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { useGameSession } from "../../../game/session";
import { Button } from "../../../shell/buttons";
import { Select } from "../../../shell/fields";
import { replaceAtOnce, route } from "../../../shell/router";
import { Picker } from "../characters/Picker";
import {
  CONTROLLERS,
  type Lineup,
  lineupHref,
  lineupOf,
  type Player,
  peopleIn,
  type SeatIndex,
  withPlayer,
} from "./lineup";
import { MatchMenu } from "./MatchMenu";
import { MatchScreen } from "./MatchScreen";
import { Practice, practised } from "./Practice";
import { MatchSession } from "./session";

export function ArenaView(): JSX.Element {
  const { query } = route.value;
  const lineup = useMemo(() => lineupOf(query), [query]);
  const [alone, ...others] = peopleIn(lineup);
  const isNew = alone !== undefined && others.length === 0 && !practised.current.value;
  return isNew ? <Practice card={lineup[alone].card} /> : <Fight lineup={lineup} />;
}

/** A match whose characters and controllers can be changed from the HUDs. */
function Fight({ lineup }: { lineup: Lineup }): JSX.Element {
  const newSession = (): MatchSession => new MatchSession(lineup);
  const [session, setSession] = useGameSession("fight", newSession);
  const [picking, setPicking] = useState<SeatIndex>();
  const change = (seat: SeatIndex, changes: Partial<Player>): void => {
    setPicking(undefined);
    replaceAtOnce(lineupHref(withPlayer(session.lineup, seat, changes)));
  };
  const heading = (seat: SeatIndex): JSX.Element => (
    <>
      <Button
        class="pick"
        label={session.cards[seat].character.name}
        title="Choose another character"
        onClick={() => {
          session.pause();
          setPicking(seat);
        }}
      />
      <Select
        aria-label="Played by"
        options={CONTROLLERS}
        value={session.lineup[seat].controller}
        onPointerDown={() => session.pause()}
        onChange={(controller, list) => {
          list.blur();
          change(seat, { controller });
        }}
      />
    </>
  );
  const menu = <MatchMenu session={session} restart={() => setSession(newSession())} />;
  return (
    <MatchScreen session={session} title="Arena" heading={heading} menu={menu}>
      {picking !== undefined && (
        <Picker
          onPick={(card) => change(picking, { card })}
          onClose={() => setPicking(undefined)}
        />
      )}
    </MatchScreen>
  );
}
