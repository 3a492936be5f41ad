/** The atlas's setting that rules out needless abilities. */

import type { JSX } from "preact";
import { Checkbox } from "../../../shell/fields";
import { atlasDraft } from "./draft";

/** An ability is needless if the character's share of wins is this much lower with it. */
const DEFAULT_MIN_WORTH = -0.05;

export function WorthField(): JSX.Element {
  const { leastWorth } = atlasDraft.state.value.settings;
  const set = (isOn: boolean): void =>
    atlasDraft.edit((settings) => {
      settings.leastWorth = isOn ? DEFAULT_MIN_WORTH : null;
    });
  return (
    <Checkbox
      label={`No needless ability: taking one away must not gain it over ${Math.round(-100 * (leastWorth ?? DEFAULT_MIN_WORTH))} wins in 100. This takes four times the matches.`}
      value={leastWorth !== null}
      onChange={set}
    />
  );
}
