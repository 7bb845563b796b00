import { useState } from "preact/hooks";
import type { GlossaryEntry } from "../model";
import { useDesk } from "./context";

/** A paragraph whose glossary terms unfold their definition under it. */
export function Explained({ text }: { text: string }) {
  const findTerms = useDesk().review.findTerms.value;
  const [shown, setShown] = useState<GlossaryEntry>();
  return (
    <div>
      <p>
        {findTerms(text).map(({ text: piece, entry, stop }) =>
          entry ? (
            <span key={entry.term} class="unbroken">
              <button
                type="button"
                class="term"
                aria-expanded={entry === shown}
                onClick={() => setShown(entry === shown ? undefined : entry)}
              >
                {piece}
              </button>
              {stop}
            </span>
          ) : (
            piece
          ),
        )}
      </p>
      {shown && (
        <p class="definition" role="note">
          <dfn>{shown.term}</dfn> {shown.definition} <span class="muted">{shown.article}</span>
        </p>
      )}
    </div>
  );
}
