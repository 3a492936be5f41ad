/** The slow work of Sol, which runs on its own engine's worker. */

import * as wasm from "../../../../wasm/jobs/solarium";
import { slices } from "../../../engine/slices";

/** The benchmark's results. `runs` takes longer, so the first update lacks it. */
export interface BenchmarkResults {
  kernels: wasm.Speeds[];
  players: wasm.PlayerSpeeds;
  runs?: wasm.RunTimings;
}

/** An audit so far. `worths` is empty until the abilities are weighed, and `result` comes last. */
export interface AuditUpdate {
  worths: wasm.Worth[];
  result?: wasm.AuditResult;
  done: number;
}

/** `shares` is the upper triangle of the match-ups that are wanted. An atlas's roster is even. */
export interface RosterTask {
  checkpoint: string;
  size: number;
  shares: number[];
}

export const jobs = {
  balanced: (checkpoint: string) => slices(wasm.startBalanced(checkpoint)),
  balancedRoster: ({ checkpoint, size, shares }: RosterTask) =>
    slices(wasm.startBalancedRoster(checkpoint, size, new Float64Array(shares))),
  prepareRound: (code: string) => slices(wasm.startPreparation(code)),
  brood: (task: { parents: string[]; judgements: wasm.Judgements; seed: number }) =>
    slices(wasm.startBrood(task.parents, task.judgements, task.seed)),
  review: (code: string) => slices(wasm.startReview(code)),
  rebalance: (task: { code: string; locked: string[]; seed: number }) =>
    slices(wasm.startRebalance(task.code, task.locked, task.seed)),
  novelty: (run: Parameters<typeof wasm.startNovelty>) => slices(wasm.startNovelty(...run)),
  atlas: (checkpoint: string) => slices(wasm.startAtlas(checkpoint)),
  roster: ({ checkpoint, size }: RosterTask) => slices(wasm.startRoster(checkpoint, size)),
  balance: (task: { code: string; locked: string[]; seed: number }) =>
    slices(wasm.startBalance(task.code, task.locked, task.seed)),
  stageReport: (code: string) => slices(wasm.startStageReport(code)),
  stageSearch: (task: { roster: string[]; seed: number }) =>
    slices(wasm.startStageSearch(task.roster, task.seed)),

  /** Gives a rough analysis at once, and then one from more matches. */
  *analysis(code: string): Generator<wasm.JobUpdate<wasm.Analysis | undefined>> {
    for (const repeats of [25, 500]) yield* slices(wasm.startAnalysis(code, repeats));
  },

  *audit({ code, settings }: { code: string; settings: string }): Generator<AuditUpdate> {
    let worths: wasm.Worth[] = [];
    for (const { value } of slices(wasm.startWeighing(code, settings))) {
      worths = value ?? [];
      yield { worths, done: 0 };
    }
    for (const { value, done } of slices(wasm.startAudit(code, settings)))
      yield { worths, result: value, done };
  },

  *benchmark(_: undefined): Generator<BenchmarkResults> {
    const benchmark = new wasm.DeviceBenchmark();
    try {
      const [kernels, players] = [benchmark.kernels(), benchmark.players()];
      yield { kernels, players };
      yield { kernels, players, runs: benchmark.runs() };
    } finally {
      benchmark.free();
    }
  },
};
