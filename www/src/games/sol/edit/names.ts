/** Generates names from genes, and never replaces a name that the visitor typed. */

import { type Character, namedFromGenes } from "../../../core";
import type { Slot } from "../../../play/input/intent";
import { notify } from "../../../shell/notices";
import { preference } from "../../../shell/preference";
import type { CharacterEditor } from "./editor";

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

/** Names one ability after its genes. That ends the editor's step of history. */
export function generateAbilityName(editor: CharacterEditor, slot: Slot): void {
  const { name } = namedFromGenes(editor.card.value.code).character.abilities[slot];
  editor.apply(({ abilities }) => {
    if (!typed().includes(abilities[slot].name)) abilities[slot].name = name;
  });
}

/** Names the character and its abilities after their genes, as one step of history. */
export function generateNames(editor: CharacterEditor): void {
  const generated = partsOf(namedFromGenes(editor.card.value.code).character);
  const kept: string[] = [];
  editor.apply((character) =>
    partsOf(character).forEach((part, index) => {
      if (typed().includes(part.name)) kept.push(`“${part.name}”`);
      else part.name = generated[index]?.name ?? part.name;
    }),
  );
  if (kept.length > 0) notify(`Kept what you typed: ${kept.join(", ")}.`);
}
