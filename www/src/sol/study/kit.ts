import { cardOf } from "../../core";
import { rules } from "../../study/core";
import type { Kit } from "../../study/kit";
import { collection } from "../characters/collection";
import { CollectionOrder } from "./CollectionOrder";
import { Chooser, everyPlayable, SettingFields } from "./choosing";
import { BlindPortrait, Portrait, Reminder } from "./Portraits";
import { Protocol } from "./Protocol";
import { measure } from "./simulating";
import { Trial } from "./Trial";

export const kit: Kit = {
  words: {
    noun: "character",
    blind: "Fighter",
    effort: "Move and attack",
    pair: "Play both against the same gentle opponent.",
  },
  usualSetting: () => rules.usualSetting,
  nameOf: (playable) => cardOf(playable).character.name,
  everyPlayable,
  collection: () => collection.value.map(({ code }) => code),
  measure,
  Portrait,
  BlindPortrait,
  Reminder,
  Trial,
  Chooser,
  Template: Protocol,
  SettingFields,
  Shelf: CollectionOrder,
};
