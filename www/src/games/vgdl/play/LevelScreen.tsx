/** The screen of a level: the stage, the score above it and the sprites' meanings beside it. */

import type { ComponentChildren, DOMAttributes, JSX } from "preact";
import type { Legend, LevelScene } from "../../../arcade/core";
import { SessionButtons } from "../../../game/SessionButtons";
import { Stage, type StageSource } from "../../../game/Stage";
import { type ScreenProps, SessionMenu } from "../../../game/screens";
import { bindings } from "../../../play/input/bindings";
import { activeDevice, holdHandlers } from "../../../play/input/intent";
import { keyLabel, padLabel } from "../../../play/input/labels";
import { Button, IconButton } from "../../../shell/buttons";
import { sentenceOf } from "../../../shell/notices";
import { facts } from "../collection";
import { SpriteLegend } from "../Pictures";
import { inWords } from "../words";
import type { Letter, LevelSession } from "./session";

interface Props {
  source: StageSource<LevelScene>;
  legend: Legend;
  title: string;
  tools: ComponentChildren;
  overlay?: ComponentChildren;
  /** These go below the stage. */
  children?: ComponentChildren;
}

const ENDINGS = { won: "You win!", lost: "You lose", overrun: "Stopped" };
const DIRECTIONS = { left: "L", up: "U", down: "D", right: "R" } as const;

export function LevelLayout(props: Props): JSX.Element {
  const { source, legend, title, tools, overlay, children } = props;
  return (
    <div class="arena level-screen">
      <header class="row">
        <h1>{title}</h1>
        <Scoreboard source={source} legend={legend} />
        {tools}
      </header>
      <Stage source={source}>{overlay}</Stage>
      <div class="below">{children}</div>
      <SpriteLegend legend={legend} />
    </div>
  );
}

function Scoreboard({ source: { scenes }, legend }: Pick<Props, "source" | "legend">): JSX.Element {
  const { score, tick, health, held, ending } = scenes.scene.value;
  const figures = [
    `Score ${score}`,
    `Tick ${tick}`,
    health !== null && `Health ${health}`,
    ...held.map(([type, count]) => `${inWords(legend.types[type]?.name ?? "")} ${count}`),
    ending && { won: "Won", lost: "Lost", overrun: "Stopped at a limit" }[ending],
  ];
  return <p class="scoreboard">{figures.filter(Boolean).join(" · ")}</p>;
}

export function LevelScreen(props: ScreenProps<LevelSession>): JSX.Element {
  const { session, title, menu, children } = props;
  const isTouch = activeDevice.value === "touch";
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
      overlay={<SessionMenu session={session} menu={menu} ending={endingOf} />}
    >
      {isTouch ? <Pad session={session} /> : <p class="aside">{instructions(session)}</p>}
      {children}
    </LevelLayout>
  );
}

function instructions({ card, begun, pace }: LevelSession): string {
  const isPad = activeDevice.value === "gamepad";
  const { up, left, down, right, ability3 } = bindings.current.value.keys[0];
  const keys = [up, left, down, right].map(keyLabel).join("");
  const moving = isPad ? "the stick" : `the arrow keys or ${keys}`;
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
      {Object.entries(DIRECTIONS).map(([way, letter]) => (
        <IconButton key={way} icon="up" class={way} label={`Go ${way}`} {...holding(letter)} />
      ))}
      {(card.legend.canUse || pace.value === 0) && (
        <Button class="use" label={card.legend.canUse ? "Fire" : "Wait"} {...holding("A")} />
      )}
    </div>
  );
}
