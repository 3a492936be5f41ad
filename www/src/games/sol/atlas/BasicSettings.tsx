/** The fields for an atlas's budget, judge and opponents. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { cardOf, catalogue } from "../../../core";
import { Button } from "../../../shell/buttons";
import { Checkbox, Select } from "../../../shell/fields";
import { Icon } from "../../../shell/Icon";
import { Picker } from "../characters/Picker";
import { PLAYERS } from "../evolve/SettingsForm";
import { type AtlasDraft, change, edit } from "./draft";

export function BasicSettings({
  settings,
  games,
}: Pick<AtlasDraft, "settings" | "games">): JSX.Element {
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
        <Select
          label="Judged by"
          options={PLAYERS}
          value={settings.player}
          onChange={(player) => edit((each) => Object.assign(each, { player }))}
        />
        <Checkbox
          label={`No needless ability: taking one away must not gain it over ${Math.round(-100 * (settings.leastWorth ?? -0.05))} wins in 100. This takes four times the matches.`}
          value={settings.leastWorth !== null}
          onChange={(isOn) =>
            edit((each) => Object.assign(each, { leastWorth: isOn ? -0.05 : null }))
          }
        />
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
        <Button icon="plus" label="Opponent" onClick={() => setPicking(true)} />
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
