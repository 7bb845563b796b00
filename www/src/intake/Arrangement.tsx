import { arrange, type Arrangement as Kind, several } from "../state/intake";
import { mayDiscard, opened } from "../state/view";
import { Choice } from "../ui/Choice";

/** Lets the user say what several files are to one another. */
export function Arrangement() {
  if (!several.value || opened.value) return null;
  const { files, arrangement, options } = several.value;
  const kinds: [Kind, string][] = [
    ["together", "One agreement with annexes"],
    ["portfolio", "Separate agreements"],
  ];
  if (files.length === 2) kinds.push(["versions", "Two versions"]);
  const choose = async (kind: Kind) => {
    if (await mayDiscard()) arrange(files, kind, options);
    // Drawing again puts the radio button back.
    else several.value = { files, arrangement, options };
  };
  const legend = `These ${files.length} files are`;
  return (
    <div class="arrangement">
      <span aria-hidden="true">{legend}</span>
      <Choice legend={legend} options={kinds} value={arrangement} onChoose={choose} />
    </div>
  );
}
