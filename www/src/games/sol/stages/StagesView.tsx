/** The view that lists every stage, with the visitor's own first. */

import type { ComponentChildren, JSX } from "preact";
import { catalogue, type Stage, type StageCard } from "../../../core";
import { IconButton, LinkButton } from "../../../shell/buttons";
import { FileButton, useDroppedFiles } from "../../../shell/files";
import { Header } from "../../../shell/layout";
import { href } from "../../../shell/router";
import { editHref, loadStages, playHref, shareStage } from "./actions";
import { cardOfDraft, drafts, removeDraft } from "./drafts";
import { StagePicture } from "./StagePicture";
import { StageSearch } from "./StageSearch";
import { ABOUT } from "./shipped";

export function StagesView(): JSX.Element {
  useDroppedFiles(loadStages);
  return (
    <div class="page">
      <Header title="Stages" about="Play one, change one, or evolve one that suits your fighters.">
        <LinkButton class="primary" icon="edit" label="Make one" href={href("stage")} />
        <FileButton onFiles={loadStages}>Load files</FileButton>
      </Header>
      <StageSearch />
      {drafts.value.size > 0 && (
        <section aria-label="My stages">
          <h2>My stages</h2>
          <div class="cards">
            {[...drafts.value].map(([id, draft]) => (
              <Item
                key={id}
                stage={draft.stage}
                card={cardOfDraft(draft)}
                about={draft.problem && `It cannot be played yet: ${draft.problem}.`}
                editor={href("stage", { draft: id })}
              >
                <IconButton
                  icon="cross"
                  label="Remove"
                  title="Remove"
                  onClick={() => removeDraft(id, draft.stage)}
                />
              </Item>
            ))}
          </div>
        </section>
      )}
      <section aria-label="Built in">
        <h2>Built in</h2>
        <div class="cards">
          {catalogue.stages.map((card) => (
            <Item
              key={card.code}
              stage={card.stage}
              card={card}
              about={ABOUT[card.stage.name]}
              editor={editHref(card)}
            />
          ))}
        </div>
      </section>
    </div>
  );
}

interface ItemProps {
  stage: Stage;
  /** It is absent if the stage cannot be played. */
  card?: StageCard;
  about?: string;
  /** The address at which it is edited. */
  editor: string;
  children?: ComponentChildren;
}

function Item({ stage, card, about, editor, children }: ItemProps): JSX.Element {
  return (
    <article class="card stage-card" aria-label={stage.name}>
      <h3>{stage.name}</h3>
      <StagePicture stage={stage} />
      {about && <p class="aside">{about}</p>}
      <footer>
        {card && <LinkButton class="primary" icon="play" label="Play" href={playHref(card)} />}
        <LinkButton icon="edit" label="Edit" href={editor} />
        {card && (
          <IconButton icon="share" label="Share" title="Share" onClick={() => shareStage(card)} />
        )}
        {children}
      </footer>
    </article>
  );
}
