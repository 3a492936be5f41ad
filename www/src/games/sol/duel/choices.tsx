/** A fighter and a stage, as a lobby shows them. */

import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type Assessment, cardOf, stageCardOf } from "../../../core";
import type { ChoiceProps } from "../../../duel/plugin";
import { Button } from "../../../shell/buttons";
import { AbilityList } from "../characters/AbilityList";
import { StarButton } from "../characters/Actions";
import { Avatar } from "../characters/Avatar";
import { BalanceMet } from "../characters/CharacterCard";
import { Moves } from "../characters/Moves";
import { usePicker } from "../characters/Picker";
import { engine } from "../engine/engine";
import { useStagePicker } from "../stages/StagePicker";
import { StagePicture } from "../stages/StagePicture";

/** What has been measured, by the fighter's code, so that a rematch measures nothing again. */
const balances = new Map<string, Assessment>();

export function FighterChoice({ code, onChange }: ChoiceProps): JSX.Element {
  const card = useMemo(() => cardOf(code), [code]);
  const [open, picker] = usePicker((picked) => onChange?.(picked.code));
  return (
    <>
      <div class="choice-head">
        <Avatar card={card} />
        <h3>{card.character.name}</h3>
        {onChange ? (
          <Button label="Change" aria-label="Change fighter" onClick={open} />
        ) : (
          <StarButton card={card} />
        )}
      </div>
      <Moves card={card} />
      <AbilityList card={card} />
      <Balance key={code} code={code} />
      {picker}
    </>
  );
}

/** Each browser measures for itself, so nobody can claim that their fighter is fair. */
function Balance({ code }: { code: string }): JSX.Element {
  const [balance, setBalance] = useState(balances.get(code));
  const [failure, setFailure] = useState("");
  useEffect(() => {
    if (balance) return;
    const job = engine.start("review", code, {
      output: ({ value: review }) => {
        if (!review || review.isRough) return;
        balances.set(code, review.balance);
        setBalance(review.balance);
        job.stop();
      },
      failed: setFailure,
    });
    return job.stop;
  }, []);
  if (!balance) {
    const text = failure ? `Its balance is unknown, because ${failure}.` : "Measuring its balance…";
    return <p class="aside">{text}</p>;
  }
  const has = (kind: string): boolean => balance.flaws.some((flaw) => flaw.kind === kind);
  const flaw = has("strong") ? ": too strong" : has("weak") ? ": too weak" : "";
  return (
    <>
      <p class="aside">
        <b>{balance.balanced ? "Balanced" : `Not balanced${flaw}`}</b>, in simulated fights.
      </p>
      <BalanceMet balance={balance} />
    </>
  );
}

export function StageChoice({ code, onChange }: ChoiceProps): JSX.Element {
  const { stage } = useMemo(() => stageCardOf(code), [code]);
  const [open, picker] = useStagePicker((picked) => onChange?.(picked.code));
  return (
    <>
      <div class="choice-head">
        <h3>Stage: {stage.name}</h3>
        {onChange && <Button label="Change" aria-label="Change stage" onClick={open} />}
      </div>
      <StagePicture stage={stage} />
      {picker}
    </>
  );
}
