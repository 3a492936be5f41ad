/** Saves a replay's best seconds as a video, by recording them as they are shown. */

import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Button } from "../shell/buttons";
import { download } from "../shell/files";
import { sentenceOf, warn } from "../shell/notices";
import { GameCanvas } from "./canvas";
import type { ReplayPlayer } from "./replay-player";

const CLIP_SECONDS = 6;
const SIZE = [1280, 720] as const;
const BITS_A_SECOND = 3_000_000;
/** The first that the browser can record. Every chat plays the first. */
const FORMATS = ["video/mp4;codecs=avc1", "video/webm;codecs=vp8", "video/webm", "video/mp4"];

interface Props {
  player: ReplayPlayer;
  highlight?(): [number, number];
}

/** Calls `done` once the clip is saved. Returns a function that gives it up. */
function record(player: ReplayPlayer, [from, to]: [number, number], done: () => void): () => void {
  const mimeType = FORMATS.find((each) => globalThis.MediaRecorder?.isTypeSupported(each));
  if (!mimeType) throw new Error("this browser cannot record video");
  const canvas = document.createElement("canvas");
  const copy = new GameCanvas(canvas, player.scenes);
  player.seek(from);
  copy.fit(SIZE[0] / devicePixelRatio, SIZE[1] / devicePixelRatio);
  const recorder = new MediaRecorder(canvas.captureStream(), {
    mimeType,
    videoBitsPerSecond: BITS_A_SECOND,
  });
  recorder.ondataavailable = ({ data }): void => {
    const ending = mimeType.includes("mp4") ? "mp4" : "webm";
    if (data.size > 0) download({ name: `solarium-clip.${ending}`, text: data });
    else warn("This browser recorded nothing.");
    done();
  };
  recorder.start();
  player.speed.value = 1;
  player.playing.value = true;
  const stopWatching = effect(() => {
    const isOver = player.scenes.scene.value.tick >= to || !player.playing.value;
    // The stage on the screen ages the effects, so this copy takes no time.
    copy.draw(1, 0);
    if (isOver && recorder.state === "recording") recorder.stop();
  });
  return () => {
    stopWatching();
    recorder.ondataavailable = null;
    for (const track of recorder.stream.getTracks()) track.stop();
  };
}

export function ClipButton({ player, highlight }: Props): JSX.Element {
  const [isRecording, setRecording] = useState(false);
  useEffect(() => {
    if (!isRecording) return;
    const { ticks } = player.playback;
    const last: [number, number] = [
      Math.max(0, ticks - CLIP_SECONDS * player.ticksPerSecond),
      ticks,
    ];
    try {
      return record(player, highlight?.() ?? last, () => setRecording(false));
    } catch (error) {
      warn(sentenceOf(error));
      return setRecording(false);
    }
  }, [isRecording, player]);
  return (
    <Button
      icon="clip"
      label={isRecording ? "Recording its best seconds…" : "Save clip"}
      title="Saves the best seconds as a video"
      onClick={() => setRecording(!isRecording)}
    />
  );
}
