/** The button that starts an atlas, and behind it the designer's own question. */

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { cardOf, catalogue, type Metric, type Profile, readSettings } from "../../core";
import { download, FileButton, readUpTo } from "../../shell/files";
import { Icon } from "../../shell/Icon";
import { Callout } from "../../shell/loading";
import { messageOf } from "../../shell/notices";
import { METRICS } from "../characters/criteria";
import { Picker } from "../characters/Picker";
import { GENE_LABELS } from "../edit/labels";
import { seedOf } from "../evolve/draft";
import { PLAYERS } from "../evolve/SettingsForm";
import { atlas, openAtlas, startAtlas } from "./charting";
import {
  ask,
  publishedQuestion,
  type Question,
  question,
  type SettingsFile,
  settingsOf,
} from "./question";

const MAX_FILE_BYTES = 16_000_000;
const PARTS = { body: "Body", melee: "Strikes", projectile: "Shots" } as const;

function change(changes: Partial<Question>): void {
  question.value = { ...question.value, ...changes };
}

function edit(mend: (settings: SettingsFile) => void): void {
  const settings = structuredClone(question.value.settings);
  mend(settings);
  change({ settings });
}

/** A checkpoint is one line of letters and digits; settings are JSON. */
async function openFile(file: File): Promise<void> {
  const bytes = await readUpTo(file, MAX_FILE_BYTES);
  try {
    if (bytes.includes("{".charCodeAt(0)))
      change({ settings: settingsOf(bytes), edition: Date.now() });
    else ask(openAtlas(new TextDecoder().decode(bytes)).map.value.plan);
  } catch (error) {
    throw new Error(`${file.name}: ${messageOf(error)}`);
  }
}

export function QuestionForm(): JSX.Element {
  const { settings, games, seed, edition } = question.value;
  const [refusal, setRefusal] = useState("");
  const details = useRef<HTMLDetailsElement>(null);
  const guarded = async (action: () => unknown): Promise<void> => {
    try {
      await action();
      setRefusal("");
    } catch (error) {
      setRefusal(messageOf(error));
    }
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    void guarded(() => {
      startAtlas(JSON.stringify(settings), games, seedOf(seed));
      // Folded away, so that the map can be seen.
      details.current?.removeAttribute("open");
    });
  };
  const save = (): void =>
    download({
      name: "settings.json",
      text: readSettings(new TextEncoder().encode(JSON.stringify(settings))),
    });
  return (
    <form class="panel settings" onSubmit={submit} aria-label="Settings" noValidate>
      <div class="row">
        <button type="submit" class={atlas.value?.isUnderWay ? "big" : "primary big"}>
          <Icon name="evolve" /> {atlas.value ? "Evolve again" : "Evolve"}
        </button>
        <label class="seed">
          Seed
          <input
            inputMode="numeric"
            placeholder="random"
            value={seed}
            onInput={({ currentTarget }) => change({ seed: currentTarget.value })}
          />
        </label>
      </div>
      {refusal && <Callout>{refusal}.</Callout>}
      <details ref={details}>
        <summary>Ask your own question</summary>
        <div class="question-fields" key={edition}>
          <Basics settings={settings} games={games} />
          <Criteria settings={settings} />
          <Bounds settings={settings} />
          <div class="row">
            <FileButton onFiles={([file]) => file && guarded(() => openFile(file))}>
              Open settings or a checkpoint
            </FileButton>
            <button type="button" onClick={() => guarded(save)}>
              Save settings
            </button>
            <button type="button" onClick={() => change(publishedQuestion())}>
              Reset
            </button>
          </div>
        </div>
      </details>
    </form>
  );
}

interface Props {
  settings: SettingsFile;
}

function Figure(props: {
  label: string;
  value?: number | null;
  onChange: (value: number | null) => void;
}): JSX.Element {
  return (
    <input
      type="number"
      step="any"
      aria-label={props.label}
      placeholder="any"
      defaultValue={props.value ?? ""}
      onInput={({ currentTarget: { value } }) =>
        props.onChange(value === "" ? null : Number(value))
      }
    />
  );
}

function Basics({ settings, games }: Props & { games: number }): JSX.Element {
  const [picking, setPicking] = useState(false);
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
            onInput={({ currentTarget }) => change({ games: Number(currentTarget.value) })}
          />
        </label>
        <label>
          Judged by
          <select
            value={settings.player}
            onChange={({ currentTarget }) =>
              edit((each) => Object.assign(each, { player: currentTarget.value as Profile }))
            }
          >
            {Object.entries(PLAYERS).map(([value, label]) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <label class="tick">
          <input
            type="checkbox"
            checked={settings.leastWorth !== null}
            onChange={({ currentTarget }) =>
              edit((each) =>
                Object.assign(each, { leastWorth: currentTarget.checked ? -0.05 : null }),
              )
            }
          />
          No needless ability: taking one away must not gain it over{" "}
          {Math.round(-100 * (settings.leastWorth ?? -0.05))} wins in 100. This takes four times the
          matches.
        </label>
      </div>
      <div class="row">
        Against
        {settings.opponents.map((opponent, index) => (
          <button
            key={index}
            type="button"
            aria-label={`Remove ${nameOf(opponent)}`}
            onClick={() => edit(({ opponents }) => opponents.splice(index, 1))}
          >
            {nameOf(opponent)} <Icon name="cross" />
          </button>
        ))}
        <button type="button" onClick={() => setPicking(true)}>
          <Icon name="plus" /> Opponent
        </button>
      </div>
      {picking && (
        <Picker
          onClose={() => setPicking(false)}
          onPick={({ code }) => {
            edit(({ opponents }) => opponents.push(code));
            setPicking(false);
          }}
        />
      )}
    </>
  );
}

type Row = [
  label: string,
  least: number | null | undefined,
  most: number | null | undefined,
  set: (settings: SettingsFile, end: 0 | 1, value: number | null) => void,
];

function Ranges({ title, rows }: { title: string; rows: Row[] }): JSX.Element {
  return (
    <table class="ranges">
      <thead>
        <tr>
          {[title, "At least", "At most"].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([label, least, most, set]) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            {([0, 1] as const).map((end) => (
              <td key={end}>
                <Figure
                  label={`${title}: ${label}, at ${end ? "most" : "least"}`}
                  value={end ? most : least}
                  onChange={(value) => edit((each) => set(each, end, value))}
                />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Criteria({ settings }: Props): JSX.Element {
  const rows = (Object.keys(METRICS) as Metric[]).map((metric): Row => {
    const { least, most } = settings.criteria[metric];
    return [
      METRICS[metric],
      least,
      most,
      (each, end, value) =>
        Object.assign(each.criteria[metric], { [end ? "most" : "least"]: value }),
    ];
  });
  return <Ranges title="Criteria" rows={rows} />;
}

function Bounds({ settings }: Props): JSX.Element {
  const table = (part: keyof typeof PARTS): JSX.Element => {
    const genes = part === "body" ? catalogue.bodyGenes : catalogue.meleeGenes;
    const rows = genes.map(({ key }): Row => {
      const [least, most] = settings.bounds[part][key] ?? [];
      return [
        GENE_LABELS[key] ?? key,
        least,
        most,
        (each, end, value) => each.bounds[part][key]?.splice(end, 1, value),
      ];
    });
    return <Ranges key={part} title={PARTS[part]} rows={rows} />;
  };
  return (
    <details>
      <summary>Gene bounds</summary>
      {(Object.keys(PARTS) as (keyof typeof PARTS)[]).map(table)}
    </details>
  );
}
