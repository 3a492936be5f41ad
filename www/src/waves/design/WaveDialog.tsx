/** One wave: its figures, its genes to edit, and the other waves that it could be. */

import type { JSX } from "preact";
import { type Design, type Report, type Wave, waveRules } from "../../arcade/core";
import { Dialog } from "../../shell/Dialog";
import { percent } from "../../shell/format";
import { Icon } from "../../shell/Icon";
import { MEASURE_NAMES, MEASURES } from "../look";
import { defendHref } from "../missions/Actions";
import { EnemyIcon, WavePicture } from "../Pictures";
import { achieved, type Desk } from "./desk";
import { FrontPlot } from "./FrontPlot";

const CONSTRAINTS = [
  "At most two types at a point",
  "5 to 50 enemies",
  "No Brutes or Rams at points 3 and 4",
  "At most four types in all",
];

export function WaveDialog({
  desk,
  index,
  onClose,
}: {
  desk: Desk;
  index: number;
  onClose: () => void;
}): JSX.Element {
  const { design, waves } = desk.draft.value;
  const [wave = [], report, code] = [waves[index], desk.reports.value[index], desk.code.value];
  const linkTo = (skill?: number): string => defendHref(code, index, skill);
  return (
    <Dialog title={`Wave ${index + 1}`} onClose={onClose} wide>
      <div class="wave-details">
        <div>
          <WavePicture wave={wave} />
          <Genes wave={wave} onChange={(next) => desk.pin(index, next)} />
          <div class="row">
            <a class="button primary" href={linkTo()}>
              <Icon name="play" /> Play from here
            </a>
            {design.pinned.includes(index + 1) && (
              <button type="button" onClick={() => desk.pin(index)}>
                <Icon name="evolve" /> Let it evolve again
              </button>
            )}
          </div>
        </div>
        <div>
          {report && <Figures report={report} design={design} linkTo={linkTo} />}
          <FrontPlot desk={desk} index={index} />
        </div>
      </div>
    </Dialog>
  );
}

function Genes({ wave, onChange }: { wave: Wave; onChange: (wave: Wave) => void }): JSX.Element {
  const { enemies, mostInGroup } = waveRules;
  const set = (point: number, kind: number, field: HTMLInputElement): void => {
    // Half a number, such as "-", is left to be finished.
    if (field.validity.badInput) return;
    const count = Math.max(0, Math.min(mostInGroup, Math.round(field.valueAsNumber || 0)));
    field.value = count > 0 ? String(count) : "";
    onChange(wave.map((counts, at) => (at === point ? counts.with(kind, count) : counts)));
  };
  return (
    <table class="wave-genes">
      <thead>
        <tr>
          <th scope="col">{`0 to ${mostInGroup} at`}</th>
          {wave.map((_, point) => (
            <th key={point} scope="col">
              {point + 1}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {enemies.map(({ name }, kind) => (
          <tr key={name}>
            <th scope="row">
              <EnemyIcon kind={kind} /> {name}
            </th>
            {wave.map((counts, point) => (
              <td key={point}>
                <input
                  type="number"
                  aria-label={`${name}s at point ${point + 1}`}
                  onFocus={({ currentTarget }) => currentTarget.select()}
                  min={0}
                  max={mostInGroup}
                  value={counts[kind] || ""}
                  onInput={({ currentTarget }) => set(point, kind, currentTarget)}
                />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Figures({
  report,
  design,
  linkTo,
}: {
  report: Report;
  design: Design;
  linkTo: (skill: number) => string;
}): JSX.Element {
  const { nearest, played, breaches } = report;
  const byPlay = design.algorithm === "played";
  return (
    <>
      <dl class="figures">
        {MEASURES.map((measure) => (
          <div key={measure}>
            <dt>{MEASURE_NAMES[measure]}</dt>
            <dd>
              {achieved(report, design)[measure].toFixed(2)}{" "}
              <small>for {report.target[measure].toFixed(2)}</small>
            </dd>
          </div>
        ))}
        <div>
          <dt>{byPlay ? "Difficulty by the formula" : "Difficulty in play"}</dt>
          <dd>{(byPlay ? report : played).difficulty.toFixed(2)}</dd>
        </div>
      </dl>
      {nearest && (
        <p class="callout">{`No wave can meet this target. The nearest has difficulty ${nearest.difficulty.toFixed(2)} and intensity ${nearest.intensity.toFixed(2)}.`}</p>
      )}
      <ul class="constraints" aria-label="Constraints">
        {CONSTRAINTS.map((text, index) => (
          <li key={text} class={breaches[index] ? "flag" : undefined}>
            <Icon name={breaches[index] ? "cross" : "check"} /> {text}
            {breaches[index] ? `: off by ${breaches[index]}` : ""}
          </li>
        ))}
      </ul>
      <h3>
        Fort lost by computer players <small>Press one to watch.</small>
      </h3>
      <div class="skills">
        {waveRules.skills.map(({ name }, skill) => (
          <a key={name} class="button" href={linkTo(skill)}>
            <small>{name}</small> {percent(played.losses[skill] ?? 0)}
          </a>
        ))}
      </div>
    </>
  );
}
