// One agreement under review. This is the only copy of the reviewer's work: the engine can be restarted at any time.

import { batch, computed, type Signal, signal } from "@preact/signals";
import { ask, engine } from "../engine/client";
import type { Check, RulesChoice, Source } from "../engine/protocol";
import type { Contents, Decision, Finding, Options, Overview, Status, Work } from "../model";
import { termFinder } from "../text/glossary";
import { count } from "../words";
import { download, stemOf } from "./download";
import { showProblem } from "./problem";

export const UNDECIDED: Decision = { status: null, note: "", evidence: [] };

const LARGEST_COPY = 200_000_000;

let lastKey = 0;

/** A browser reads a chosen file from the disk each time. A review must outlive a change to its file. */
async function inMemory(file: File): Promise<File> {
  if (file.size > LARGEST_COPY) return file;
  return file.arrayBuffer().then(
    (bytes) => new File([bytes], file.name),
    () => file,
  );
}

/** A saved review keeps its stored answers. Any other files are checked. */
export async function sourceOf(files: File[], check: Check): Promise<Source> {
  const [first] = files;
  const saved = first && files.length === 1 && (await ask("isSaved", first));
  return { key: ++lastKey, files, check: saved ? undefined : check };
}

export class Review {
  readonly contents: Signal<Contents>;
  readonly overview: Signal<Overview>;
  readonly work: Signal<Work>;
  readonly findTerms = signal(termFinder([]));
  private readonly savedDecisions: Signal<Work["decisions"]>;

  readonly unsaved = computed(
    () => JSON.stringify(this.work.value.decisions) !== JSON.stringify(this.savedDecisions.value),
  );
  readonly findings = computed(() => new Map(this.report.requirements.map((finding) => [finding.id, finding])));

  private constructor(
    public source: Source,
    contents: Contents,
    /** Whether its one file is a saved review. */
    readonly reopened = !source.check,
  ) {
    this.contents = signal(contents);
    this.overview = signal(contents.overview);
    this.work = signal({ decisions: contents.decisions, threshold: contents.threshold });
    this.savedDecisions = signal(contents.decisions);
    // A saved review may name rules that this version lacks. It still opens, without a glossary.
    ask("describe", this.rules).then(
      ({ glossary }) => (this.findTerms.value = termFinder(glossary)),
      () => {},
    );
  }

  static async open(source: Source, signal?: AbortSignal): Promise<Review> {
    const kept = { ...source, files: await Promise.all(source.files.map(inMemory)) };
    return new Review(kept, await engine(signal)("contents", kept));
  }

  get report() {
    return this.contents.value.report;
  }

  get name(): string {
    const [first, ...rest] = this.report.files;
    const name = first?.name || "Pasted text";
    return rest.length > 0 ? `${name} and ${count(rest.length, "more file")}` : name;
  }

  get options(): Options {
    return (this.source.check ?? this.contents.value).options;
  }

  get rules(): RulesChoice {
    const { pack, report } = this.contents.value;
    return this.source.check?.rules ?? (pack === null ? { builtIn: report.pack.id } : { pack });
  }

  decision(id: string): Decision {
    const { decisions } = this.work.value;
    return (Object.hasOwn(decisions, id) && decisions[id]) || UNDECIDED;
  }

  status(finding: Finding): Status {
    return this.decision(finding.id).status ?? finding.status;
  }

  decide(id: string, change: Partial<Decision>) {
    const decision = { ...this.decision(id), ...change };
    const decisions = { ...this.work.value.decisions, [id]: decision };
    if (!decision.status && !decision.note && decision.evidence.length === 0) delete decisions[id];
    this.revise({ decisions });
  }

  revise(change: Partial<Work>) {
    this.work.value = { ...this.work.value, ...change };
    ask("overview", this.source, this.work.value).then((overview) => (this.overview.value = overview), showProblem);
  }

  /** Checks the same text again with other names or another scope. Decisions stay. */
  async recheck(change: Partial<Options>) {
    const options = { ...this.options, ...change };
    const before = this.source;
    this.source = { ...before, check: { rules: this.rules, options } };
    try {
      const contents = await ask("contents", this.source, this.work.value);
      batch(() => {
        this.contents.value = contents;
        this.overview.value = contents.overview;
      });
    } catch (error) {
      this.source = before;
      showProblem(error);
    }
  }

  /** A new review of the same text. Decisions do not carry over, since another pack's ids may mean other things. */
  async under(rules: RulesChoice, signal: AbortSignal): Promise<Review> {
    const source = { key: ++lastKey, files: this.source.files, check: { rules, options: this.options } };
    const contents = await engine(signal)("contents", source, { ...this.work.value, decisions: {} });
    return new Review(source, contents, this.reopened);
  }

  /** A new review with one more file at the end. The earlier passages keep their places, so decisions carry over. */
  async withAnnex(annex: File, signal: AbortSignal): Promise<Review> {
    const source = { ...this.source, key: ++lastKey, files: [...this.source.files, await inMemory(annex)] };
    const review = new Review(source, await engine(signal)("contents", source, this.work.value));
    review.savedDecisions.value = {};
    return review;
  }

  private get stem(): string {
    return stemOf(this.report.files[0]?.name);
  }

  export(format: string, ending: string) {
    download(this.stem + ending, ask("export", this.source, this.work.value, format));
  }

  async save(): Promise<boolean> {
    const work = this.work.value;
    const saved = await download(`${this.stem}.review.json`, ask("save", this.source, work));
    if (saved) this.savedDecisions.value = work.decisions;
    return saved;
  }
}
