/** Turns frames that may be played again into what to show: no jump, and no sound twice. */

import { along, length, minus, type Vec2, ZERO } from "../play/vec2";

/** More than a rollback and a held picture can reach back. */
const KEPT_FRAMES = 32;
/** After a rollback, a like event within so many frames is the same one. */
const SAME_EVENT_FRAMES = 12;
/** How much of a correction is left after each frame. */
const DECAY = 0.75;

/** How a game's scenes are read. */
export interface SceneRules<Scene, Event> {
  eventsBetween(before: Scene, after: Scene): Event[];
  /** It is the same for events that look and sound alike. */
  keyOf(event: Event): string;
  /** Whether the game itself has put things elsewhere, so that they must not glide there. */
  isCut(before: Scene, after: Scene): boolean;
  positionsOf(scene: Scene): Vec2[];
  withPositions(scene: Scene, positions: Vec2[]): Scene;
}

export class Corrections<Scene, Event> {
  private readonly scenes = new Map<number, Scene>();
  private frame = 0;
  /** The first frame that is new or changed since the last showing. */
  private firstUnshown = 1;
  /** The scene that was last shown, as it really was, and how far from that things were drawn. */
  private shown: Scene;
  private offsets: Vec2[] = [];
  private heard: { key: string; frame: number; isUndone: boolean }[] = [];

  constructor(
    private readonly rules: SceneRules<Scene, Event>,
    first: Scene,
  ) {
    this.shown = first;
    this.scenes.set(0, first);
  }

  /** Takes the scenes of the frames that were played again, and last that of one new frame. */
  add(scenes: Scene[]): void {
    const first = ++this.frame - scenes.length + 1;
    for (const [index, scene] of scenes.entries()) this.scenes.set(first + index, scene);
    this.scenes.delete(this.frame - KEPT_FRAMES);
    this.firstUnshown = Math.min(this.firstUnshown, first);
  }

  /** Returns the scene to draw, and the events that have not been shown before. */
  show(): { scene: Scene; events: Event[] } {
    const [events, scene] = [this.newEvents(), this.sceneAt(this.frame)];
    const { positionsOf, isCut, withPositions } = this.rules;
    const [was, shouldHaveBeen] = [this.shown, this.sceneAt(this.frame - 1)].map(positionsOf);
    const mayGlide = !isCut(this.shown, scene);
    const positions = positionsOf(scene).map((position, index) => {
      const error = minus(was?.[index] ?? ZERO, shouldHaveBeen?.[index] ?? ZERO);
      const offset = along(ZERO, along(this.offsets[index] ?? ZERO, error, 1), DECAY);
      const kept = mayGlide && length(offset) > 0.5 ? offset : ZERO;
      this.offsets[index] = kept;
      return along(position, kept, 1);
    });
    this.shown = scene;
    return { scene: withPositions(scene, positions), events };
  }

  private sceneAt(frame: number): Scene {
    return this.scenes.get(frame) ?? this.shown;
  }

  private newEvents(): Event[] {
    const [fresh, from]: [Event[], number] = [[], this.firstUnshown];
    this.heard = this.heard.filter(({ frame }) => frame > this.frame - KEPT_FRAMES);
    for (const entry of this.heard) entry.isUndone ||= entry.frame >= from;
    for (let frame = from; frame <= this.frame; frame++) {
      for (const event of this.rules.eventsBetween(this.sceneAt(frame - 1), this.sceneAt(frame))) {
        const key = this.rules.keyOf(event);
        const same = this.heard.find(
          (it) => it.isUndone && it.key === key && Math.abs(it.frame - frame) <= SAME_EVENT_FRAMES,
        );
        if (same) Object.assign(same, { frame, isUndone: false });
        else this.heard.push({ key, frame, isUndone: false });
        if (!same) fresh.push(event);
      }
    }
    this.firstUnshown = this.frame + 1;
    return fresh;
  }
}
