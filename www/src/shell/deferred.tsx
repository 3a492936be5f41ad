import { signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { Mishap } from "./Mishap";

/** A view whose code is fetched when it is first shown. */
export function deferred(load: () => Promise<ComponentType>): ComponentType {
  const view = signal<ComponentType | undefined>(undefined);
  let requested = false;
  return function Deferred(): JSX.Element {
    if (!requested) {
      requested = true;
      void load()
        .catch(() => Unreachable)
        .then((loaded) => {
          view.value = loaded;
        });
    }
    const View = view.value;
    return View ? <View /> : <p class="splash">Loading…</p>;
  };
}

function Unreachable(): JSX.Element {
  return (
    <Mishap title="This view did not load" reload>
      The connection may be down, or the server stopped.
    </Mishap>
  );
}
