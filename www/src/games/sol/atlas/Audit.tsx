/** The audit panel shows what each ability adds to a character, and how a strong player fares. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Card } from "../../../core";
import { useJob } from "../../../engine/useJob";
import { Button } from "../../../shell/buttons";
import { marginInPoints, percent } from "../../../shell/format";
import { TableHead } from "../../../shell/layout";
import { Failure } from "../../../shell/loading";
import { engine } from "../engine/engine";
import type { AuditUpdate } from "../engine/jobs";

export function Audit({ card, settings = "{}" }: { card: Card; settings?: string }): JSX.Element {
  const [asked, setAsked] = useState<{ code: string; settings: string }>();
  const task = asked?.code === card.code ? asked : undefined;
  const { output, failure, retry } = useJob(engine, "audit", task);
  return (
    <section class="panel" aria-label="Audit">
      <header class="page-head">
        <h3>Does it hold up in good hands?</h3>
        {(!output?.result || !task) && !failure && (
          <Button
            label={task ? "Stop the audit" : "Audit it"}
            onClick={() => setAsked(task ? undefined : { code: card.code, settings })}
          />
        )}
      </header>
      {!task && (
        <p class="aside">
          Takes each ability away in turn, then hands it to a player that looks ahead. It takes
          about a minute.
        </p>
      )}
      <Failure cause={failure} retry={retry} />
      {task && !failure && !output?.result && (
        <progress value={output?.done ?? 0} aria-label="Auditing" />
      )}
      {task && output && output.worths.length > 0 && <AuditResults card={card} audit={output} />}
    </section>
  );
}

function AuditResults({ card, audit }: { card: Card; audit: AuditUpdate }): JSX.Element {
  const { worths, result } = audit;
  // The margin at 95% confidence is 1.96 standard errors, here in percentage points.
  const margin = (error: number): JSX.Element => <small> ±{marginInPoints(error)}</small>;
  return (
    <>
      {result && (
        <p>
          In strong hands it wins <b>{percent(result.whole.value)}</b>
          {margin(result.whole.error)} of {result.matches} matches.{" "}
          {result.overpowered ? <b class="flag">Overpowered.</b> : "That is not clearly too many."}
        </p>
      )}
      <table>
        <TableHead columns={["Ability", "Adds to its wins", "Wins alone"]} />
        <tbody>
          {card.buttons.map((slot, button) => {
            const [worth, alone] = [worths[slot], result?.alone[slot]];
            return (
              <tr key={slot}>
                <th scope="row">{`${button + 1}. ${card.moves[slot].name}`}</th>
                <td>
                  {worth && percent(worth.value)}
                  {worth && margin(worth.error)} {worth?.needless && <b class="flag">needless</b>}
                </td>
                <td>
                  {alone ? percent(alone.value) : "…"}
                  {alone && margin(alone.error)}{" "}
                  {result?.tricks.includes(slot) && <b class="flag">one trick</b>}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p class="aside">
        ± is at 95% confidence. An ability is needless if the character wins more without it.
      </p>
    </>
  );
}
