/** The dialog that shows one wave's figures and alternatives, and edits its genes. */

import type { JSX } from "preact";
import type { Design, Report, Wave } from "../../../arcade/core";
import { Button, LinkButton } from "../../../shell/buttons";
import { Dialog } from "../../../shell/Dialog";
import { percent } from "../../../shell/format";
import { Icon } from "../../../shell/Icon";
import { FigureList, TableHead } from "../../../shell/layout";
import { MEASURE_NAMES, MEASURES } from "../appearance";
import { defendHref } from "../missions/Actions";
import { EnemyIcon, WavePicture } from "../Pictures";
import { waveRules } from "../rules";
import { achieved, isPinned, type WaveProps } from "./editor";
import { FrontPlot } from "./FrontPlot";

const CONSTRAINTS = [
  "At most two types at a point",
  "5 to 50 enemies",
  "No Brutes or Rams at points 3 and 4",
  "At most four types in all",
];

export function WaveDialog(props: WaveProps & { onClose: () => void }): JSX.Element {
  const { editor, index, onClose } = props;
  const { design, waves } = editor.draft.value;
  const [wave = [], report, code] = [waves[index], editor.reports.value[index], editor.code.value];
  const linkTo = (skill?: number): string => defendHref(code, index, skill);
  return (
    <Dialog title={`Wave ${index + 1}`} onClose={onClose} wide>
      <div class="wave-details">
        <div>
          <WavePicture wave={wave} />
          <Genes wave={wave} onChange={(next) => editor.pin(index, next)} />
          <div class="row">
            <LinkButton class="primary" icon="play" label="Play from here" href={linkTo()} />
            {isPinned(design, index) && (
              <Button icon="evolve" label="Let it evolve again" onClick={() => editor.pin(index)} />
            )}
          </div>
        </div>
        <div>
          {report && <Figures report={report} design={design} linkTo={linkTo} />}
          <FrontPlot editor={editor} index={index} />
        </div>
      </div>
    </Dialog>
  );
}

function Genes({ wave, onChange }: { wave: Wave; onChange: (wave: Wave) => void }): JSX.Element {
  const { enemies, maxInGroup } = waveRules();
  const set = (point: number, kind: number, field: HTMLInputElement): void => {
    // Half a number, such as "-", is left to be finished.
    if (field.validity.badInput) return;
    const count = Math.max(0, Math.min(maxInGroup, Math.round(field.valueAsNumber || 0)));
    field.value = count > 0 ? String(count) : "";
    onChange(wave.map((counts, at) => (at === point ? counts.with(kind, count) : counts)));
  };
  return (
    <table class="wave-genes">
      <TableHead columns={[`0 to ${maxInGroup} at`, ...wave.map((_, point) => point + 1)]} />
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
                  max={maxInGroup}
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

type FiguresProps = { report: Report; design: Design; linkTo: (skill: number) => string };

function Figures({ report, design, linkTo }: FiguresProps): JSX.Element {
  const { nearest, played, breaches } = report;
  const byPlay = design.algorithm === "played";
  const figures: Record<string, string | [string, string]> = {};
  for (const measure of MEASURES) {
    const [value, target] = [achieved(report, design)[measure], report.target[measure]];
    figures[MEASURE_NAMES[measure]] = [value.toFixed(2), `for ${target.toFixed(2)}`];
  }
  if (byPlay) figures["Difficulty by the formula"] = report.difficulty.toFixed(2);
  else figures["Difficulty in play"] = played.difficulty.toFixed(2);
  return (
    <>
      <FigureList figures={figures} />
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
        {waveRules().skills.map(({ name }, skill) => (
          <a key={name} class="button" href={linkTo(skill)}>
            <small>{name}</small> {percent(played.losses[skill] ?? 0)}
          </a>
        ))}
      </div>
    </>
  );
}
