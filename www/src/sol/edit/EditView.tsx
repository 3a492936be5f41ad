import type { JSX } from "preact";
import { useCallback, useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { type Card, cardOf, catalogue, christened } from "../../core";
import { PoolNote } from "../../engine/PoolNote";
import { Icon } from "../../shell/Icon";
import { href, isShowing, replace, route } from "../../shell/router";
import { UndoButtons, useUndoKeys } from "../../shell/undo";
import { fightHref, type Pair } from "../arena/lineup";
import { Audit } from "../atlas/Audit";
import { ExportButtons, KeepButton } from "../characters/Actions";
import { Avatar } from "../characters/Avatar";
import { Reach } from "../characters/Reach";
import { engine } from "../engine/engine";
import { breedFrom } from "../evolve/draft";
import { Exhibition } from "../home/Exhibition";
import { GeneControls } from "./GeneControls";
import { generateNames } from "./names";
import { Readings, Ticker } from "./Readings";
import { Workbench } from "./workbench";

/** Kept while the visitor tries the character in the arena, so that Undo still works after. */
let latest: Workbench | undefined;

function benchFor(code: string | null, showing: Workbench | undefined): Workbench {
  // While a bench is on show the address trails it by a moment, and may name any of its steps.
  const steps = showing ? [...showing.past.peek(), ...showing.future.peek()] : [];
  if (!latest || ![latest.committed.peek(), ...steps].some((step) => step.code === code)) {
    latest = new Workbench(code ? cardOf(code) : christened(catalogue.designed[2].code));
  }
  return latest;
}

export function EditView(): JSX.Element {
  const code = route.value.query.get("character");
  const showing = useRef<Workbench>(undefined);
  const bench = useMemo(() => benchFor(code, showing.current), [code]);
  showing.current = bench;
  const committed = bench.committed.value;
  useLayoutEffect(() => {
    if (isShowing("edit")) replace(href("edit", { character: committed.code }));
  }, [committed]);
  useUndoKeys(bench);
  useEffect(() => {
    bench.measure();
    return () => bench.close();
  }, [bench]);
  const cast = useCallback((): Pair<Card> => [committed, catalogue.designed[1]], [committed]);
  // An edit can renumber the abilities, but a panel must not move while its slider is dragged.
  const order = useMemo(() => committed.buttons, [bench]);

  return (
    <div class="page">
      <Toolbar bench={bench} />
      <PoolNote of={engine} />
      <div class="editor">
        <div class="editor-preview">
          <div class="previews">
            <LiveReach bench={bench} />
            <Exhibition cast={cast} />
          </div>
          <Readings bench={bench} />
        </div>
        <div class="editor-genes">
          <GeneControls bench={bench} />
          {order.map((slot) => (
            <GeneControls key={slot} bench={bench} slot={slot} />
          ))}
          <p class="aside">
            Abilities are numbered by their reach, from the shortest.{" "}
            {`The arena is ${catalogue.arena.width} units wide.`}
          </p>
          <LiveAudit bench={bench} />
          <Ticker bench={bench} />
        </div>
      </div>
    </div>
  );
}

function LiveAudit({ bench }: { bench: Workbench }): JSX.Element {
  return <Audit card={bench.card.value} />;
}

function LiveReach({ bench }: { bench: Workbench }): JSX.Element {
  return <Reach card={bench.card.value} />;
}

function Toolbar({ bench }: { bench: Workbench }): JSX.Element {
  const [card, effort] = [bench.card.value, bench.effort.value];
  return (
    <header class="page-head">
      <div class="row">
        <Avatar card={card} />
        <h1>{card.character.name}</h1>
        <KeepButton card={card} />
      </div>
      <div class="row">
        <a class="button primary" href={fightHref(card)}>
          <Icon name="play" /> Play
        </a>
        <button
          type="button"
          onClick={() => (effort === undefined ? bench.balance() : bench.stopBalancing())}
        >
          {effort === undefined ? "Balance this for me" : "Stop balancing"}
          {effort !== undefined && <progress class="effort" value={effort} aria-hidden="true" />}
        </button>
        <UndoButtons history={bench} />
        <button type="button" onClick={() => generateNames(bench)}>
          Name it
        </button>
        <button type="button" onClick={() => breedFrom([card])}>
          More like this
        </button>
        <ExportButtons card={card} />
      </div>
    </header>
  );
}
