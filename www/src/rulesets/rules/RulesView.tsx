/** One game: its rule sheet, its editor, and all that can be measured of it. */

import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { parseRuleset, type RulesetCard, rulesetCard } from "../../arcade/core";
import { KeepButton } from "../../arcade/shelf";
import { share } from "../../share/sharing";
import { download } from "../../shell/files";
import { Icon } from "../../shell/Icon";
import { attempt } from "../../shell/notices";
import { replace, replaceAtOnce, route } from "../../shell/router";
import { nameIn, useShown } from "../../shell/shown";
import { useUndoKeys } from "../../shell/undo";
import { Sheet } from "../Cards";
import { currentGenre, GENRES } from "../genre";
import { cardIn, playHref, rulesHref, shelf, stockOf } from "../shelves";
import { Insights, Learnability, Metrics } from "./Readings";

/** With other genes. It keeps its name only if the visitor gave it that. */
function changed({ ruleset }: RulesetCard, genes: string): RulesetCard {
  const { game, name } = ruleset;
  const given = [parseRuleset(game, ruleset.genes.join()), ...stockOf(game).printed].every(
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
  const [nameField, genesField] = [useShown(ruleset.name), useShown(ruleset.genes.join(","))];
  return (
    <div class="page">
      <header class="page-head">
        <h1>{ruleset.name}</h1>
        <div class="row">
          <a class="button primary big" href={playHref(card)}>
            <Icon name="play" /> Play
          </a>
          <KeepButton shelf={shelf} code={code} />
          <button
            type="button"
            onClick={() =>
              share({ title: "Share this game", about: "It holds all of its rules.", code })
            }
          >
            <Icon name="share" /> Share
          </button>
          <button type="button" onClick={() => download({ name: card.fileName, text: card.file })}>
            <Icon name="download" /> Save file
          </button>
        </div>
      </header>
      <div class="rules-columns">
        <div>
          <section class="panel rule-sheet" aria-label="How to play">
            <Picture tableau={card.opening} />
            <Sheet card={card} />
          </section>
          {ruleset.game === "board" && <Insights key={ruleset.genes.join()} card={card} />}
          <Learnability key={`learn ${ruleset.genes}`} card={card} />
        </div>
        <div>
          <Metrics card={card} />
          <section class="panel rule-editor" aria-label="Change the rules">
            <header class="page-head">
              <h2>Change the rules</h2>
              <button type="button" disabled={earlier.current.length === 0} onClick={history.undo}>
                <Icon name="again" /> Undo
              </button>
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
                  show(rulesetCard({ ...ruleset, name: nameIn(currentTarget, ruleset.name) }))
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
