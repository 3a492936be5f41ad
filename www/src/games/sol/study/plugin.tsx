/** Sol in rankings and studies. */

import { useMemo } from "preact/hooks";
import type { Card } from "../../../core";
import { cardOf } from "../../../core";
import type { Playable } from "../../../study/core";
import { rules } from "../../../study/core";
import type { StudyOptions } from "../../../study/plugin";
import { codesOf } from "../../../study/plugin";
import { AbilityList } from "../characters/AbilityList";
import { Avatar } from "../characters/Avatar";
import { collection } from "../characters/collection";
import { sources } from "../characters/sources";
import { Chooser, SettingFields } from "./Chooser";
import { CollectionOrder } from "./CollectionOrder";
import { Protocol } from "./Protocol";
import { measure } from "./simulation";
import { blindCard, Trial } from "./Trial";

interface Props {
  playable: Playable;
}

const useBlindCard = (playable: Playable): Card =>
  useMemo(() => blindCard(playable, ""), [playable]);

export default {
  noun: "character",
  blindName: "Fighter",
  effort: "Move and attack",
  pairText: "Play both against the same gentle opponent.",
  nameOf: (playable) => cardOf(playable).character.name,
  kept: () => codesOf(collection.cards.value),
  presets: () => sources().flatMap(({ group, cards }) => (group === "mine" ? [] : codesOf(cards))),
  defaultSetting: () => rules.usualSetting,
  measure,
  Portrait: ({ playable }: Props) => <Avatar card={useMemo(() => cardOf(playable), [playable])} />,
  BlindPortrait: ({ playable }: Props) => <Avatar card={useBlindCard(playable)} />,
  Reminder: ({ playable }: Props) => <AbilityList card={useBlindCard(playable)} />,
  Trial,
  Chooser,
  SettingFields,
  Template: Protocol,
  RankPanel: CollectionOrder,
} satisfies StudyOptions;
