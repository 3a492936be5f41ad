/** The form that starts any of Sol's searches, with its settings folded away in it. */

import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";
import { Button } from "../../../shell/buttons";
import { TextField } from "../../../shell/fields";
import { Callout } from "../../../shell/loading";
import type { Search } from "./search";

export const PLAYERS = {
  classic: "Classic player",
  described: "Described player",
  beginner: "Beginner",
  "learned-1": "Learned player",
  "learned-2": "Second learned player",
};

interface Props {
  lastRun: Search | undefined;
  seed: string;
  onSeed: (seed: string) => void;
  /** Returns whether the search has started. */
  onStart: () => boolean | Promise<boolean>;
  error: string;
  noValidate?: boolean;
  /** This is shown under the start button. */
  note?: ComponentChildren;
  /** The label that unfolds the settings, which are the children. */
  summary: string;
  children: ComponentChildren;
}

export function SearchForm({ lastRun, error, noValidate, ...props }: Props): JSX.Element {
  const details = useRef<HTMLDetailsElement>(null);
  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    // The settings fold away, so that the run can be seen.
    if (await props.onStart()) details.current?.removeAttribute("open");
  };
  // A browser cannot point at a bad field while it is folded away.
  const unfold = (): void => details.current?.setAttribute("open", "");
  return (
    <form class="panel settings" onSubmit={submit} aria-label="Settings" noValidate={noValidate}>
      <div class="row">
        <Button
          class={lastRun?.isActive || lastRun?.hasResults ? "big" : "primary big"}
          icon="evolve"
          label={lastRun ? "Evolve again" : "Evolve"}
          type="submit"
        />
      </div>
      {props.note}
      {error && <Callout>{error}.</Callout>}
      <details ref={details} onInvalidCapture={unfold}>
        <summary>{props.summary}</summary>
        <TextField
          class="seed"
          label="Seed"
          inputMode="numeric"
          placeholder="random"
          value={props.seed}
          onChange={props.onSeed}
        />
        {props.children}
      </details>
    </form>
  );
}
