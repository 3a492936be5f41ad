/** The games that come with each genre, and those that the visitor keeps. */

import {
  factsOf,
  type Genre,
  type GenreFacts,
  openRuleset,
  type RulesetCard,
  readRuleset,
  rulesetCard,
} from "../arcade/core";
import { Shelf } from "../arcade/shelf";
import { href } from "../shell/router";

/** Of both genres. */
export const shelf = new Shelf("game.", {
  open: openRuleset,
  read: readRuleset,
  maxBytes: () => stockOf("board").maxFileBytes,
});

type Stock = Omit<GenreFacts, "printed" | "gallery"> & Record<"printed" | "gallery", RulesetCard[]>;

const stocks = new Map<Genre, Stock>();

export function stockOf(genre: Genre): Stock {
  const make = ({ printed, gallery, ...facts }: GenreFacts): Stock => ({
    ...facts,
    printed: printed.map(rulesetCard),
    gallery: gallery.map(rulesetCard),
  });
  const stock = stocks.get(genre) ?? make(factsOf(genre));
  stocks.set(genre, stock);
  return stock;
}

export function keptOf(genre: Genre): RulesetCard[] {
  return shelf.kept.value.filter(({ ruleset }) => ruleset.game === genre);
}

/** The one that the address names, or else the gallery's first. */
export function cardIn(query: URLSearchParams, genre: Genre): RulesetCard {
  const code = query.get("rules");
  return code ? openRuleset(code) : (stockOf(genre).gallery[0] as RulesetCard);
}

export function rulesHref({ code, ruleset }: RulesetCard): string {
  return href(`${ruleset.game}-rules`, { rules: code });
}

export function playHref({ code, ruleset }: RulesetCard, company?: string): string {
  return href(`${ruleset.game}-play`, { rules: code, with: company });
}
