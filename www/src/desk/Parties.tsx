import { useSignal } from "@preact/signals";
import { useState } from "preact/hooks";
import { NameFields } from "../intake/NameFields";
import { joinNames, splitNames } from "../text/names";
import { Dialog } from "../ui/Dialog";
import { Icon } from "../ui/Icon";
import { useDesk } from "./context";

function Correction({ onClose }: { onClose: () => void }) {
  const { review } = useDesk();
  const { controller, processor } = review.report.parties;
  const names = useSignal({ controller: joinNames(controller), processor: joinNames(processor) });
  const apply = (event: Event) => {
    event.preventDefault();
    review.recheck({ controller: splitNames(names.value.controller), processor: splitNames(names.value.processor) });
    onClose();
  };
  return (
    <Dialog title="Who are the parties?" onClose={onClose}>
      <form onSubmit={apply}>
        <NameFields names={names} />
        <div class="buttons">
          <button type="submit" class="button primary">
            Use these names
          </button>
          <button type="button" class="button quiet" onClick={onClose}>
            Cancel
          </button>
        </div>
      </form>
    </Dialog>
  );
}

function Party({ side, names: [first, ...rest] }: { side: string; names: string[] }) {
  const others = rest.filter((name) => name.toLowerCase() !== side.toLowerCase());
  return (
    <div>
      <dt>{side}</dt>
      <dd>
        {first ?? <span class="muted">Not named</span>}
        {others.length > 0 && <small> also {joinNames(others)}</small>}
      </dd>
    </div>
  );
}

export function Parties() {
  const { review } = useDesk();
  const { controller, processor } = review.report.parties;
  const [correcting, setCorrecting] = useState(false);
  return (
    <div class="parties">
      <dl>
        <Party side="Controller" names={controller} />
        <Party side="Processor" names={processor} />
      </dl>
      <button
        type="button"
        class="button small"
        aria-label="Swap the parties"
        onClick={() => review.recheck({ controller: processor, processor: controller })}
      >
        <Icon name="swap" />
        Swap
      </button>
      <button type="button" class="button small" aria-label="Correct the parties" onClick={() => setCorrecting(true)}>
        <Icon name="pen" />
        Correct
      </button>
      {correcting && <Correction onClose={() => setCorrecting(false)} />}
    </div>
  );
}
