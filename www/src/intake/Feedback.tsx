import { stage } from "../engine/client";
import { goBack } from "../state/intake";
import { problem } from "../state/problem";
import { running, setAside, view } from "../state/view";
import { Icon } from "../ui/Icon";

const scrollIntoSight = (element: HTMLElement | null) => element?.scrollIntoView({ block: "nearest" });

function Progress({ label, cancel }: { label: string; cancel: () => void }) {
  return (
    <div class="progress delayed">
      <p role="status">
        {stage.value === "reading" ? "Reading" : "Checking"} {label}…
      </p>
      <progress aria-label="Progress" />
      <button type="button" class="button" onClick={cancel}>
        Cancel
      </button>
    </div>
  );
}

export function Feedback() {
  return (
    <div class="feedback">
      {problem.value && (
        <div class="alert" key={problem.value} ref={scrollIntoSight}>
          <Icon name="warning" />
          <p role="alert">{problem.value}</p>
          <button type="button" class="link" onClick={() => (problem.value = undefined)}>
            Dismiss
          </button>
        </div>
      )}
      {running.value && <Progress {...running.value} />}
      {setAside.value && view.value && !running.value && (
        <button type="button" class="link" onClick={goBack}>
          <Icon name="back" />
          Back to the previous result
        </button>
      )}
    </div>
  );
}
