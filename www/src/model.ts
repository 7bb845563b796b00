// The JSON that the core gives the page. The Rust types of the same names document each field.

export type Status = "met" | "partial" | "missing" | "contradicted";
export type Verdict = "compliant" | "needs_review" | "not_compliant";
export type Scope = "agreement" | "clause";
export type Category = "metadata" | "processor_obligation" | "controller_right" | "controller_obligation";
export type Severity = "high" | "medium" | "caution";

/** A range of UTF-8 bytes in one block. */
export interface Span {
  block: number;
  start: number;
  end: number;
}

export interface Evidence {
  text: string;
  clause: string;
  lead_in?: string;
  file?: string;
  page?: number;
  span: Span;
  roles?: { role: string; text: string }[];
}

export interface Finding {
  id: string;
  title: string;
  article: string;
  category: Category;
  basis: "statute" | "house_rule" | "party_details" | "good_practice" | "own_duty";
  mandatory: boolean;
  summary: string;
  status: Status;
  score: number;
  confidence: number;
  evidence: Evidence[];
  found: string[];
  missing: string[];
  nearest: Evidence | null;
  reason: string | null;
  recommendation: string | null;
  suggested_clause: string;
}

export interface Flag {
  id: string;
  title: string;
  severity: Severity;
  article: string;
  why: string;
  ask: string;
  evidence: Evidence[];
}

export interface KeyTerm {
  id: string;
  title: string;
  value: string | null;
  hours: number | null;
  evidence: Evidence[];
}

export interface Parties {
  controller: string[];
  processor: string[];
}

export interface Options extends Parties {
  scope: Scope | null;
}

export interface PackInfo {
  id: string;
  title: string;
  version: string;
}

export interface Notice {
  id: string;
  message: string;
}

export interface Report {
  product_version: string;
  pack: PackInfo;
  files: { name: string; format: string; sha256: string }[];
  scope: Scope;
  verdict: Verdict;
  parties: Parties;
  requirements: Finding[];
  flags: Flag[];
  key_terms: KeyTerm[];
  notices: Notice[];
}

export type BlockKind =
  | { kind: "heading"; level: number }
  | { kind: "paragraph" | "footnote" }
  | { kind: "cell"; table: number; row: number; column: number; header: boolean };

export type Block = BlockKind & { label: string | null; depth: number; text: string; file: number };

export interface Decision {
  status: Status | null;
  note: string;
  evidence: Span[];
}

/** What the reviewer has done. */
export interface Work {
  decisions: Record<string, Decision>;
  threshold: number;
}

export interface Group {
  kind: string;
  title: string;
  explanation: string;
  folded: boolean;
  requirements: string[];
}

export interface Overview {
  scope: Scope;
  verdict: Verdict;
  headline: string;
  summary: string;
  reviewed: string | null;
  groups: Group[];
  statuses: Record<string, Status>;
  queue: string[];
  disclaimer: string;
}

export interface GlossaryEntry {
  term: string;
  article: string;
  definition: string;
  also: string[];
}

/** A checked agreement, as the desk shows it. */
export interface Contents extends Work {
  blocks: Block[];
  options: Options;
  report: Report;
  overview: Overview;
  /** The text of the pack that was applied, unless it is built in. */
  pack: string | null;
}

export interface PortfolioRow {
  name: string;
  error: string | null;
  verdict: Verdict | null;
  statuses: Record<string, Status>;
  reviewed_verdict: Verdict | null;
  reviewed_statuses: Record<string, Status>;
  flags: string[];
  key_terms: Record<string, { value: string; hours: number | null }>;
  notices: Notice[];
}

/** The core's `Portfolio`. */
export interface Matrix {
  requirements: { id: string; title: string; mandatory: boolean }[];
  flags: { id: string; title: string; severity: Severity }[];
  key_terms: { id: string; title: string }[];
  agreements: PortfolioRow[];
}

export type Trend = "worse" | "better" | "changed" | "reworded";

export interface Side {
  value: string;
  status: Status | null;
  missing: string[];
  evidence: Evidence[];
}

export interface Change {
  kind: "requirement" | "flag" | "key_term";
  id: string;
  title: string;
  trend: Trend;
  before: Side;
  after: Side;
}

export interface Comparison {
  summary: string;
  changes: Change[];
}
