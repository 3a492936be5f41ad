/** The games that come with each genre, and those that the visitor keeps. */

import {
  type Genre,
  openRuleset,
  type RulesetCard,
  genreInfo as readGenreInfo,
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
  const { printed, gallery, ...rest } = readGenreInfo(genre);
  return { ...rest, printed: printed.map(rulesetCard), gallery: gallery.map(rulesetCard) };
});

export function keptOf(genre: Genre): RulesetCard[] {
  return collection.cards.value.filter(({ ruleset }) => ruleset.game === genre);
}

/** Returns the ruleset that the address names, or else the first in the genre's gallery. */
export function cardFromQuery(query: URLSearchParams, genre: Genre): RulesetCard {
  const code = query.get("rules");
  return code ? openRuleset(code) : (genreInfo(genre).gallery[0] as RulesetCard);
}

export function rulesHref({ code, ruleset }: RulesetCard): string {
  return href(`${ruleset.game}-rules`, { rules: code });
}

export function playHref({ code, ruleset }: RulesetCard, mode?: string): string {
  return href(`${ruleset.game}-play`, { rules: code, with: mode });
}
