/** One game: its rule sheet, its editor, and all that can be measured of it. */

import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { parseRuleset, type RulesetCard, rulesetCard } from "../../../arcade/core";
import { KeepButton } from "../../../game/cards";
import { ShareButton } from "../../../share/ShareButton";
import { Button, LinkButton } from "../../../shell/buttons";
import { DownloadButton } from "../../../shell/files";
import { attempt } from "../../../shell/notices";
import { replace, replaceAtOnce, route } from "../../../shell/router";
import { cleanName, useFieldText } from "../../../shell/text-field";
import { useUndoKeys } from "../../../shell/undo";
import { RuleSheet } from "../Cards";
import { cardIn, collection, genreInfo, playHref, rulesHref } from "../collection";
import { currentGenre, GENRES } from "../genres";
import { Insights, Learnability, Metrics } from "./Measurements";

/** With other genes. It keeps its name only if the visitor gave it that. */
function changed({ ruleset }: RulesetCard, genes: string): RulesetCard {
  const { game, name } = ruleset;
  const given = [parseRuleset(game, ruleset.genes.join()), ...genreInfo(game).printed].every(
    (other) => other.ruleset.name !== name,
  );
  const next = parseRuleset(game, genes);
  return given ? rulesetCard({ ...next.ruleset, name }) : next;
}

export function RulesView(): JSX.Element {
  const { query } = route.value;
  const card = useMemo(() => cardIn(query, currentGenre()), [query]);
  const { code, ruleset } = card;
  const { Picture, Editor } = GENRES[ruleset.game];
  const earlier = useRef<string[]>([]);
  const show = (next: RulesetCard): void => {
    earlier.current.push(rulesHref(card));
    replaceAtOnce(rulesHref(next));
  };
  const history = useMemo(
    () => ({ undo: (): void => replace(earlier.current.pop() ?? location.hash) }),
    [],
  );
  useUndoKeys(history);
  const [nameField, genesField] = [
    useFieldText(ruleset.name),
    useFieldText(ruleset.genes.join(",")),
  ];
  return (
    <div class="page">
      <header class="page-head">
        <h1>{ruleset.name}</h1>
        <div class="row">
          <LinkButton class="primary big" icon="play" label="Play" href={playHref(card)} />
          <KeepButton collection={collection} code={code} />
          <ShareButton title="Share this game" about="It holds all of its rules." code={code} />
          <DownloadButton
            label="Save file"
            file={() => ({ name: card.fileName, text: card.file })}
          />
        </div>
      </header>
      <div class="rules-columns">
        <div>
          <section class="panel rule-sheet" aria-label="How to play">
            <Picture tableau={card.opening} />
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
              <Button
                icon="again"
                label="Undo"
                disabled={earlier.current.length === 0}
                onClick={history.undo}
              />
            </header>
            <Editor
              card={card}
              onChange={(index, gene) =>
                show(changed(card, ruleset.genes.with(index, gene).join()))
              }
            />
            <label>
              Name
              <input
                ref={nameField}
                maxLength={64}
                onChange={({ currentTarget }) =>
                  show(rulesetCard({ ...ruleset, name: cleanName(currentTarget, ruleset.name) }))
                }
              />
            </label>
            <label>
              Genes
              <input
                ref={genesField}
                onChange={({ currentTarget }) =>
                  attempt(() => show(changed(card, currentTarget.value)))
                }
              />
            </label>
          </section>
        </div>
      </div>
    </div>
  );
}
