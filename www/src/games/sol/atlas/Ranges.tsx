/** An atlas's criteria and gene bounds, as tables of minimums and maximums. */

import type { JSX } from "preact";
import { catalogue, type Metric } from "../../../core";
import { TableHead } from "../../../shell/layout";
import { METRICS } from "../characters/criteria";
import { geneLabel, geneUnit } from "../edit/labels";
import { edit, type SettingsFile } from "./draft";

const PARTS = { body: "Body", melee: "Strikes", projectile: "Shots" } as const;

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

type Row = [
  label: string,
  least: number | null | undefined,
  most: number | null | undefined,
  set: (settings: SettingsFile, end: 0 | 1, value: number | null) => void,
];

function Ranges({ title, rows }: { title: string; rows: Row[] }): JSX.Element {
  return (
    <table class="ranges">
      <TableHead columns={[title, "At least", "At most"]} />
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

export function Criteria({ settings }: Props): JSX.Element {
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

export function Bounds({ settings }: Props): JSX.Element {
  const table = (part: keyof typeof PARTS): JSX.Element => {
    const genes = part === "body" ? catalogue.bodyGenes : catalogue.meleeGenes;
    const rows = genes.map(({ key }): Row => {
      const [least, most] = settings.bounds[part][key] ?? [];
      return [
        `${geneLabel(key)} (${geneUnit(key)})`,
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
