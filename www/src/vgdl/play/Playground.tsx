/** The stage, with the score above it and the sprites' meanings beside it. */

import type { ComponentChildren, DOMAttributes, JSX } from "preact";
import { ControlsButton } from "../../play/ControlsButton";
import { bindings } from "../../play/input/bindings";
import { inUse } from "../../play/input/intent";
import { keyLabel, padLabel } from "../../play/input/labels";
import { FOCUS_MILLISECONDS, Menu, PauseMenu } from "../../play/Menu";
import { type Show, Stage } from "../../play/Stage";
import { Tools } from "../../play/Tools";
import { Icon } from "../../shell/Icon";
import { sentenceOf } from "../../shell/notices";
import { Cast } from "../Pictures";
import { facts } from "../shelves";
import type { Letter, Outing } from "./outing";
import type { Reel } from "./reel";

interface Props {
  show: Show & { reel: Reel };
  title: string;
  tools: ComponentChildren;
  banner?: ComponentChildren;
  /** Below the stage. */
  children?: ComponentChildren;
}

const ENDINGS = { won: "You win!", lost: "You lose", overrun: "Stopped" };
const WAYS = { L: "left", U: "up", D: "down", R: "right" } as const;

export function Playground({ show, title, tools, banner, children }: Props): JSX.Element {
  return (
    <div class="arena playground">
      <header class="row">
        <h1>{title}</h1>
        <Tally reel={show.reel} />
        {tools}
      </header>
      <Stage show={show}>{banner}</Stage>
      <div class="below">{children}</div>
      <Cast legend={show.reel.legend} />
    </div>
  );
}

function Tally({ reel }: { reel: Reel }): JSX.Element {
  const { score, tick, health, held, ending } = reel.scene.value;
  const figures = [
    `Score ${score}`,
    `Tick ${tick}`,
    health !== null && `Health ${health}`,
    ...held.map(([of, count]) => `${reel.legend.cast[of]?.name} ${count}`),
    ending && { won: "Won", lost: "Lost", overrun: "Stopped at a limit" }[ending],
  ];
  return <p class="tally">{figures.filter(Boolean).join(" · ")}</p>;
}

interface LiveProps extends Pick<Props, "title" | "children"> {
  outing: Outing;
  /** What can be done when it is paused or over. */
  menu: ComponentChildren;
}

export function LivePlayground({ outing, title, menu, children }: LiveProps): JSX.Element {
  const ending = outing.ending.value;
  let banner = outing.paused.value && (
    <PauseMenu onResume={() => outing.togglePause()}>
      {menu}
      <ControlsButton />
    </PauseMenu>
  );
  if (ending) {
    banner = (
      <Menu title={ENDINGS[ending]} delay={FOCUS_MILLISECONDS}>
        <p class="aside">
          {ending === "overrun"
            ? sentenceOf(facts().overrun)
            : `Score ${outing.reel.scene.peek().score}`}
        </p>
        {menu}
      </Menu>
    );
  }
  return (
    <Playground show={outing} title={title} tools={<Tools game={outing} />} banner={banner}>
      {inUse.value === "touch" ? <Pad outing={outing} /> : <p class="aside">{advice(outing)}</p>}
      {children}
    </Playground>
  );
}

function advice({ card, begun, pace }: Outing): string {
  const isPad = inUse.value === "gamepad";
  const { up, left, down, right, ability3 } = bindings.current.value.keys[0];
  const moving = isPad
    ? "the stick"
    : `the arrow keys or ${[up, left, down, right].map(keyLabel).join("")}`;
  const acting = card.legend.canUse ? "fires" : pace.value === 0 && "waits a turn";
  const use = acting ? ` ${isPad ? padLabel(0, "A") : keyLabel(ability3)} ${acting}.` : "";
  return `Move with ${moving}.${use}${begun.value ? "" : " It starts when you do."}`;
}

function Pad({ outing: { pad, card, pace } }: { outing: Outing }): JSX.Element {
  const holding = (letter: Letter): DOMAttributes<HTMLButtonElement> => ({
    onPointerDown: () => pad.press(letter),
    onPointerUp: () => pad.lift(letter),
    onPointerLeave: () => pad.lift(letter),
    onPointerCancel: () => pad.lift(letter),
    onContextMenu: (event) => event.preventDefault(),
  });
  return (
    <div class="pad">
      {Object.entries(WAYS).map(([letter, way]) => (
        <button
          key={way}
          type="button"
          class={way}
          aria-label={`Go ${way}`}
          {...holding(letter as Letter)}
        >
          <Icon name="up" />
        </button>
      ))}
      {(card.legend.canUse || pace.value === 0) && (
        <button type="button" class="use" {...holding("A")}>
          {card.legend.canUse ? "Fire" : "Wait"}
        </button>
      )}
    </div>
  );
}
