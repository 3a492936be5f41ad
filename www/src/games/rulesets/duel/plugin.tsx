/** A board game in a room. */

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import {
  openRuleset,
  openRulesetReplay,
  type RulesetCard,
  rulesetCard,
  rulesetReplayCode,
  rulesetScene,
} from "../../../arcade/core";
import type { ChoiceProps, DuelOptions, GameProps } from "../../../duel/plugin";
import { GiveUp, Score } from "../../../duel/results";
import { audienceOf, Reconnecting } from "../../../duel/status";
import { MuteButton } from "../../../play/MuteButton";
import { Button } from "../../../shell/buttons";
import { Dialog } from "../../../shell/Dialog";
import { Picture } from "../board/Board";
import { SIDES } from "../board/Piece";
import { RuleSheet } from "../Cards";
import { genreInfo, keptOf } from "../collection";
import { PlayLayout } from "../play/PlayLayout";
import { soundMove } from "../play/session";

export const options: DuelOptions = {
  noun: "game",
  isRealTime: false,
  defaultPlace: () => genreInfo("board").gallery[0]?.code ?? "",
  Place: RulesChoice,
  Game: BoardDuel,
};

function RulesChoice({ code, onChange }: ChoiceProps): JSX.Element {
  const card = useMemo(() => openRuleset(code), [code]);
  const [isPicking, setPicking] = useState(false);
  const { gallery, printed } = genreInfo("board");
  const pick = (picked: RulesetCard): void => {
    setPicking(false);
    onChange?.(picked.code);
  };
  return (
    <>
      <div class="choice-head">
        <h3>Game: {card.ruleset.name}</h3>
        {onChange && (
          <Button label="Change" aria-label="Change game" onClick={() => setPicking(true)} />
        )}
      </div>
      <Picture scene={card.opening} />
      <details>
        <summary>Its rules</summary>
        <RuleSheet card={card} />
      </details>
      {isPicking && (
        <Dialog title="Choose a game" onClose={() => setPicking(false)} wide>
          <div class="picks">
            {[...keptOf("board"), ...gallery, ...printed].map((each, index) => (
              <button key={index} type="button" onClick={() => pick(each)}>
                <Picture scene={each.opening} />
                <span>{each.ruleset.name}</span>
              </button>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}

function BoardDuel({ room, game, ending }: GameProps): JSX.Element {
  // The move that ends a game comes only in its replay.
  const code = (ending && room.replays.value.get(game.number)) ?? game.setup;
  const opened = useMemo(() => openRulesetReplay(code), [code]);
  const card = useMemo(() => rulesetCard(opened.ruleset), []);
  const known = ending ? opened.actions : game.actions;
  // The board keeps its selection for as long as this is the same list.
  const actions = useMemo(() => known, [known.length]);
  const scene = useMemo(() => rulesetScene({ ...opened, actions }), [actions]);
  useLayoutEffect(() => {
    room.replaySoFar = () => rulesetReplayCode({ ...opened, actions });
  }, [actions]);
  const heard = useRef(actions.length);
  useEffect(() => {
    if (actions.length > heard.current) soundMove(ending !== undefined);
    heard.current = actions.length;
  }, [actions]);

  const [own, white] = [room.seat.value, game.number % 2];
  const mover = (white + actions.length) % 2;
  const mayMove = !ending && own === mover && room.isConnected.value;
  const act = (action: number): void => room.send({ type: "act", turn: actions.length, action });
  const absent = [0, 1].find((seat) => room.state.value?.players[seat]?.connected === false);
  const turn = own === mover ? "Your move" : `${room.nameOf(mover)}'s move`;
  return (
    <PlayLayout
      {...{ card, scene, actions }}
      title={card.ruleset.name}
      flipped={own !== undefined && own !== white}
      onAct={mayMove ? act : undefined}
    >
      <section class="panel duel-panel" aria-label={ending?.title ?? "Players"}>
        <h2 aria-live="polite">{ending?.title ?? turn}</h2>
        <Reconnecting room={room} />
        {ending?.menu ?? (
          <>
            <p>
              {own === undefined
                ? `${room.nameOf(white)} plays White.`
                : `You play ${SIDES[own === white ? 0 : 1]}.`}{" "}
              {absent !== undefined &&
                `${room.nameOf(absent)} is not connected, and can come back.`}
            </p>
            <Score room={room} />
            <div class="row">
              {own !== undefined && <GiveUp room={room} noun="game" />}
              <MuteButton />
              <span class="aside">{audienceOf(room)}</span>
            </div>
          </>
        )}
      </section>
    </PlayLayout>
  );
}
