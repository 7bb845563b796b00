import { signal } from "@preact/signals";
import { ask } from "../engine/client";
import type { Comparison } from "../model";
import { download, stemOf } from "./download";
import type { Review } from "./review";

type Drafts = [earlier: Review, later: Review];

async function compare([earlier, later]: Drafts) {
  const json = await ask("compare", earlier.source, later.source, "json");
  const comparison: Comparison = JSON.parse(new TextDecoder().decode(json));
  return { drafts: [earlier, later] as Drafts, comparison };
}

/** Two drafts of one agreement, and what changed between them. */
export class Versions {
  readonly state;

  private constructor(state: Awaited<ReturnType<typeof compare>>) {
    this.state = signal(state);
  }

  static async of(drafts: Drafts): Promise<Versions> {
    return new Versions(await compare(drafts));
  }

  /** Compares again, since the parties of a draft may have been corrected in its report. */
  async refresh() {
    this.state.value = await compare(this.state.value.drafts);
  }

  async swap() {
    const [earlier, later] = this.state.value.drafts;
    this.state.value = await compare([later, earlier]);
  }

  export(format: string) {
    const [earlier, later] = this.state.value.drafts;
    const name = `${stemOf(later.report.files[0]?.name)} (changes).${format}`;
    download(name, ask("compare", earlier.source, later.source, format));
  }
}
