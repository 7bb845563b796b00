import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useDesk } from "../desk/context";
import type { Span } from "../model";
import { selectedSpans } from "./selection";

/** Offers to make the selected words evidence for the open finding. */
export function EvidenceBar({ sheet }: { sheet: RefObject<HTMLElement | null> }) {
  const { review, attention } = useDesk();
  const [spans, setSpans] = useState<Span[]>([]);
  useEffect(() => {
    const follow = () => setSpans(sheet.current ? selectedSpans(sheet.current, review.contents.value.blocks) : []);
    const leave = (event: KeyboardEvent) =>
      event.key === "Escape" && attention.picking.value && attention.stopPicking();
    const listeners = new AbortController();
    document.addEventListener("selectionchange", follow, { signal: listeners.signal });
    document.addEventListener("keydown", leave, { signal: listeners.signal });
    return () => listeners.abort();
  }, [review, attention, sheet]);

  const subject = attention.subject.value;
  if (subject?.kind !== "finding" || (spans.length === 0 && !attention.picking.value)) return null;
  return (
    <div class="evidence-bar">
      {spans.length > 0 ? (
        <button
          type="button"
          class="button primary"
          // Pressing a button would otherwise clear the selection first.
          onPointerDown={(event) => event.preventDefault()}
          onClick={() => attention.addEvidence(spans)}
        >
          Use the selection as evidence for {subject.id}
        </button>
      ) : (
        <p role="status">Select the words for {subject.id}, or use a whole paragraph.</p>
      )}
      <button type="button" class="button quiet" onClick={() => attention.stopPicking()}>
        Cancel
      </button>
    </div>
  );
}
