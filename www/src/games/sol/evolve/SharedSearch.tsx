/** The view that a link to one of Sol's searches opens. */

import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Button } from "../../../shell/buttons";
import { count, plural } from "../../../shell/format";
import { attempt } from "../../../shell/notices";
import { go, href, route } from "../../../shell/router";
import { startSharedAtlas } from "../atlas/draft";
import { startSharedBalanced } from "../balanced/draft";
import { type AtlasSetup, checkSettings, type OpenedSearch, openSearch } from "../engine/core";
import { WhatIsSol } from "../WhatIsSol";
import { startShared } from "./draft";

export function SharedSearch(): JSX.Element {
  const { hash } = route.value;
  const opened = useMemo(() => openSearch(hash), [hash]);
  if (opened.kind === "atlas") return <SharedAtlas setup={opened.setup} />;
  return opened.kind === "run" ? <SharedRun {...opened} /> : <SharedBalanced {...opened} />;
}

interface PromptProps {
  title: string;
  start(): void;
  children: ComponentChildren;
}

/** Asks before starting a shared search, which takes every core and replaces the visitor's own. */
function SearchPrompt(props: PromptProps): JSX.Element {
  const start = (): void => {
    props.start();
    go(href("evolve"));
  };
  return (
    <section class="message">
      <h1>{props.title}</h1>
      <p>{props.children}</p>
      <Button class="primary big" icon="evolve" label="Run it" onClick={() => attempt(start)} />
      <WhatIsSol />
    </section>
  );
}

function SharedRun({
  settings,
  seed,
  founders,
}: Extract<OpenedSearch, { kind: "run" }>): JSX.Element {
  return (
    <SearchPrompt
      title="Someone shared a search"
      start={() => startShared(settings, seed, founders)}
    >
      {settings.algorithm.toUpperCase()} with {plural(settings.population, "character")} for{" "}
      {plural(settings.generations, "generation")}, and seed {seed}. Your browser will play the same{" "}
      {count(checkSettings(settings, founders.length))} matches, and find the same characters.
    </SearchPrompt>
  );
}

function SharedBalanced({
  setup,
  start,
}: Extract<OpenedSearch, { kind: "balanced" }>): JSX.Element {
  return (
    <SearchPrompt title="Someone shared a search" start={() => startSharedBalanced(start)}>
      With seed {setup.seed}, your browser will play the same {count(setup.games)} matches, and find
      the same balanced fighters.
    </SearchPrompt>
  );
}

function SharedAtlas({ setup }: { setup: AtlasSetup }): JSX.Element {
  return (
    <SearchPrompt title="Someone shared an atlas" start={() => startSharedAtlas(setup)}>
      With seed {setup.seed}, your browser will play the same {count(setup.games)} matches, and find
      the same characters.
    </SearchPrompt>
  );
}
