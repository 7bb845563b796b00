// What the reviewer is looking at on the desk. None of it is saved.

import { batch, signal } from "@preact/signals";
import type { Category, Span, Status } from "../model";
import type { Review } from "./review";

export type Tab = "findings" | "queue" | "flags" | "terms";

/** A finding, a red flag or a key term. */
export interface Subject {
  kind: "finding" | "flag" | "term";
  id: string;
}

export const sameSubject = (a: Subject | undefined, b: Subject) => a?.kind === b.kind && a.id === b.id;

const TABS: Record<Subject["kind"], Tab> = { finding: "findings", flag: "flags", term: "terms" };

export class Attention {
  readonly tab = signal<Tab>("findings");
  /** `reveal` asks the subject's card to scroll into view and take the keyboard's focus. */
  readonly subject = signal<(Subject & { reveal?: boolean }) | undefined>(undefined);
  /** The passage to scroll to. `follow` also moves the page, where the agreement is not beside the findings. */
  readonly passage = signal<{ span: Span; follow?: boolean } | undefined>(undefined);
  /** The block whose findings are listed under it. */
  readonly explained = signal<number | undefined>(undefined);
  /** The reviewer is choosing evidence for the open finding. */
  readonly picking = signal(false);
  readonly statusFilter = signal<Status | "">("");
  readonly categoryFilter = signal<Category | "">("");

  constructor(private readonly review: Review) {}

  isOn(subject: Subject): boolean {
    return sameSubject(this.subject.value, subject);
  }

  /** Opens a subject in the list that is on show, and scrolls the agreement to its first passage. */
  open(subject: Subject | undefined, reveal = false) {
    const span = subject && this.firstPassage(subject);
    batch(() => {
      this.subject.value = subject && { ...subject, reveal };
      this.passage.value = span && { span };
      this.picking.value = false;
      this.explained.value = undefined;
    });
  }

  toggle(subject: Subject) {
    this.open(this.isOn(subject) ? undefined : subject);
  }

  /** Brings a subject on show from elsewhere. Given `from`, the agreement stays at that passage. */
  jumpTo({ kind, id }: Subject, from?: Span) {
    batch(() => {
      this.tab.value = TABS[kind];
      this.statusFilter.value = "";
      this.categoryFilter.value = "";
      this.open({ kind, id }, true);
      if (from) this.passage.value = undefined;
    });
  }

  showTab(tab: Tab) {
    const [first] = tab === "queue" ? this.review.overview.value.queue : [];
    batch(() => {
      this.tab.value = tab;
      this.open(first === undefined ? undefined : { kind: "finding", id: first });
    });
  }

  /** Adds passages to the evidence of the open finding. */
  addEvidence(spans: Span[]) {
    const subject = this.subject.value;
    if (subject?.kind !== "finding") return;
    const all = [...this.review.decision(subject.id).evidence, ...spans];
    const evidence = [...new Map(all.map((span) => [`${span.block} ${span.start} ${span.end}`, span])).values()];
    this.review.decide(subject.id, { evidence });
    this.stopPicking();
  }

  stopPicking() {
    this.picking.value = false;
    getSelection()?.removeAllRanges();
    document.getElementById("pick-evidence")?.focus();
  }

  private firstPassage({ kind, id }: Subject): Span | undefined {
    const { review } = this;
    if (kind === "finding") {
      const finding = review.findings.value.get(id);
      return review.decision(id).evidence[0] ?? (finding?.evidence[0] ?? finding?.nearest)?.span;
    }
    const items: { id: string; evidence: { span: Span }[] }[] =
      kind === "flag" ? review.report.flags : review.report.key_terms;
    return items.find((item) => item.id === id)?.evidence[0]?.span;
  }
}
