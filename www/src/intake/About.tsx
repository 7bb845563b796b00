import credits from "generated:credits";
import { useState } from "preact/hooks";
import { Dialog } from "../ui/Dialog";
import { Icon } from "../ui/Icon";

export function About() {
  const [open, setOpen] = useState(false);
  return (
    <footer class="colophon">
      <span>
        <Icon name="lock" /> Your documents never leave this computer.
      </span>
      <button type="button" class="link" onClick={() => setOpen(true)}>
        About and credits
      </button>
      {open && (
        <Dialog title="About dpa-check" onClose={() => setOpen(false)}>
          <p>
            dpa-check reads an agreement inside this page and compares each statement with the requirements. It builds
            on DERECHA, the method in “NLP-based Automated Compliance Checking of Data Processing Agreements against
            GDPR” by Amaral and others. It is free software under the MIT or Apache 2.0 licence.
          </p>
          {credits.map(({ title, text }) => (
            <details key={title} class="credit">
              <summary>{title}</summary>
              <pre>{text}</pre>
            </details>
          ))}
          <div class="buttons">
            <button type="button" class="button" onClick={() => setOpen(false)}>
              Close
            </button>
          </div>
        </Dialog>
      )}
    </footer>
  );
}
