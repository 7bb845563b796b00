// What the page and the checking engine say to each other.

import type { Options } from "../model";
import type { Service } from "./service";

/** A built-in pack by its id, or the text of the user's own. */
export type RulesChoice = { builtIn: string } | { pack: string };

export interface Check {
  rules: RulesChoice;
  options: Options;
}

/**
 * All that is needed to make a review. Every call carries it, so the engine holds nothing that a panic or a cancel
 * could lose. Files cross to the worker by reference.
 */
export interface Source {
  /** The same key means the same files. */
  key: number;
  files: File[];
  /** Absent for a saved review whose stored answers stand. */
  check?: Check;
}

export type Operation = keyof Service;
export type Stage = "reading" | "checking";

export interface Call {
  operation: Operation;
  parameters: unknown[];
}

export type Reply =
  { kind: "done"; value: unknown } | { kind: "refused"; message: string } | { kind: "crashed"; message: string };

export type WorkerMessage = Reply | { kind: "stage"; stage: Stage } | { kind: "ready" };
