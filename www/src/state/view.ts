// What the page shows, and how something new replaces it without losing work.

import { batch, computed, signal } from "@preact/signals";
import type { Portfolio } from "./portfolio";
import { problem, showProblem } from "./problem";
import type { Review } from "./review";
import type { Versions } from "./versions";

export type View =
  | { kind: "review"; review: Review; pasted?: string }
  | { kind: "portfolio"; portfolio: Portfolio }
  | { kind: "versions"; versions: Versions };

/** The last thing that worked. A running or failed check hides it, and never destroys it. */
export const view = signal<View | undefined>(undefined);
export const setAside = signal(false);
export const running = signal<{ label: string; cancel: () => void } | undefined>(undefined);
export const shown = computed(() => (running.value || setAside.value ? undefined : view.value));

/** The report that was opened from a portfolio or a comparison. */
export const opened = signal<Review | undefined>(undefined);

/** Set while the user is asked whether unsaved decisions may go. */
export const discardQuestion = signal<((discard: boolean) => void) | undefined>(undefined);

function reviewsIn(held: View): Review[] {
  if (held.kind === "review") return [held.review];
  return held.kind === "versions" ? held.versions.state.value.drafts : [...held.portfolio.reviews.value.values()];
}

export const unsavedReviews = computed(() =>
  view.value ? reviewsIn(view.value).filter((review) => review.unsaved.value) : [],
);

export async function mayDiscard(): Promise<boolean> {
  if (unsavedReviews.value.length === 0) return true;
  const discard = await new Promise<boolean>((answer) => (discardQuestion.value = answer));
  discardQuestion.value = undefined;
  return discard;
}

let latest = new AbortController();

/** Stops whatever is being checked. Only the newest request may show its result. */
export function supersede(): AbortController {
  if (view.value?.kind === "portfolio") view.value.portfolio.stop();
  latest.abort();
  latest = new AbortController();
  return latest;
}

/** Shows progress, then what `make` gives or why it failed. Says whether it worked. */
export async function present(label: string, make: (signal: AbortSignal) => Promise<View>): Promise<boolean> {
  const job = supersede();
  const cancel = () => {
    job.abort();
    running.value = undefined;
  };
  batch(() => {
    problem.value = undefined;
    running.value = { label, cancel };
  });
  const outcome = await make(job.signal).then(
    (made) => ({ made }),
    (error: unknown) => ({ error }),
  );
  if (job.signal.aborted) return false;
  batch(() => {
    running.value = undefined;
    setAside.value = "error" in outcome;
    if ("error" in outcome) return showProblem(outcome.error);
    view.value = outcome.made;
    opened.value = undefined;
  });
  return "made" in outcome;
}

export function closeReview() {
  opened.value = undefined;
  if (view.value?.kind === "portfolio") view.value.portfolio.refresh().catch(showProblem);
  if (view.value?.kind === "versions") view.value.versions.refresh().catch(showProblem);
}
