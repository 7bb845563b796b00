import { signal } from "@preact/signals";
import { Cancelled } from "../engine/client";
import { messageOf } from "../words";

/** The error on show, if any. */
export const problem = signal<string | undefined>(undefined);

export function showProblem(error: unknown) {
  if (!(error instanceof Cancelled)) problem.value = messageOf(error);
}
