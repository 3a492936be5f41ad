/** Generated names, which never replace one that the visitor typed. */

import { type Character, christened } from "../../core";
import { tell } from "../../shell/notices";
import { preference } from "../../shell/preference";
import type { Workbench } from "./workbench";

const MAX_REMEMBERED = 200;

/** A character does not record where its names came from, so the browser remembers. */
const typedNames = preference<string[]>("typedNames", []);

function typed(): string[] {
  const stored = typedNames.current.value;
  return Array.isArray(stored) ? stored : [];
}

export function rememberTyped(name: string): void {
  typedNames.set([...typed().filter((other) => other !== name), name].slice(-MAX_REMEMBERED));
}

function partsOf(character: Character): { name: string }[] {
  return [character, ...character.abilities];
}

/** Names the character and its abilities after their genes, as one step of history. */
export function generateNames(bench: Workbench): void {
  const generated = partsOf(christened(bench.card.value.code).character);
  const kept: string[] = [];
  bench.preview((character) =>
    partsOf(character).forEach((part, index) => {
      if (typed().includes(part.name)) kept.push(`“${part.name}”`);
      else part.name = generated[index]?.name ?? part.name;
    }),
  );
  bench.commit();
  if (kept.length > 0) tell(`Kept what you typed: ${kept.join(", ")}.`);
}
