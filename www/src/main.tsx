import { render } from "preact";
import { loadCore } from "./core";
import { causeOf } from "./engine/faults";
import { reloadIfBetter } from "./hosting/arrival";
import { App } from "./shell/App";
import { mendLanguageTag } from "./shell/language";
import { Mishap } from "./shell/Mishap";
import { warn } from "./shell/notices";
import { recallRun } from "./shell/runs";
import { atlas, Charting } from "./sol/atlas/charting";
import { openCollection } from "./sol/characters/collection";
import { restoreRun } from "./sol/evolve/run";

function restoreWork(): void {
  openCollection();
  recallRun("published", restoreRun);
  recallRun("atlas", (checkpoint) => {
    atlas.value = new Charting(checkpoint);
  });
}

async function start(root: HTMLElement): Promise<void> {
  const core = loadCore();
  // It is heard of below, unless the page is leaving.
  core.catch(() => {});
  if (await reloadIfBetter()) return;
  const page = await core.then(restoreWork).then(
    () => <App />,
    (error: unknown) => (
      <Mishap title="Solarium could not start" reload>
        Its engine did not load: {causeOf(error)}. It needs a connection, and a browser from 2023 or
        later.
      </Mishap>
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

mendLanguageTag();
const root = document.getElementById("app");
if (root) void start(root);
