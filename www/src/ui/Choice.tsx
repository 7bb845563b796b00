import { useId } from "preact/hooks";

interface Props<Value> {
  legend: string;
  options: [value: Value, label: string][];
  value: Value | null;
  onChoose: (value: Value) => void;
}

/** Radio buttons, drawn side by side. */
export function Choice<Value extends string>({ legend, options, value, onChoose }: Props<Value>) {
  const name = useId();
  return (
    <fieldset class="choice">
      <legend class="visually-hidden">{legend}</legend>
      {options.map(([option, label]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChoose(option)} />
          <span>{label}</span>
        </label>
      ))}
    </fieldset>
  );
}
