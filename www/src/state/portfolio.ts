// Many agreements, checked one after another. Only a row is kept of each, until its report is opened.

import { computed, signal } from "@preact/signals";
import { ask, Cancelled, engine } from "../engine/client";
import type { Check } from "../engine/protocol";
import type { Matrix } from "../model";
import { messageOf, SEVERITIES } from "../words";
import { download } from "./download";
import { showProblem } from "./problem";
import { Review, sourceOf } from "./review";

export interface Sorting {
  column: string;
  descending: boolean;
}

const distinct = <Column extends { id: string }>(columns: Column[]) => [
  ...new Map(columns.map((column) => [column.id, column])).values(),
];

function merged(parts: Matrix[]): Matrix {
  const flags = distinct(parts.flatMap((part) => part.flags));
  return {
    ...parts[0],
    requirements: distinct(parts.flatMap((part) => part.requirements)),
    flags: flags.sort(
      (a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) || (a.id < b.id ? -1 : 1),
    ),
    key_terms: distinct(parts.flatMap((part) => part.key_terms)),
    agreements: parts.flatMap((part) => part.agreements),
  };
}

export class Portfolio {
  /** One matrix of one row for each file so far. */
  private readonly parts = signal<Matrix[]>([]);
  readonly matrix = computed(() => merged(this.parts.value));
  /** The reports that were opened, by row. They hold the reviewer's decisions. */
  readonly reviews = signal(new Map<number, Review>());
  /** Set while files are being checked. */
  readonly job = signal<AbortController | undefined>(undefined);
  readonly sorting = signal<Sorting | undefined>(undefined);
  readonly columns = signal<"mandatory" | "optional" | "flags" | "terms">("mandatory");
  lastOpened?: number;

  constructor(
    readonly files: File[],
    readonly check: Check,
  ) {}

  /** Checks the files that have no row yet. */
  async run() {
    const job = new AbortController();
    this.job.value = job;
    for (const file of this.files.slice(this.parts.value.length)) {
      try {
        const part = await this.rowFor(file, job.signal);
        if (job.signal.aborted) return;
        this.parts.value = [...this.parts.value, part];
      } catch (error) {
        if (job.signal.aborted) return;
        showProblem(error);
        break;
      }
    }
    this.job.value = undefined;
  }

  stop() {
    this.job.value?.abort();
    this.job.value = undefined;
  }

  private async rowFor(file: File, signal: AbortSignal): Promise<Matrix> {
    try {
      return await engine(signal)("row", await sourceOf([file], this.check), file.name);
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      return ask("unreadableRow", file.name, messageOf(error));
    }
  }

  async review(row: number): Promise<Review> {
    const known = this.reviews.value.get(row);
    const review = known ?? (await Review.open(await sourceOf(this.files.slice(row, row + 1), this.check)));
    this.reviews.value = new Map(this.reviews.value).set(row, review);
    this.lastOpened = row;
    return review;
  }

  /** Brings the row of the last opened report up to date with what the reviewer did there. */
  async refresh() {
    const row = this.lastOpened ?? -1;
    const [review, file] = [this.reviews.value.get(row), this.files[row]];
    if (!review || !file) return;
    const part = await ask("row", review.source, file.name, review.work.value);
    this.parts.value = this.parts.value.with(row, part);
  }

  export(format: string) {
    download(`portfolio.${format}`, ask("exportMatrix", this.matrix.value, format));
  }
}
