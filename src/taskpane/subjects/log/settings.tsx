import type { JSX } from "preact";
import { dateName } from "../../../cells/date-names";
import { isSerialDate } from "../../../cells/demand/patterns";
import { LabelledBlock, Value } from "../../../cells/labelled-block";
import type { Setting } from "../../../cells/read/settings";
import { Facts, Section } from "../../views/parts";

export function SettingsList({ block }: { readonly block: LabelledBlock<Setting> }): JSX.Element {
  const shown = ({ label, cell, text }: Value): string =>
    (label === "From" || label === "To") && typeof cell === "number" && isSerialDate(cell)
      ? dateName(cell)
      : text;
  return (
    <Section title="Settings">
      <Facts rows={block.rows.map(({ label, values }) => [label, values.map(shown).join(", ")])} />
    </Section>
  );
}
