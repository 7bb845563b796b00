import { builtInPacks, chooseRules, rules } from "../state/intake";
import { Menu, MenuItem } from "../ui/Menu";
import { pickFile } from "../ui/pickFile";

export function RulesMenu() {
  const { choice, title } = rules.value;
  const builtIn = builtInPacks.value.find(({ id }) => "builtIn" in choice && choice.builtIn === id);
  const label = (
    <span class="clipped">
      <span class="muted">Rules:</span> {builtIn?.title ?? title}
    </span>
  );
  return (
    <Menu class="button quiet" label={label}>
      {builtInPacks.value.map((pack) => (
        <MenuItem
          key={pack.id}
          title={pack.title}
          hint={`Built in, version ${pack.version}`}
          current={pack === builtIn}
          onChoose={() => chooseRules({ builtIn: pack.id })}
        />
      ))}
      <MenuItem
        title="Your own rules…"
        hint="Load a house playbook from a .toml file"
        onChoose={() => pickFile(chooseRules, ".toml")}
      />
    </Menu>
  );
}
