/** The types of a room's messages. Rust defines them, and naming them here downloads nothing. */

export type {
  CloseCause,
  Destination,
  Frames,
  GameResult,
  GameState,
  Hello,
  IceServer,
  Notice,
  Player,
  Request,
  RoomState,
} from "../../wasm/duel/solarium";
