/** Draws the arena and the two fighters, and plays a match's sounds. */

import { type Card, catalogue, type Scene, type Stage } from "../../../../core";
import type { Frame, Renderer } from "../../../../game/renderer";
import type { Pen } from "../../../../play/pen";
import { eventsBetween } from "../events";
import type { Pair } from "../lineup";
import { playSounds } from "../sounds";
import { MatchEffects } from "./effects";
import { drawStatus } from "./fighter";
import { drawFighters, fightersOf } from "./fighters";
import { Scenery } from "./scenery";

/** The renderer of live matches and of replays. */
export class MatchRenderer implements Renderer<Scene> {
  readonly label: string;
  readonly size = { x: catalogue.arena.width, y: catalogue.arena.height };
  readonly mayTurn = true;
  readonly effects = new MatchEffects();
  private readonly scenery: Scenery;

  /** `tags` are written over the fighters, and `eventsOf` says what is new in a scene. */
  constructor(
    stage: Stage,
    private readonly cards: Pair<Card>,
    private readonly tags: Pair<string>,
    private readonly isSilent = false,
    private readonly eventsOf = eventsBetween,
  ) {
    this.label = `The arena: ${cards.map(({ character }) => character.name).join(" against ")}`;
    this.scenery = new Scenery(stage);
  }

  drawBackdrop(pen: Pen): void {
    this.scenery.drawFloor(pen);
  }

  onTick(scene: Scene, previous: Scene): void {
    const events = this.eventsOf(previous, scene);
    this.effects.onTick(events, previous, this.cards);
    if (!this.isSilent) playSounds(events, this.cards);
  }

  draw(pen: Pen, frame: Frame<Scene>): void {
    const fighters = fightersOf(frame, this.cards);
    const standing = fighters.filter(({ stocks }) => stocks > 0);
    this.scenery.drawFlames(pen, frame.seconds);
    for (const fighter of standing) this.scenery.drawDanger(pen, fighter);
    drawFighters(pen, fighters, frame.seconds, this.effects);
    for (const fighter of standing) drawStatus(pen, fighter, this.tags[fighter.seat]);
  }
}
