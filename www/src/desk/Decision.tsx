import type { ComponentChildren } from "preact";
import type { Finding, Span, Status } from "../model";
import type { Review } from "../state/review";
import { sliceBytes } from "../text/offsets";
import { Choice } from "../ui/Choice";
import { Icon } from "../ui/Icon";
import { percent, STATUS_LABELS } from "../words";
import { useDesk } from "./context";

const STATUS_OPTIONS = Object.entries(STATUS_LABELS) as [Status, string][];

const wordsAt = (review: Review, span: Span) => sliceBytes(review.contents.value.blocks[span.block]?.text ?? "", span);

export function MachineAnswer({ finding }: { finding: Finding }) {
  return (
    <p class="machine">
      Automated answer: <strong>{STATUS_LABELS[finding.status].toLowerCase()}</strong> · match score{" "}
      {percent(finding.score)} · confidence {percent(finding.confidence)}
    </p>
  );
}

function ChosenPassages({ id }: { id: string }) {
  const { review, attention } = useDesk();
  const { evidence } = review.decision(id);
  return (
    <>
      {evidence.map((span) => (
        <figure class="passage" key={JSON.stringify(span)}>
          <blockquote>{wordsAt(review, span)}</blockquote>
          <figcaption>
            <button type="button" class="link" onClick={() => (attention.passage.value = { span, follow: true })}>
              Your evidence
            </button>
            <button
              type="button"
              class="link muted"
              onClick={() => review.decide(id, { evidence: evidence.filter((other) => other !== span) })}
            >
              Remove
            </button>
          </figcaption>
        </figure>
      ))}
    </>
  );
}

export function DecisionForm({ finding, children }: { finding: Finding; children: ComponentChildren }) {
  const { review, attention } = useDesk();
  const { id } = finding;
  const { status, note } = review.decision(id);
  const { picking } = attention;
  return (
    <div class="decision">
      <p class="part-title">Your decision</p>
      <div class="buttons">
        <Choice
          legend={`Your status for ${id}`}
          options={STATUS_OPTIONS}
          value={status}
          onChoose={(chosen) => review.decide(id, { status: chosen })}
        />
        <button
          type="button"
          class="button small"
          onClick={() => review.decide(id, { status: status ? null : finding.status })}
        >
          {status ? "Undo" : "Confirm"}
        </button>
      </div>
      <textarea
        aria-label={`Your note on ${id}`}
        placeholder="Add a note"
        rows={2}
        autocomplete="off"
        spellcheck={false}
        data-gramm="false"
        value={note}
        onInput={(event) => review.decide(id, { note: event.currentTarget.value })}
      />
      <ChosenPassages id={id} />
      <div class="buttons spread">
        <button
          type="button"
          class="link"
          id="pick-evidence"
          aria-pressed={picking.value}
          onClick={() => (picking.value = !picking.value)}
        >
          <Icon name="pen" />
          Choose a passage as evidence
        </button>
        {children}
      </div>
    </div>
  );
}

/** The decision as it is printed. */
export function DecisionRecord({ finding }: { finding: Finding }) {
  const { review } = useDesk();
  const { status, note, evidence } = review.decision(finding.id);
  if (!status && !note && evidence.length === 0) return null;
  return (
    <div class="decision-record">
      <p class="part-title">The reviewer{status && `: ${STATUS_LABELS[status]}`}</p>
      {note && <p>{note}</p>}
      {evidence.map((span) => (
        <blockquote key={JSON.stringify(span)}>{wordsAt(review, span)}</blockquote>
      ))}
    </div>
  );
}
