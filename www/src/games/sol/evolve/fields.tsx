/** The fields for the settings of a map's search: its budget, judge, opponents, criteria and gene bounds. */

import type { ComponentChildren, JSX } from "preact";
import { cardOf, catalogue, type Metric, type Profile } from "../../../core";
import { Button } from "../../../shell/buttons";
import { Select } from "../../../shell/fields";
import { Icon } from "../../../shell/Icon";
import { TableHead } from "../../../shell/layout";
import { METRIC_NAMES } from "../characters/criteria";
import { usePicker } from "../characters/Picker";
import { geneLabel, geneUnit } from "../edit/labels";
import type { MapDraft, SettingsFile } from "./map-draft";
import { PLAYERS } from "./SearchForm";

const PART_TITLES = {
  body: "Body",
  melee: "Strikes",
  projectile: "Shots",
  dash: "Dashes",
  guard: "Guards",
  trap: "Traps",
  modifiers: "Modifiers in use",
};
/** The two ends of a range, as a settings file and the labels call them. */
const ENDS = ["least", "most"] as const;

interface Props<Settings extends SettingsFile> {
  draft: MapDraft<Settings>;
  /** The judges to choose from, if not all. */
  players?: Record<string, string>;
  /** Further fields. */
  children?: ComponentChildren;
}

export function BasicFields<Settings extends SettingsFile>(props: Props<Settings>): JSX.Element {
  const { draft, players = PLAYERS, children } = props;
  const { settings, games } = draft.state.value;
  const set = (changes: Partial<SettingsFile>): void =>
    draft.change({ settings: { ...settings, ...changes } });
  const { opponents } = settings;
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
            onInput={({ currentTarget }) => draft.change({ games: Number(currentTarget.value) })}
          />
        </label>
        <Select<Profile>
          label="Judged by"
          options={Object.entries<string>(players)}
          value={settings.player}
          onChange={(player) => set({ player })}
        />
        {children}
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
  set(end: 0 | 1, value: number | null): void;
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
                    set(end, value === "" ? null : Number(value))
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

export function RangeFields<Settings extends SettingsFile>({
  draft,
}: Props<Settings>): JSX.Element {
  const { criteria, bounds } = draft.state.value.settings;
  const criteriaRanges: Range[] = (Object.keys(METRIC_NAMES) as Metric[]).map((metric) => ({
    label: METRIC_NAMES[metric],
    values: ENDS.map((end) => criteria[metric][end]),
    set: (end, value) =>
      draft.edit((edited) => Object.assign(edited.criteria[metric], { [ENDS[end]]: value })),
  }));
  const geneRanges = (part: string): Range[] => {
    const { bodyGenes, modifierGenes, kinds } = catalogue;
    const ofKind = kinds.find(({ kind }) => kind.toLowerCase() === part);
    return (ofKind?.genes ?? (part === "body" ? bodyGenes : modifierGenes)).map(({ key }) => ({
      label: `${geneLabel(key, ofKind?.kind)} (${geneUnit(key)})`,
      values: bounds[part]?.[key] ?? [],
      set: (end, value) =>
        draft.edit((edited) => edited.bounds[part]?.[key]?.splice(end, 1, value)),
    }));
  };
  return (
    <>
      <RangeTable title="Criteria" ranges={criteriaRanges} />
      <details>
        <summary>Gene bounds</summary>
        {Object.entries(PART_TITLES).map(
          ([part, title]) =>
            bounds[part] && <RangeTable key={part} title={title} ranges={geneRanges(part)} />,
        )}
      </details>
    </>
  );
}
