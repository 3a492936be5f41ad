/** A playable as a picture. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { cardOf } from "../../core";
import { linkHref } from "../../share/sharing";
import type { Playable } from "../../study/core";
import { AbilityList } from "../characters/AbilityList";
import { Avatar } from "../characters/Avatar";
import { blindCard } from "./Trial";

interface Props {
  playable: Playable;
}

export function Portrait({ playable }: Props): JSX.Element {
  return <Avatar card={useMemo(() => cardOf(playable), [playable])} />;
}

/** With its name, or `label`, as a link to it. */
export function Named({ playable, label }: Props & { label?: string }): JSX.Element {
  const card = useMemo(() => cardOf(playable), [playable]);
  return (
    <a class="named" href={linkHref(playable)}>
      <Avatar card={card} />
      <span>{label ?? card.character.name}</span>
    </a>
  );
}

export function BlindPortrait({ playable }: Props): JSX.Element {
  return <Avatar card={useMemo(() => blindCard(playable, ""), [playable])} />;
}

/** What helps to recall how it played. */
export function Reminder({ playable }: Props): JSX.Element {
  return <AbilityList card={useMemo(() => blindCard(playable, ""), [playable])} />;
}
