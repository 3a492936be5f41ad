/** The view in which the visitor fights a match, or practises first if they are new. */

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { StageCard } from "../../../core";
import { useGameSession } from "../../../game/session";
import { Button, LinkButton } from "../../../shell/buttons";
import { Select } from "../../../shell/fields";
import { FileButton, useDroppedFiles } from "../../../shell/files";
import { replaceAtOnce, route } from "../../../shell/router";
import { loadFiles } from "../characters/collection";
import { Picker } from "../characters/Picker";
import { BEST, COMPUTER_GROUPS, isOwn } from "./computers";
import {
  bySeat,
  type Lineup,
  lineupHref,
  lineupOf,
  NOT_COMPUTERS,
  otherSeat,
  type Player,
  peopleIn,
  SEATS,
  type SeatIndex,
  stageOf,
  withPlayer,
} from "./lineup";
import { MatchMenu } from "./MatchMenu";
import { MatchScreen } from "./MatchScreen";
import { findOwnWeights, keepWeights, ownWeights, readWeightsFiles } from "./own-weights";
import { Practice, practised } from "./Practice";
import { useRecord } from "./record";
import { MatchSession } from "./session";
import { WithWeights } from "./WithWeights";

export function ArenaView(): JSX.Element {
  const { query } = route.value;
  const asked = useMemo(() => lineupOf(query), [query]);
  const stage = useMemo(() => stageOf(query.get("stage")), [query]);
  const lineup = bySeat((seat) => ({
    ...asked[seat],
    weights: findOwnWeights(asked[seat].controller)?.weights,
  }));
  const [alone, ...others] = peopleIn(lineup);
  const lacking = SEATS.find((seat) => isOwn(lineup[seat].controller) && !lineup[seat].weights);
  const onWeights = (files: File[]): void =>
    void seatWeights(files, lineup, stage, lacking ?? otherSeat(alone ?? 0));
  useDroppedFiles((files) => {
    const weights = files.filter(({ name }) => /\.weights$/i.test(name));
    onWeights(weights);
    void loadFiles(files.filter((file) => !weights.includes(file)));
  });

  if (lacking !== undefined)
    return <MissingWeights {...{ lineup, stage, onWeights }} seat={lacking} />;
  const isNew = alone !== undefined && others.length === 0 && !practised.current.value;
  if (isNew) return <Practice card={lineup[alone].card} nextStage={stage} />;
  return (
    <WithWeights controllers={lineup.map(({ controller }) => controller)}>
      <Fight lineup={lineup} stage={stage} onWeights={onWeights} />
    </WithWeights>
  );
}

/** Starts a match with the player from a file of weights in `seat`. */
async function seatWeights(
  files: File[],
  lineup: Lineup,
  stage: StageCard,
  seat: SeatIndex,
): Promise<void> {
  const loaded = await readWeightsFiles(files);
  if (!loaded) return;
  keepWeights(loaded, lineup[otherSeat(seat)].controller);
  replaceAtOnce(lineupHref(withPlayer(lineup, seat, { controller: loaded.computer }), stage));
}

interface Props {
  lineup: Lineup;
  stage: StageCard;
  onWeights(files: File[]): void;
}

function MissingWeights({
  lineup,
  stage,
  seat,
  onWeights,
}: Props & { seat: SeatIndex }): JSX.Element {
  const instead = lineupHref(withPlayer(lineup, seat, { controller: BEST }), stage);
  return (
    <section class="message">
      <h1>This opponent was trained elsewhere</h1>
      <p>
        The match is against {lineup[seat].controller}, a player whose file this browser does not
        have.
      </p>
      <div class="row">
        <LinkButton class="primary" icon="play" label="Play the Master instead" href={instead} />
        <FileButton onFiles={onWeights}>Load weights</FileButton>
      </div>
    </section>
  );
}

/** A match whose characters and controllers can be changed from the HUDs. */
function Fight({ lineup, stage, onWeights }: Props): JSX.Element {
  const newSession = (): MatchSession => new MatchSession(lineup, stage);
  const [session, setSession] = useGameSession("fight", newSession);
  useRecord(session);
  const [picking, setPicking] = useState<SeatIndex>();
  const change = (seat: SeatIndex, changes: Partial<Player>): void => {
    setPicking(undefined);
    replaceAtOnce(lineupHref(withPlayer(session.lineup, seat, changes), session.stage));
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
      <Select<string>
        aria-label="Played by"
        options={NOT_COMPUTERS}
        groups={{
          ...COMPUTER_GROUPS,
          "Your own": ownWeights().map(({ computer, fileName }) => [computer, fileName]),
        }}
        value={session.lineup[seat].controller}
        onPointerDown={() => session.pause()}
        onChange={(controller, list) => {
          list.blur();
          change(seat, { controller });
        }}
      />
    </>
  );
  const restart = (): void => setSession(newSession());
  const menu = <MatchMenu session={session} restart={restart} onWeights={onWeights} />;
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
