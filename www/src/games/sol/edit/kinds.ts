/** The genes of each kind of ability, and what becomes of them when the kind is changed. */

import { type Ability, catalogue, type GeneRange, type Kind, type Modifiers } from "../../../core";

/** A new kind begins with its plainest useful form. */
const FIRST_MODIFIERS: Partial<Record<Kind, Partial<Modifiers>>> = {
  GUARD: { parryTime: 14 },
  TRAP: { armTime: 40 },
};

export function genesOf(type: Kind): GeneRange[] {
  return catalogue.kinds.find(({ kind }) => kind === type)?.genes ?? [];
}

export function modifiersOf(type: Kind): (keyof Modifiers)[] {
  return catalogue.kinds.find(({ kind }) => kind === type)?.modifiers ?? [];
}

/** A modifier's slider begins where the modifier is off. Only a fan has a spread. */
export function modifierGenesOf({ type, modifiers }: Ability): GeneRange[] {
  const keys: string[] = modifiersOf(type).filter(
    (key) => key !== "spread" || (modifiers?.count ?? 1) > 1,
  );
  const own = catalogue.modifierGenes.filter(({ key }) => keys.includes(key));
  return own.map((gene) => ({ ...gene, bounds: [gene.limits[0], gene.bounds[1]] }));
}

export function changeKind(ability: Ability, type: Kind): void {
  for (const { key, bounds } of genesOf(type)) {
    const value = Number(Reflect.get(ability, key));
    Reflect.set(ability, key, Math.min(bounds[1], Math.max(bounds[0], value)));
  }
  // A modifier that is left out is off.
  Object.assign(ability, { type, modifiers: FIRST_MODIFIERS[type] ?? {} });
}

export function setModifier(ability: Ability, key: string, value: number): void {
  ability.modifiers = { ...ability.modifiers, [key]: value };
  // Shots that all fly the same way would look like one.
  if (key === "count") ability.modifiers.spread = value > 1 ? ability.modifiers.spread || 15 : 0;
}
