/** The view of one game's rule sheet, its editor and its measurements. */

import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { parseRuleset, type RulesetCard, rulesetCard } from "../../../arcade/core";
import { KeepButton } from "../../../game/cards";
import { ShareButton } from "../../../share/ShareButton";
import { Button, LinkButton } from "../../../shell/buttons";
import { DownloadButton } from "../../../shell/files";
import { Header } from "../../../shell/layout";
import { attempt } from "../../../shell/notices";
import { replace, replaceAtOnce, route } from "../../../shell/router";
import { cleanName, useFieldText } from "../../../shell/text-field";
import { useUndoKeys } from "../../../shell/undo";
import { RuleSheet } from "../Cards";
import { cardFromQuery, collection, genreInfo, playHref, rulesHref } from "../collection";
import { currentGenre, GENRES } from "../genres";
import { Insights, Learnability, Metrics } from "./Measurements";

/** Returns the ruleset with other genes. It keeps its name only if the visitor chose that. */
function withGenes({ ruleset }: RulesetCard, genes: string): RulesetCard {
  const { game, name } = ruleset;
  const originals = [parseRuleset(game, ruleset.genes.join()), ...genreInfo(game).printed];
  const isOwnName = originals.every((other) => other.ruleset.name !== name);
  const next = parseRuleset(game, genes);
  return isOwnName ? rulesetCard({ ...next.ruleset, name }) : next;
}

export function RulesView(): JSX.Element {
  const { query } = route.value;
  const card = useMemo(() => cardFromQuery(query, currentGenre()), [query]);
  const { code, ruleset } = card;
  const { Picture, Editor } = GENRES[ruleset.game];
  const earlier = useRef<string[]>([]);
  const show = (next: RulesetCard): void => {
    earlier.current.push(rulesHref(card));
    replaceAtOnce(rulesHref(next));
  };
  const undo = (): void => replace(earlier.current.pop() ?? location.hash);
  useUndoKeys({ undo });
  const canUndo = earlier.current.length > 0;
  const nameField = useFieldText(ruleset.name);
  const genesField = useFieldText(ruleset.genes.join(","));
  const setGenes = (genes: string): void => show(withGenes(card, genes));
  const setGene = (index: number, gene: number) => setGenes(ruleset.genes.with(index, gene).join());
  const rename = ({ currentTarget }: { currentTarget: HTMLInputElement }): void =>
    show(rulesetCard({ ...ruleset, name: cleanName(currentTarget, ruleset.name) }));
  return (
    <div class="page">
      <Header title={ruleset.name}>
        <LinkButton class="primary big" icon="play" label="Play" href={playHref(card)} />
        <KeepButton collection={collection} code={code} />
        <ShareButton title="Share this game" about="It holds all of its rules." code={code} />
        <DownloadButton label="Save file" file={() => ({ name: card.fileName, text: card.file })} />
      </Header>
      <div class="two-columns">
        <div>
          <section class="panel rule-sheet" aria-label="How to play">
            <Picture scene={card.opening} />
            <RuleSheet card={card} />
          </section>
          {ruleset.game === "board" && <Insights key={ruleset.genes.join()} card={card} />}
          <Learnability key={`learn ${ruleset.genes}`} card={card} />
        </div>
        <div>
          <Metrics card={card} />
          <section class="panel rule-editor" aria-label="Change the rules">
            <header class="page-head">
              <h2>Change the rules</h2>
              <Button icon="again" label="Undo" disabled={!canUndo} onClick={undo} />
            </header>
            <Editor card={card} onChange={setGene} />
            <label>
              Name
              <input ref={nameField} maxLength={64} onChange={rename} />
            </label>
            <label>
              Genes
              <input
                ref={genesField}
                onChange={({ currentTarget }) => attempt(() => setGenes(currentTarget.value))}
              />
            </label>
          </section>
        </div>
      </div>
    </div>
  );
}
