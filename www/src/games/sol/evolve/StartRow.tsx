/** A settings form's submit button, and the seed beside it. */

import type { JSX } from "preact";
import { Button } from "../../../shell/buttons";
import { TextField } from "../../../shell/fields";
import type { Search } from "./search";

interface Props {
  last: Search | undefined;
  seed: string;
  onSeed: (seed: string) => void;
}

export function StartRow({ last, seed, onSeed }: Props): JSX.Element {
  return (
    <div class="row">
      <Button
        class={last?.isActive ? "big" : "primary big"}
        icon="evolve"
        label={last ? "Evolve again" : "Evolve"}
        type="submit"
      />
      <TextField
        class="seed"
        label="Seed"
        inputMode="numeric"
        placeholder="random"
        value={seed}
        onChange={onSeed}
      />
    </div>
  );
}
