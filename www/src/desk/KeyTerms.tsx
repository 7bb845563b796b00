import { Icon } from "../ui/Icon";
import { place } from "../words";
import { useDesk } from "./context";

export function KeyTerms() {
  const { review, attention } = useDesk();
  return (
    <dl class="key-terms">
      {review.report.key_terms.map(({ id, title, value, evidence }) => {
        const subject = { kind: "term", id } as const;
        return (
          <div key={id} data-key-term={id} class={attention.isOn(subject) ? "open" : undefined}>
            <dt>{title}</dt>
            <dd>
              {value === null ? <span class="muted">Not stated</span> : <strong>{value}</strong>}
              {evidence.map((passage) => (
                <button
                  key={JSON.stringify(passage.span)}
                  type="button"
                  class="link place"
                  onClick={() => {
                    attention.open(subject);
                    attention.passage.value = { span: passage.span, follow: true };
                  }}
                >
                  <span class="clipped">{place(passage) || "Show in the text"}</span>
                  <Icon name="forward" />
                </button>
              ))}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
