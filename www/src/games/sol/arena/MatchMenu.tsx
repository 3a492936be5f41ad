/** The menu of a match that is paused or over. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { challengeCode } from "../../../core";
import { ControlsDialog } from "../../../play/ControlsDialog";
import { linkHref, share } from "../../../share/sharing";
import { Button, LinkButton } from "../../../shell/buttons";
import { FileButton } from "../../../shell/files";
import { go, href, replace } from "../../../shell/router";
import { useStagePicker } from "../stages/StagePicker";
import { harderThan } from "./computers";
import { Ladder } from "./Ladder";
import { lineupHref, otherSeat, peopleIn, withPlayer } from "./lineup";
import { MatchSummary } from "./MatchSummary";
import { practised } from "./Practice";
import type { MatchSession } from "./session";

interface Props {
  session: MatchSession;
  restart(): void;
  /** Takes the files of a player that the visitor has trained. */
  onWeights(files: File[]): void;
}

export function MatchMenu(props: Props): JSX.Element {
  const { session, restart } = props;
  const [rebinding, setRebinding] = useState(false);
  const { lineup, stage } = session;
  const [openStages, stagePicker] = useStagePicker((next) => replace(lineupHref(lineup, next)));
  const people = peopleIn(lineup);
  const [mine = 0] = people;
  const opponent = lineup[otherSeat(mine)];
  const over = session.phase.value === "over";
  const hasWon = people.length === 1 && session.scenes.scene.peek().winner === mine;
  const harder = hasWon && harderThan(opponent.controller);
  const harderHref =
    harder && lineupHref(withPlayer(lineup, otherSeat(mine), { controller: harder }), stage);
  const rematchClass = over && !harder ? "primary" : undefined;
  const swap = (): void => {
    replace(lineupHref([lineup[1], lineup[0]], stage));
    restart();
  };
  const challenge = (): void =>
    share({
      title: "Challenge someone",
      about: `They fight your ${lineup[mine].card.character.name}, with a character of their choice.`,
      code: challengeCode(opponent.card.code, lineup[mine].card.code, stage.code),
    });
  return (
    <>
      {harderHref && (
        <LinkButton class="primary" icon="play" label="A harder opponent" href={harderHref} />
      )}
      <Button class={rematchClass} icon="again" label="Rematch" onClick={restart} />
      {over && <MatchSummary session={session} />}
      {people.length === 1 && <Ladder lineup={lineup} stage={stage} seat={otherSeat(mine)} />}
      <div class="button-pairs">
        <Button label="Change stage" onClick={openStages} />
        <Button label="Swap sides" onClick={swap} />
        {over && <Button label="Replay" onClick={() => go(linkHref(session.replayCode()))} />}
        <Button label="Challenge" onClick={challenge} />
        <LinkButton
          label="Duel a friend"
          href={href("duel", { pick: lineup[mine].card.code, place: stage.code })}
        />
        <Button label="Controls" onClick={() => setRebinding(true)} />
        {people.length === 1 && !over && (
          <Button label="Practice" onClick={() => practised.set(false)} />
        )}
        {!over && (
          <FileButton plain onFiles={props.onWeights}>
            Load weights
          </FileButton>
        )}
        <LinkButton label="Quit" href={href("")} />
      </div>
      {stagePicker}
      {rebinding && <ControlsDialog onClose={() => setRebinding(false)} />}
    </>
  );
}
