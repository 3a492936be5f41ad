/** The panel that shows how the edited character does in skilled hands, and what to change. */

import type { JSX } from "preact";
import type { Card, Review } from "../../../core";
import { linkHref } from "../../../share/sharing";
import { Button, LinkButton } from "../../../shell/buttons";
import { count, marginInPoints, percent } from "../../../shell/format";
import { TableHead } from "../../../shell/layout";
import { Failure } from "../../../shell/loading";
import { BalanceMet } from "../characters/CharacterCard";
import type { CharacterEditor } from "./editor";

/** More findings would push the suggestion out of sight, and the first often explain the rest. */
const MAX_FINDINGS = 3;

export function BalancePanel({ editor }: { editor: CharacterEditor }): JSX.Element {
  const reviewed = editor.reviewed.value;
  const failure = editor.failure.value && (
    <Failure cause={editor.failure.value} retry={() => editor.measure()} />
  );
  if (!reviewed) return <div class="panel balance">{failure || "Trying it in matches…"}</div>;
  const { card, review } = reviewed;
  const { balance, isRough, findings, suggestion } = review;
  const isStale = card.code !== editor.card.value.code;
  const verdict = `${isRough ? "Probably " : ""}${balance.balanced ? "" : "not "}balanced`;
  return (
    <section class="panel balance" aria-label="Balance" aria-busy={isStale || isRough}>
      <header class="row">
        <h2>{verdict.charAt(0).toUpperCase() + verdict.slice(1)}</h2>
        <small>
          {isStale ? "measuring again…" : `in skilled hands, by ${count(balance.games)} matches`}
        </small>
      </header>
      {failure}
      <BalanceMet balance={balance} />
      {findings.slice(0, MAX_FINDINGS).map(({ text, replay }) => (
        <p key={text} class="finding">
          <span>{text}</span>
          {replay && <LinkButton icon="eye" label="Watch it" href={linkHref(replay)} />}
        </p>
      ))}
      {suggestion && !isStale && (
        <p class="finding suggestion">
          <span>{suggestion[0]}</span>
          <Button label="Try it" onClick={() => editor.commit(suggestion[1])} />
        </p>
      )}
      <ByAbility card={card} review={review} />
    </section>
  );
}

function ByAbility({ card, review }: { card: Card; review: Review }): JSX.Element {
  const { casts, alone, without, whole } = review.balance;
  return (
    <table>
      <caption class="aside">
        With all three it wins {percent(whole.value)} ± {marginInPoints(whole.error)}, at 95%
        confidence.
      </caption>
      <TableHead columns={["Ability", "Of its casts", "Wins alone", "Wins without"]} />
      <tbody>
        {card.buttons.map((slot, button) => (
          <tr key={slot}>
            <th scope="row">{`${button + 1}. ${card.moves[slot].name}`}</th>
            <td>{percent(casts[slot])}</td>
            <td>{percent(alone[slot]?.value ?? 0)}</td>
            <td>{percent(without[slot]?.value ?? 0)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Shows the readings in one line, for screens on which the panel scrolls out of sight. */
export function StickySummary({ editor }: { editor: CharacterEditor }): JSX.Element | null {
  const balance = editor.reviewed.value?.review.balance;
  return balance ? (
    <div class="sticky-summary" aria-hidden="true">
      <BalanceMet balance={balance} />
    </div>
  ) : null;
}
