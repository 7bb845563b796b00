import type { Signal } from "@preact/signals";

const SIDES = [
  ["controller", "Controller", "decides why the data is processed"],
  ["processor", "Processor", "processes it on the controller’s behalf"],
] as const;

export function NameFields({ names }: { names: Signal<{ controller: string; processor: string }> }) {
  return (
    <div class="name-fields">
      {SIDES.map(([side, label, hint]) => (
        <label key={side} class="field">
          <span>
            {label} <small>{hint}</small>
          </span>
          <input
            type="text"
            autocomplete="off"
            spellcheck={false}
            value={names.value[side]}
            onInput={(event) => (names.value = { ...names.value, [side]: event.currentTarget.value })}
          />
        </label>
      ))}
      <p class="hint">Separate a party’s names with semicolons. Leave a field empty to have the names detected.</p>
    </div>
  );
}
