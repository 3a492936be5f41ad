/** The panel that shows how fair a stage is to each seat, and which styles it favours. */

import type { JSX } from "preact";
import type { Share, StyleEffect } from "../../../core";
import { useJob } from "../../../engine/useJob";
import { count, duration, marginInPoints, percent } from "../../../shell/format";
import { FigureList, TableHead } from "../../../shell/layout";
import { Failure } from "../../../shell/loading";
import { engine } from "../engine/engine";
import { publishedStage } from "./shipped";

const margin = ({ error }: Share): string => `± ${marginInPoints(error)}`;

export function StageReport({ code }: { code: string | undefined }): JSX.Element {
  const { output, failure, retry } = useJob(engine, "stageReport", code);
  const report = code === undefined ? undefined : output?.value;
  const waiting = code ? "Trying it in matches…" : "It is measured once it can be played.";
  return (
    <section
      class="panel stage-report"
      aria-label="How it plays"
      aria-busy={Boolean(code) && !output?.finished && !failure}
    >
      <h2>How it plays</h2>
      <Failure cause={failure && `measuring failed, because ${failure}`} retry={retry} />
      {!report && !failure && <p class="aside">{waiting}</p>}
      {report && (
        <>
          <p>{report.findings.join(" ")}</p>
          <FigureList
            figures={{
              "Seat 1 wins": [
                percent(report.fairness.firstSeat.value),
                margin(report.fairness.firstSeat),
              ],
              "A match lasts": duration(report.fairness.seconds),
              Draws: percent(report.fairness.draws),
            }}
          />
          {report.styles.some(({ gain }) => gain.value !== 0) && <Styles styles={report.styles} />}
          <p class="aside">
            By {count(report.fairness.games)} matches between the gallery's fighters in skilled
            hands, ± at 95% confidence.
          </p>
        </>
      )}
    </section>
  );
}

function Styles({ styles }: { styles: StyleEffect[] }): JSX.Element {
  return (
    <table>
      <TableHead columns={["Style", `Wins, beside ${publishedStage().stage.name}`]} />
      <tbody>
        {styles.map(({ name, gain, isClear }) => (
          <tr key={name} class={isClear ? (gain.value > 0 ? "helped" : "hurt") : undefined}>
            <th scope="row">{name}</th>
            <td>
              {gain.value < -0.005 ? "−" : "+"}
              {percent(Math.abs(gain.value))} <small>{margin(gain)}</small>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
