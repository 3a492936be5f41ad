/** A playable as a picture. */

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { cardOf } from "../../core";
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

export function BlindPortrait({ playable }: Props): JSX.Element {
  return <Avatar card={useMemo(() => blindCard(playable, ""), [playable])} />;
}

export function Reminder({ playable }: Props): JSX.Element {
  return <AbilityList card={useMemo(() => blindCard(playable, ""), [playable])} />;
}
