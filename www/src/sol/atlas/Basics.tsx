/** The question's budget, judge and opponents. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { cardOf, catalogue, type Profile } from "../../core";
import { Icon } from "../../shell/Icon";
import { Picker } from "../characters/Picker";
import { PLAYERS } from "../evolve/SettingsForm";
import { change, edit, type Question } from "./question";

export function Basics({ settings, games }: Pick<Question, "settings" | "games">): JSX.Element {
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
