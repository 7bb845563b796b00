import { useState } from "preact/hooks";
import { showProblem } from "../state/problem";
import { Icon } from "./Icon";

/** A page served over plain HTTP, as on many intranets, has no `navigator.clipboard`. */
function copyByCommand(text: string): boolean {
  const fill = (event: ClipboardEvent) => {
    event.clipboardData?.setData("text/plain", text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const copied = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return copied;
}

export function CopyButton({ text, label }: { text: string; label: string }) {
  const [copied, setCopied] = useState(false);
  const copy = async () => {
    try {
      if (!copyByCommand(text)) await navigator.clipboard.writeText(text);
      setCopied(true);
      setTimeout(() => setCopied(false), 2000);
    } catch {
      showProblem("This browser did not allow copying. Select the words and copy them yourself.");
    }
  };
  return (
    <button type="button" class="button small" aria-live="polite" onClick={copy}>
      <Icon name={copied ? "met" : "copy"} />
      {copied ? "Copied" : label}
    </button>
  );
}
