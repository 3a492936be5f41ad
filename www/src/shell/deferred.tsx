import { signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { causeOf } from "../engine/faults";
import { Mishap } from "./Mishap";

/** A view whose code is fetched when it is first shown. */
export function deferred(load: () => Promise<ComponentType>): ComponentType {
  const view = signal<ComponentType | undefined>(undefined);
  let requested = false;
  return function Deferred(): JSX.Element {
    if (!requested) {
      requested = true;
      void load()
        .catch((error: unknown) => () => <Unreachable error={error} />)
        .then((loaded) => {
          view.value = loaded;
        });
    }
    const View = view.value;
    return View ? <View /> : <p class="splash">Loading…</p>;
  };
}

function Unreachable({ error }: { error: unknown }): JSX.Element {
  // A script that does not come is a TypeError in every browser, each in its own words.
  const cause = error instanceof TypeError ? "the download failed" : causeOf(error);
  return (
    <Mishap title="This view did not load" reload>
      Solarium could not load it: {cause}. If the connection is up, there may be a new release.
      Reloading keeps all that you have stored.
    </Mishap>
  );
}
