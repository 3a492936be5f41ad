/** The screen of a level: the stage, the score above it and the sprites' meanings beside it. */

import type { ComponentChildren, DOMAttributes, JSX } from "preact";
import type { Legend, LevelScene } from "../../../arcade/core";
import { SessionButtons } from "../../../game/SessionButtons";
import type { StageSource } from "../../../game/Stage";
import { Stage } from "../../../game/Stage";
import type { ScreenProps } from "../../../game/screens";
import { SessionMenu } from "../../../game/screens";
import { bindings } from "../../../play/input/bindings";
import { activeDevice, holdHandlers } from "../../../play/input/intent";
import { keyLabel, padLabel } from "../../../play/input/labels";
import { Button } from "../../../shell/buttons";
import { Icon } from "../../../shell/Icon";
import { sentenceOf } from "../../../shell/notices";
import { facts } from "../collection";
import { SpriteLegend } from "../Pictures";
import type { Letter, LevelSession } from "./session";

interface Props {
  source: StageSource<LevelScene>;
  legend: Legend;
  title: string;
  tools: ComponentChildren;
  banner?: ComponentChildren;
  /** Below the stage. */
  children?: ComponentChildren;
}

const ENDINGS = { won: "You win!", lost: "You lose", overrun: "Stopped" };
const WAYS = { L: "left", U: "up", D: "down", R: "right" } as const;

export function LevelLayout(props: Props): JSX.Element {
  const { source, legend, title, tools, banner, children } = props;
  return (
    <div class="arena level-screen">
      <header class="row">
        <h1>{title}</h1>
        <Tally source={source} legend={legend} />
        {tools}
      </header>
      <Stage source={source}>{banner}</Stage>
      <div class="below">{children}</div>
      <SpriteLegend legend={legend} />
    </div>
  );
}

function Tally({ source: { scenes }, legend }: Pick<Props, "source" | "legend">): JSX.Element {
  const { score, tick, health, held, ending } = scenes.scene.value;
  const figures = [
    `Score ${score}`,
    `Tick ${tick}`,
    health !== null && `Health ${health}`,
    ...held.map(([of, count]) => `${legend.cast[of]?.name} ${count}`),
    ending && { won: "Won", lost: "Lost", overrun: "Stopped at a limit" }[ending],
  ];
  return <p class="tally">{figures.filter(Boolean).join(" · ")}</p>;
}

export function LevelScreen(props: ScreenProps<LevelSession>): JSX.Element {
  const { session, title, menu, children } = props;
  const endingOf = () => {
    const { ending, score } = session.scene;
    const detail = ending === "overrun" ? sentenceOf(facts().overrun) : `Score ${score}`;
    return { title: ENDINGS[ending ?? "lost"], detail };
  };
  return (
    <LevelLayout
      source={session}
      legend={session.card.legend}
      title={title}
      tools={<SessionButtons session={session} />}
      banner={<SessionMenu session={session} menu={menu} ending={endingOf} />}
    >
      {activeDevice.value === "touch" ? (
        <Pad session={session} />
      ) : (
        <p class="aside">{advice(session)}</p>
      )}
      {children}
    </LevelLayout>
  );
}

function advice({ card, begun, pace }: LevelSession): string {
  const isPad = activeDevice.value === "gamepad";
  const { up, left, down, right, ability3 } = bindings.current.value.keys[0];
  const moving = isPad
    ? "the stick"
    : `the arrow keys or ${[up, left, down, right].map(keyLabel).join("")}`;
  const acting = card.legend.canUse ? "fires" : pace.value === 0 && "waits a turn";
  const use = acting ? ` ${isPad ? padLabel(0, "A") : keyLabel(ability3)} ${acting}.` : "";
  return `Move with ${moving}.${use}${begun.value ? "" : " It starts when you do."}`;
}

function Pad({ session: { pad, card, pace } }: { session: LevelSession }): JSX.Element {
  const holding = (letter: Letter): DOMAttributes<HTMLButtonElement> => ({
    ...holdHandlers(pad, letter),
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
        <Button class="use" label={card.legend.canUse ? "Fire" : "Wait"} {...holding("A")} />
      )}
    </div>
  );
}
