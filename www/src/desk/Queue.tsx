import { Icon } from "../ui/Icon";
import { percent } from "../words";
import { useDesk } from "./context";
import { FindingCard } from "./FindingCard";
import { useSettled } from "./useSettled";

export function Queue() {
  const { review, attention } = useDesk();
  const { threshold } = review.work.value;
  const waiting = review.overview.value.queue;
  const queue = useSettled(waiting);
  const adjust = (value: number) => {
    attention.open(undefined);
    review.revise({ threshold: value / 100 });
  };

  const nextButton = (id: string) => {
    const after = queue.slice(queue.indexOf(id) + 1);
    const next = [...after, ...queue].find((other) => other !== id && waiting.includes(other));
    const go = () => {
      attention.open(next === undefined ? undefined : { kind: "finding", id: next }, true);
      if (next === undefined) document.getElementById("tab-queue")?.focus();
    };
    return (
      <button type="button" class="button small primary" onClick={go}>
        {next === undefined ? "Done" : "Next"}
        <Icon name={next === undefined ? "met" : "forward"} />
      </button>
    );
  };

  return (
    <>
      <label class="threshold">
        <span>
          Ask me where the confidence is below <strong>{percent(threshold)}</strong>
        </span>
        <input
          type="range"
          min={0}
          max={100}
          step={5}
          value={Math.round(threshold * 100)}
          onInput={(event) => adjust(event.currentTarget.valueAsNumber)}
        />
      </label>
      {queue.length === 0 ? (
        <p class="empty">No result below this confidence is waiting for you. Raise it to look at more.</p>
      ) : (
        <div class="cards">
          {queue
            .flatMap((id) => review.findings.value.get(id) ?? [])
            .map((finding) => (
              <FindingCard key={finding.id} finding={finding} list="queue">
                {nextButton(finding.id)}
              </FindingCard>
            ))}
        </div>
      )}
    </>
  );
}
