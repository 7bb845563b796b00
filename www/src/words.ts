// The page's names for the core's values.

import type { Category, Evidence, Severity, Status, Verdict } from "./model";

export const STATUS_LABELS: Record<Status, string> = {
  met: "Met",
  partial: "Partly met",
  missing: "Missing",
  contradicted: "Contradicted",
};

export const STATUSES = Object.keys(STATUS_LABELS) as Status[];

export const VERDICT_LABELS: Record<Verdict, string> = {
  compliant: "Compliant",
  needs_review: "Needs review",
  not_compliant: "Not compliant",
};

export const CATEGORY_LABELS: Record<Category, string> = {
  metadata: "Parties and processing details",
  processor_obligation: "Processor’s duties",
  controller_right: "Controller’s rights",
  controller_obligation: "Controller’s duties",
};

export const SEVERITY_LABELS: Record<Severity, string> = { high: "High", medium: "Medium", caution: "Caution" };

export const SEVERITIES = Object.keys(SEVERITY_LABELS) as Severity[];

export const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? "" : "s"}`;

export const percent = (fraction: number) => `${Math.round(fraction * 100)}%`;

/** "Clause 6.2 · page 3 · annex.pdf". */
export function place({ clause, page, file }: Evidence): string {
  const numbered = /^[\d(]/.test(clause) ? `Clause ${clause}` : clause;
  return [numbered, page && `page ${page}`, file].filter(Boolean).join(" · ");
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));
