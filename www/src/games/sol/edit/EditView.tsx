/** The view in which a character's genes are edited and measured. */

import type { JSX } from "preact";
import { useCallback, useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { type Card, cardOf, catalogue, namedFromGenes } from "../../../core";
import { PoolNote } from "../../../engine/PoolNote";
import { Button, LinkButton } from "../../../shell/buttons";
import { href, isShowing, replace, route } from "../../../shell/router";
import { UndoButtons, useUndoKeys } from "../../../shell/undo";
import { DemoMatch } from "../arena/DemoMatch";
import { fightHref, type Pair } from "../arena/lineup";
import { Audit } from "../atlas/Audit";
import { breedFrom } from "../balanced/run";
import { ExportButtons, StarButton } from "../characters/Actions";
import { Avatar } from "../characters/Avatar";
import { collection } from "../characters/collection";
import { Reach } from "../characters/Reach";
import { engine } from "../engine/engine";
import { CharacterEditor } from "./editor";
import "../styles/editor.css";
import { BalancePanel, StickySummary } from "./BalancePanel";
import { GeneControls } from "./GeneControls";
import { LookControls } from "./LookControls";
import { Measurements } from "./Measurements";
import { generateNames } from "./names";

/** The editor is kept while the visitor tries the character in the arena, so Undo still works. */
let latest: CharacterEditor | undefined;

function editorFor(code: string | null, showing: CharacterEditor | undefined): CharacterEditor {
  // While an editor is shown the address trails it by a moment, and may name any of its steps.
  const steps = showing ? [...showing.history.past.peek(), ...showing.history.future.peek()] : [];
  if (!latest || ![latest.committed.peek(), ...steps].some((step) => step.code === code)) {
    latest = new CharacterEditor(code ? cardOf(code) : namedFromGenes(catalogue.designed[2].code));
  }
  return latest;
}

export function EditView(): JSX.Element {
  const code = route.value.query.get("character");
  const showing = useRef<CharacterEditor>(undefined);
  const editor = useMemo(() => editorFor(code, showing.current), [code]);
  showing.current = editor;
  const committed = editor.committed.value;
  useLayoutEffect(() => {
    if (isShowing("edit")) replace(href("edit", { character: committed.code }));
  }, [committed]);
  useUndoKeys(editor);
  useEffect(() => {
    editor.measure();
    return () => editor.close();
  }, [editor]);
  const pickCards = useCallback((): Pair<Card> => [committed, catalogue.designed[1]], [committed]);
  // An edit can renumber the abilities, but a panel must not move while its slider is dragged.
  const order = useMemo(() => committed.buttons, [editor]);

  return (
    <div class="page">
      <Toolbar editor={editor} />
      <PoolNote of={engine} />
      <div class="editor">
        <div class="editor-preview">
          <div class="previews">
            <LiveReach editor={editor} />
            <DemoMatch pickCards={pickCards} />
          </div>
          <BalancePanel editor={editor} />
        </div>
        <div class="editor-genes">
          <GeneControls editor={editor} />
          <LookControls editor={editor} />
          {order.map((slot) => (
            <GeneControls key={slot} editor={editor} slot={slot} />
          ))}
          <p class="aside">
            Abilities are numbered by their reach, from the shortest.{" "}
            {`The arena is ${catalogue.arena.width} units wide.`}
          </p>
          <Measurements editor={editor} />
          <LiveAudit editor={editor} />
          <StickySummary editor={editor} />
        </div>
      </div>
    </div>
  );
}

// These read the shown card themselves, so that a drag does not render the whole view again.
function LiveAudit({ editor }: { editor: CharacterEditor }): JSX.Element {
  return <Audit card={editor.card.value} />;
}

function LiveReach({ editor }: { editor: CharacterEditor }): JSX.Element {
  return <Reach card={editor.card.value} />;
}

function Toolbar({ editor }: { editor: CharacterEditor }): JSX.Element {
  const [card, progress] = [editor.card.value, editor.balanceProgress.value];
  const isUnkept = editor.history.past.value.length > 0 && !collection.has(card.code);
  return (
    <header class="page-head">
      <div class="row">
        <Avatar card={card} />
        <h1>{card.character.name}</h1>
        <StarButton card={card} />
        {isUnkept && <small class="aside">Star it to keep your changes.</small>}
      </div>
      <div class="row">
        <LinkButton class="primary" icon="play" label="Play" href={fightHref(card)} />
        <button
          type="button"
          onClick={() => (progress === undefined ? editor.balance() : editor.stopBalancing())}
        >
          {progress === undefined ? "Balance this for me" : "Stop balancing"}
          {progress !== undefined && (
            <progress class="balance-progress" value={progress} aria-hidden="true" />
          )}
        </button>
        <UndoButtons history={editor.history} />
        <Button label="Name it" onClick={() => generateNames(editor)} />
        <Button label="More like this" onClick={() => breedFrom([card])} />
        <ExportButtons card={card} />
      </div>
    </header>
  );
}
