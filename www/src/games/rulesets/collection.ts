/** The games that come with each genre, and those that the visitor keeps. */

import {
  factsOf,
  type Genre,
  openRuleset,
  type RulesetCard,
  readRuleset,
  rulesetCard,
} from "../../arcade/core";
import { Collection } from "../../game/collection";
import { memoise } from "../../shell/functions";
import "./styles/index.css";
import { href } from "../../shell/router";

/** It holds the games of both genres. */
export const collection = new Collection({
  storage: "board",
  open: openRuleset,
  files: { read: readRuleset, maxBytes: () => genreInfo("board").maxFileBytes },
});

export const genreInfo = memoise((genre: Genre) => {
  const { printed, gallery, ...facts } = factsOf(genre);
  return { ...facts, printed: printed.map(rulesetCard), gallery: gallery.map(rulesetCard) };
});

export function keptOf(genre: Genre): RulesetCard[] {
  return collection.cards.value.filter(({ ruleset }) => ruleset.game === genre);
}

/** The one that the address names, or else the gallery's first. */
export function cardIn(query: URLSearchParams, genre: Genre): RulesetCard {
  const code = query.get("rules");
  return code ? openRuleset(code) : (genreInfo(genre).gallery[0] as RulesetCard);
}

export function rulesHref({ code, ruleset }: RulesetCard): string {
  return href(`${ruleset.game}-rules`, { rules: code });
}

export function playHref({ code, ruleset }: RulesetCard, mode?: string): string {
  return href(`${ruleset.game}-play`, { rules: code, with: mode });
}
