/** The fields for an atlas's settings: its budget, judge, opponents, criteria and gene bounds. */

import type { JSX } from "preact";
import { cardOf, catalogue, type Metric } from "../../../core";
import { Button } from "../../../shell/buttons";
import { Checkbox, Select } from "../../../shell/fields";
import { Icon } from "../../../shell/Icon";
import { TableHead } from "../../../shell/layout";
import { METRIC_NAMES } from "../characters/criteria";
import { usePicker } from "../characters/Picker";
import { geneLabel, geneUnit } from "../edit/labels";
import { PLAYERS } from "../evolve/SearchForm";
import { atlasDraft, changeDraft, editSettings, type SettingsFile } from "./draft";

/** An ability is needless if the character's share of wins is this much lower with it. */
const DEFAULT_MIN_WORTH = -0.05;
const PART_TITLES = { body: "Body", melee: "Strikes", projectile: "Shots" };
/** The two ends of a range, as a settings file and the labels call them. */
const ENDS = ["least", "most"] as const;

export function BasicFields(): JSX.Element {
  const { settings, games } = atlasDraft.value;
  const set = (changes: Partial<SettingsFile>): void =>
    changeDraft({ settings: { ...settings, ...changes } });
  const { opponents, leastWorth } = settings;
  const [openPicker, picker] = usePicker(({ code }) => set({ opponents: [...opponents, code] }));
  const nameOf = (opponent: string): string =>
    catalogue.designed.some(({ character }) => character.name === opponent)
      ? opponent
      : cardOf(opponent).character.name;
  return (
    <>
      <div class="fields">
        <label>
          Matches
          <input
            type="number"
            defaultValue={games}
            onInput={({ currentTarget }) => changeDraft({ games: Number(currentTarget.value) })}
          />
        </label>
        <Select
          label="Judged by"
          options={PLAYERS}
          value={settings.player}
          onChange={(player) => set({ player })}
        />
        <Checkbox
          label={`No needless ability: taking one away must not gain it over ${Math.round(-100 * (leastWorth ?? DEFAULT_MIN_WORTH))} wins in 100. This takes four times the matches.`}
          value={leastWorth !== null}
          onChange={(isOn) => set({ leastWorth: isOn ? DEFAULT_MIN_WORTH : null })}
        />
      </div>
      <div class="row">
        Against
        {opponents.map((opponent, index) => (
          <button
            key={index}
            type="button"
            aria-label={`Remove ${nameOf(opponent)}`}
            onClick={() => set({ opponents: opponents.toSpliced(index, 1) })}
          >
            {nameOf(opponent)} <Icon name="cross" />
          </button>
        ))}
        <Button icon="plus" label="Opponent" onClick={openPicker} />
      </div>
      {picker}
    </>
  );
}

/** A row of a table of ranges. `values` and `end` are in the order of `ENDS`. */
interface Range {
  label: string;
  values: (number | null | undefined)[];
  set(settings: SettingsFile, end: 0 | 1, value: number | null): void;
}

function RangeTable({ title, ranges }: { title: string; ranges: Range[] }): JSX.Element {
  return (
    <table class="ranges">
      <TableHead columns={[title, "At least", "At most"]} />
      <tbody>
        {ranges.map(({ label, values, set }) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {([0, 1] as const).map((end) => (
              <td key={end}>
                <input
                  type="number"
                  step="any"
                  aria-label={`${title}: ${label}, at ${ENDS[end]}`}
                  placeholder="any"
                  defaultValue={values[end] ?? ""}
                  onInput={({ currentTarget: { value } }) =>
                    editSettings((edited) => set(edited, end, value === "" ? null : Number(value)))
                  }
                />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function RangeFields(): JSX.Element {
  const { criteria, bounds } = atlasDraft.value.settings;
  const criteriaRanges: Range[] = (Object.keys(METRIC_NAMES) as Metric[]).map((metric) => ({
    label: METRIC_NAMES[metric],
    values: ENDS.map((end) => criteria[metric][end]),
    set: (edited, end, value) => Object.assign(edited.criteria[metric], { [ENDS[end]]: value }),
  }));
  const geneRanges = (part: keyof typeof bounds): Range[] =>
    (part === "body" ? catalogue.bodyGenes : catalogue.meleeGenes).map(({ key }) => ({
      label: `${geneLabel(key)} (${geneUnit(key)})`,
      values: bounds[part][key] ?? [],
      set: (edited, end, value) => edited.bounds[part][key]?.splice(end, 1, value),
    }));
  return (
    <>
      <RangeTable title="Criteria" ranges={criteriaRanges} />
      <details>
        <summary>Gene bounds</summary>
        {(["body", "melee", "projectile"] as const).map((part) => (
          <RangeTable key={part} title={PART_TITLES[part]} ranges={geneRanges(part)} />
        ))}
      </details>
    </>
  );
}
