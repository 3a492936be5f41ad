/** What Sol gives to rankings and studies. */

import { useMemo } from "preact/hooks";
import { type Card, cardOf } from "../../../core";
import type { Playable } from "../../../study/core";
import { codesOf, type StudyOptions } from "../../../study/plugin";
import { AbilityList } from "../characters/AbilityList";
import { Avatar } from "../characters/Avatar";
import { collection } from "../characters/collection";
import { sources } from "../characters/sources";
import { Chooser, SettingFields } from "./Chooser";
import { CollectionOrder } from "./CollectionOrder";
import { measure } from "./measure";
import { Protocol } from "./Protocol";
import { blindCard, Trial } from "./Trial";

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
  measure,
  Portrait: ({ playable }) => <Avatar card={useMemo(() => cardOf(playable), [playable])} />,
  BlindPortrait: ({ playable }) => <Avatar card={useBlindCard(playable)} />,
  Reminder: ({ playable }) => <AbilityList card={useBlindCard(playable)} />,
  Trial,
  Chooser,
  SettingFields,
  Template: Protocol,
  RankPanel: CollectionOrder,
} satisfies StudyOptions;
