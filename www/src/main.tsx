/** Starts the page: registers the games, loads the first Rust module and renders the app. */

import { render } from "preact";
import { loadCore } from "./core";
import { causeOf } from "./engine/errors";
import { games } from "./game/registry";
import { GAMES } from "./games";
import { reloadIfBetter } from "./hosting/startup-reload";
import { App } from "./shell/App";
import { ErrorView } from "./shell/ErrorView";
import { fixLanguageTag } from "./shell/language";
import { warn } from "./shell/notices";

async function start(root: HTMLElement): Promise<void> {
  const core = loadCore();
  // It is heard of below, unless the page is leaving.
  core.catch(() => {});
  if (await reloadIfBetter()) return;
  const page = await core.then(
    () => <App />,
    (error: unknown) => (
      <ErrorView title="Solarium could not start" reload>
        Its engine did not load: {causeOf(error)}. It needs a connection, and a browser from 2023 or
        later.
      </ErrorView>
    ),
  );
  root.replaceChildren();
  render(page, root);
}

/** A trap in a frame or a click would otherwise leave the page standing still without a word. */
function reportTrap(error: unknown): void {
  if (error instanceof WebAssembly.RuntimeError)
    warn(`Solarium's engine stopped: ${causeOf(error)}. Reloading keeps all that you have stored.`);
}

addEventListener("error", ({ error }) => reportTrap(error));
addEventListener("unhandledrejection", ({ reason }) => reportTrap(reason));

fixLanguageTag();
games.push(...GAMES);
const root = document.getElementById("app");
if (root) void start(root);
