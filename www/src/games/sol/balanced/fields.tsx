/** The fields that only the balanced search has: its moves, its map's axes, and the limits of balance. */

import type { JSX } from "preact";
import { type Axis, catalogue, type Limits } from "../../../core";
import { Select } from "../../../shell/fields";
import { AXES } from "./axes";
import { balancedDraft } from "./draft";

const AXIS_LABELS = ["Map: across", "Map: upward", "Map: third axis", "Map: fourth axis"];
const MIN_AXES = 2;

const LIMIT_LABELS: Record<keyof Limits, string> = {
  minPoints: "Wins at least",
  maxPoints: "Wins at most",
  maxAlone: "One ability alone wins at most",
  minGap: "One ability alone trails by",
  minCasts: "Each ability's casts, at least",
  maxGain: "Holding back gains at most",
  maxDraws: "Draws at most",
};

const defaultGames = (moves: string): number =>
  moves === "all" ? catalogue.balancedGames : catalogue.classicBalancedGames;

/** Each set of moves has its own opponents, bounds, map and default budget. */
export function MovesField(): JSX.Element {
  const choose = (moves: string): void => {
    const { games, settings: before } = balancedDraft.state.value;
    const { player, balance, criteria } = before;
    if (games === defaultGames(before.moves)) balancedDraft.change({ games: defaultGames(moves) });
    balancedDraft.load(new TextEncoder().encode(JSON.stringify({ moves })));
    balancedDraft.edit((settings) => Object.assign(settings, { player, balance, criteria }));
  };
  return (
    <Select
      label="Moves"
      options={{ all: "Every kind", classic: "Strikes and shots" }}
      value={balancedDraft.state.value.settings.moves}
      onChange={choose}
    />
  );
}

export function AxisFields(): JSX.Element {
  const { axes } = balancedDraft.state.value.settings;
  const titles = Object.entries(AXES).map(([axis, { title }]): [string, string] => [axis, title]);
  // Choosing an axis that is in use swaps the two.
  const choose = (place: number, axis: Axis | ""): void =>
    balancedDraft.edit((settings) => {
      const next: (Axis | "" | undefined)[] = axes.map((it) => (it === axis ? axes[place] : it));
      next[place] = axis;
      settings.axes = next.filter((each) => each !== "" && each !== undefined);
    });
  return (
    <div class="fields">
      {AXIS_LABELS.slice(0, axes.length + 1).map((label, place) => (
        <Select<Axis | "">
          key={label}
          label={label}
          options={
            place < MIN_AXES
              ? titles
              : [
                  ["", "None"],
                  ...titles.filter(([it]) => axes[place] || !axes.includes(it as Axis)),
                ]
          }
          value={axes[place] ?? ""}
          onChange={(axis) => choose(place, axis)}
        />
      ))}
    </div>
  );
}

export function LimitFields(): JSX.Element {
  const { balance } = balancedDraft.state.value.settings;
  const set = (limit: keyof Limits, percent: string): void =>
    balancedDraft.edit((settings) => {
      settings.balance[limit] = percent === "" ? null : Number(percent) / 100;
    });
  return (
    <div class="fields">
      {(Object.keys(LIMIT_LABELS) as (keyof Limits)[]).map((limit) => (
        <label key={limit}>
          {LIMIT_LABELS[limit]} (%)
          <input
            type="number"
            step="any"
            placeholder="default"
            defaultValue={balance[limit] === null ? "" : Math.round(1e6 * balance[limit]) / 1e4}
            onInput={({ currentTarget }) => set(limit, currentTarget.value)}
          />
        </label>
      ))}
    </div>
  );
}
