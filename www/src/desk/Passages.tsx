import { useState } from "preact/hooks";
import type { Evidence } from "../model";
import { Icon } from "../ui/Icon";
import { count, place } from "../words";
import { useDesk } from "./context";

/** The semantic roles, in a lawyer's words. */
const ROLE_LABELS: Record<string, string> = {
  actor: "Who",
  action: "Does",
  object: "What",
  beneficiary: "For whom",
  condition: "On what condition",
  constraint: "How",
  time: "When",
  reason: "Why",
  situation: "In what event",
  reference: "Under",
};

export function Quotation({ passage }: { passage: Evidence }) {
  return (
    <blockquote>
      {passage.lead_in && <span class="lead-in">{passage.lead_in} … </span>}
      {passage.text}
    </blockquote>
  );
}

function Passage({ passage, hidden }: { passage: Evidence; hidden: boolean }) {
  const { attention } = useDesk();
  const [parsed, setParsed] = useState(false);
  const { span, roles } = passage;
  return (
    <figure class="passage" hidden={hidden}>
      <Quotation passage={passage} />
      {parsed && (
        <dl class="roles">
          {roles?.map(({ role, text }) => (
            <div key={role + text}>
              <dt>
                {ROLE_LABELS[role]} <small>{role}</small>
              </dt>
              <dd>{text}</dd>
            </div>
          ))}
        </dl>
      )}
      <figcaption>
        <button type="button" class="link place" onClick={() => (attention.passage.value = { span, follow: true })}>
          <span class="clipped">{place(passage) || "Show in the text"}</span>
          <Icon name="forward" />
        </button>
        {roles && (
          <button type="button" class="link muted" aria-expanded={parsed} onClick={() => setParsed(!parsed)}>
            How it was read
          </button>
        )}
      </figcaption>
    </figure>
  );
}

/** The best passage, and the others on demand. */
export function Passages({ passages }: { passages: Evidence[] }) {
  const [all, setAll] = useState(false);
  return (
    <>
      {passages.map((passage, index) => (
        <Passage key={JSON.stringify(passage.span)} passage={passage} hidden={index > 0 && !all} />
      ))}
      {passages.length > 1 && (
        <button type="button" class="link" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? "Show only the first passage" : `Show ${count(passages.length - 1, "more passage")}`}
        </button>
      )}
    </>
  );
}
