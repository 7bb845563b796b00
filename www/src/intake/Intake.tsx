import { useEffect } from "preact/hooks";
import {
  checkFiles,
  checkText,
  editingClause,
  exampleFile,
  followEdit,
  names,
  pastedOnShow,
  text,
} from "../state/intake";
import { Icon } from "../ui/Icon";
import { NameFields } from "./NameFields";

const TYPING_PAUSE_MS = 250;

function ChooseFiles() {
  const choose = (input: HTMLInputElement) => {
    const files = [...(input.files ?? [])];
    // Otherwise choosing the same file again, perhaps after editing it, would do nothing.
    input.value = "";
    checkFiles(files);
  };
  return (
    <label class="file-button button">
      <Icon name="file" />
      Choose files
      <input type="file" multiple onChange={(event) => choose(event.currentTarget)} />
    </label>
  );
}

function StartOptions() {
  return (
    <>
      <button type="button" class="link example" onClick={() => checkFiles([exampleFile])}>
        Try an example
      </button>
      <details class="start-names">
        <summary>Name the parties (optional)</summary>
        <NameFields names={names} />
      </details>
    </>
  );
}

export function Intake({ starting }: { starting: boolean }) {
  useEffect(() => {
    const timer = setTimeout(followEdit, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text.value]);

  const submit = (event: Event) => {
    event.preventDefault();
    checkText();
  };
  const current = pastedOnShow.value?.text === text.value;

  return (
    <form class="intake" onSubmit={submit}>
      <div class="intake-text">
        <label for="agreement-text">Agreement text</label>
        {/* Spell checkers can send what is typed to their makers, and form history would store it. */}
        <textarea
          id="agreement-text"
          autocomplete="off"
          spellcheck={false}
          data-gramm="false"
          placeholder={
            starting
              ? "Paste an agreement or a single clause here, or drop files anywhere on this page.\nWord, PDF, OpenDocument, RTF, web pages, Markdown and plain text can be read."
              : "Paste an agreement or a clause"
          }
          value={text.value}
          onInput={(event) => (text.value = event.currentTarget.value)}
          onKeyDown={(event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && submit(event)}
        />
      </div>
      <button type="submit" class={starting || (text.value && !current) ? "button primary" : "button"}>
        Check
      </button>
      <ChooseFiles />
      {starting && <StartOptions />}
      {editingClause.value && (
        <p class="hint live-hint">
          {current ? "The result follows as you edit." : "The result below is for the text before your last edit."}
        </p>
      )}
    </form>
  );
}
