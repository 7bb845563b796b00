// The passages that the report and the reviewer point at, by block.

import type { Span } from "../model";
import type { Subject } from "../state/attention";
import type { Review } from "../state/review";
import type { IconName } from "../ui/Icon";
import { toneOf } from "../ui/StatusBadge";
import { STATUS_LABELS } from "../words";

export interface Mark {
  span: Span;
  subject: Subject;
  /** Its name in the margin. */
  tag: string;
  title: string;
  /** What the passage does for its subject. */
  relation: string;
  icon: IconName;
  tone: string;
  /** Shown only while its subject is open. */
  quiet?: boolean;
}

function allMarks(review: Review): Mark[] {
  const { requirements, flags, key_terms } = review.report;
  const findings = requirements.flatMap((finding): Mark[] => {
    const { id, title, evidence, nearest } = finding;
    const status = review.status(finding);
    const common = {
      subject: { kind: "finding", id },
      tag: id,
      title,
      icon: status,
      tone: toneOf(status, finding.mandatory),
    } as const;
    return [
      ...evidence.map(({ span }) => ({ ...common, span, relation: STATUS_LABELS[status] })),
      ...review.decision(id).evidence.map((span) => ({ ...common, span, relation: "Your evidence" })),
      ...(nearest ? [{ ...common, span: nearest.span, relation: "Closest passage", quiet: true }] : []),
    ];
  });
  const flagged = flags.flatMap(({ id, title, evidence }) =>
    evidence.map(
      ({ span }): Mark => ({
        span,
        subject: { kind: "flag", id },
        tag: "Flag",
        title,
        relation: "Red flag",
        icon: "flag",
        tone: "tone-flag",
      }),
    ),
  );
  const terms = key_terms.flatMap(({ id, title, evidence }) =>
    evidence.map(
      ({ span }): Mark => ({
        span,
        subject: { kind: "term", id },
        tag: "Term",
        title,
        relation: "Key term",
        icon: "term",
        tone: "tone-term",
        quiet: true,
      }),
    ),
  );
  return [...flagged, ...findings, ...terms];
}

export function marksByBlock(review: Review): Map<number, Mark[]> {
  const marks = new Map<number, Mark[]>();
  for (const mark of allMarks(review)) marks.set(mark.span.block, [...(marks.get(mark.span.block) ?? []), mark]);
  return marks;
}

/** One mark for each subject. */
export const distinct = (marks: Mark[]) => [
  ...new Map(marks.map((mark) => [`${mark.subject.kind} ${mark.subject.id}`, mark])).values(),
];

const GRAVEST_FIRST = [
  "tone-contradicted",
  "tone-flag",
  "tone-missing",
  "tone-partial",
  "tone-met",
  "tone-term",
  "tone-neutral",
];

export const gravestFirst = (marks: Mark[]) =>
  marks.toSorted((a, b) => GRAVEST_FIRST.indexOf(a.tone) - GRAVEST_FIRST.indexOf(b.tone));
