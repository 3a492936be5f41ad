import type { JSX } from "preact";
import { Icon } from "../../../shell/Icon";
import type { Search } from "./search";

interface Props {
  last: Search | undefined;
  seed: string;
  onSeed: (seed: string) => void;
}

/** A form's submit button, and the seed beside it. */
export function StartRow({ last, seed, onSeed }: Props): JSX.Element {
  return (
    <div class="row">
      <button type="submit" class={last?.isActive ? "big" : "primary big"}>
        <Icon name="evolve" /> {last ? "Evolve again" : "Evolve"}
      </button>
      <label class="seed">
        Seed
        <input
          inputMode="numeric"
          placeholder="random"
          value={seed}
          onInput={({ currentTarget }) => onSeed(currentTarget.value)}
        />
      </label>
    </div>
  );
}
