// What the user has given, and every way of having it checked.

import example from "generated:example";
import { batch, computed, signal } from "@preact/signals";
import { ask } from "../engine/client";
import type { Check, RulesChoice } from "../engine/protocol";
import type { Options, PackInfo } from "../model";
import { splitNames } from "../text/names";
import { count } from "../words";
import { Portfolio } from "./portfolio";
import { problem, showProblem } from "./problem";
import { Review, sourceOf } from "./review";
import { Versions } from "./versions";
import { mayDiscard, present, running, setAside, shown, supersede, unsavedReviews, type View, view } from "./view";

export type Arrangement = "together" | "portfolio" | "versions";

const DEFAULT_RULES = { builtIn: "gdpr-dpa" };
const NO_NAMES = { controller: "", processor: "" };
/** More files than this are unlikely to be one agreement and its annexes. */
const FEW_FILES = 4;
const WARM_UPS = 3;

export const exampleFile = new File([example], "example-dpa.md");
export const text = signal("");
export const names = signal(NO_NAMES);
export const rules = signal<{ choice: RulesChoice; title?: string }>({ choice: DEFAULT_RULES });
export const builtInPacks = signal<PackInfo[]>([]);
/** The files last chosen, if there were several, and how they were taken. */
export const several = signal<{ files: File[]; arrangement: Arrangement; options: Options } | undefined>(undefined);

export const pastedOnShow = computed(() => {
  const now = shown.value;
  return now?.kind === "review" && now.pasted !== undefined ? { text: now.pasted, review: now.review } : undefined;
});

/** A pasted clause is checked again as it is edited. */
export const editingClause = computed(() => pastedOnShow.value?.review.report.scope === "clause");

function givenOptions(): Options {
  const { controller, processor } = names.value;
  return { controller: splitNames(controller), processor: splitNames(processor), scope: null };
}

const checkWith = (options: Options): Check => ({ rules: rules.value.choice, options });

async function reviewOf(files: File[], options: Options, signal?: AbortSignal): Promise<Review> {
  return Review.open(await sourceOf(files, checkWith(options)), signal);
}

async function pastedView(pasted: string, options: Options, signal?: AbortSignal): Promise<View> {
  return { kind: "review", review: await reviewOf([new File([pasted], "")], options, signal), pasted };
}

async function filesView(
  files: File[],
  arrangement: Arrangement,
  options: Options,
  signal: AbortSignal,
): Promise<View> {
  if (arrangement === "together") return { kind: "review", review: await reviewOf(files, options, signal) };
  if (arrangement === "portfolio") {
    const portfolio = new Portfolio(files, checkWith(options));
    portfolio.run();
    return { kind: "portfolio", portfolio };
  }
  const earlier = await reviewOf(files.slice(0, 1), options, signal);
  const later = await reviewOf(files.slice(1), options, signal);
  return { kind: "versions", versions: await Versions.of([earlier, later]) };
}

/** Names given on the start screen belong to one agreement, so they are cleared once they have been used. */
async function start(label: string, make: (signal: AbortSignal) => Promise<View>) {
  if (await present(label, make)) names.value = NO_NAMES;
}

export async function checkText() {
  if (!(await mayDiscard())) return;
  const [pasted, before] = [text.value, pastedOnShow.value];
  const options = before?.text === pasted ? before.review.options : givenOptions();
  several.value = undefined;
  await start("the text", (signal) => pastedView(pasted, options, signal));
}

/** Follows an edit without hiding the result. Decisions belong to the text that they were made on, so they stop it. */
export async function followEdit() {
  const [pasted, before] = [text.value, pastedOnShow.value];
  if (!before || !editingClause.value || before.text === pasted || !pasted.trim()) return;
  if (unsavedReviews.value.length > 0) return;
  const { signal } = supersede();
  try {
    const made = await pastedView(pasted, before.review.options);
    if (signal.aborted) return;
    problem.value = undefined;
    view.value = made;
  } catch (error) {
    if (!signal.aborted) showProblem(error);
  }
}

export async function arrange(files: File[], arrangement: Arrangement, options: Options) {
  several.value = files.length > 1 ? { files, arrangement, options } : undefined;
  const label = files.length > 1 ? count(files.length, "file") : (files[0]?.name ?? "");
  await start(label, (signal) => filesView(files, arrangement, options, signal));
}

export async function checkFiles(chosen: File[], fromFolder = false) {
  const pack = chosen.find((file) => /\.toml$/i.test(file.name));
  const files = chosen.filter((file) => file !== pack);
  if (pack && files.length === 0) return chooseRules(pack);
  if (files.length === 0 || !(await mayDiscard())) return;
  if (pack && !(await adoptRules(pack))) return;
  const separate = files.length > (fromFolder ? 1 : FEW_FILES);
  await arrange(files, separate ? "portfolio" : "together", givenOptions());
}

export async function addAnnex(review: Review, annex: File) {
  several.value = undefined;
  await start(annex.name, async (signal) => ({ kind: "review", review: await review.withAnnex(annex, signal) }));
}

/** The earlier draft keeps its decisions, so nothing is discarded. */
export async function compareWith(earlier: Review, file: File) {
  several.value = undefined;
  await start(file.name, async (signal) => {
    const later = await Review.open(await sourceOf([file], { rules: earlier.rules, options: earlier.options }), signal);
    return { kind: "versions", versions: await Versions.of([earlier, later]) };
  });
}

/** Says whether the rules could be loaded. If not, the earlier ones stay. */
async function adoptRules(wanted: RulesChoice | File): Promise<boolean> {
  try {
    const choice = wanted instanceof File ? { pack: await wanted.text() } : wanted;
    const { pack } = await ask("describe", choice);
    problem.value = undefined;
    rules.value = { choice, title: pack.title };
    return true;
  } catch (error) {
    showProblem(error);
    return false;
  }
}

/**
 * Starts the engine, which tells the user at once if this browser cannot run it. Then, while the user is choosing a
 * file, checking the example unseen has the browser compile and optimise the busy code.
 */
export async function prepare() {
  const check = checkWith(givenOptions());
  [builtInPacks.value] = await Promise.all([ask("builtInPacks"), ask("describe", check.rules)]);
  performance.mark("dpa-check ready");
  for (let round = 1; round <= WARM_UPS && !running.value && !shown.value; round++) {
    await ask("row", { key: -round, files: [exampleFile], check }, "");
  }
}

/** The same input under the rules now chosen. */
async function checkedAgain(now: View, signal: AbortSignal): Promise<View> {
  const again = (review: Review) => review.under(rules.value.choice, signal);
  if (now.kind === "review") return { ...now, review: await again(now.review) };
  if (now.kind === "portfolio") return filesView(now.portfolio.files, "portfolio", now.portfolio.check.options, signal);
  const [earlier, later] = now.versions.state.value.drafts;
  return { kind: "versions", versions: await Versions.of([await again(earlier), await again(later)]) };
}

export async function chooseRules(wanted: RulesChoice | File) {
  const now = shown.value;
  if (now && !(await mayDiscard())) return;
  if ((await adoptRules(wanted)) && now) await present("under the new rules", (signal) => checkedAgain(now, signal));
}

export async function startOver() {
  if (!(await mayDiscard())) return;
  supersede();
  batch(() => {
    view.value = running.value = problem.value = several.value = undefined;
    setAside.value = false;
    text.value = "";
  });
}

export function goBack() {
  batch(() => {
    setAside.value = false;
    problem.value = several.value = undefined;
  });
}
