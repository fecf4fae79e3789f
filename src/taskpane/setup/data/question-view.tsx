import type { JSX } from "preact";
import { useId } from "preact/hooks";
import { BadRowList } from "../../subjects/log/parts";
import type { Option, Question } from "./interview";

interface QuestionProps {
  readonly question: Question;
  readonly chosen: Option | undefined;
  readonly onChoose: (option: Option) => void;
}

export function QuestionView({
  question: { text, note, options, badRows },
  chosen,
  onChoose,
}: QuestionProps): JSX.Element {
  const name = useId();
  return (
    <fieldset class={chosen ? "question" : "question open"}>
      <legend>{text}</legend>
      {note && <p class="hint">{note}</p>}
      {options.map((option) => (
        <label key={option.text} class="tick">
          <input
            type="radio"
            name={name}
            checked={option === chosen}
            onChange={() => onChoose(option)}
          />
          <span>
            {option.text}
            {option.note && <span class="hint">{option.note}</span>}
          </span>
        </label>
      ))}
      {badRows && (
        <details class="more" open={!chosen?.part.skip}>
          <summary>See the rows</summary>
          <BadRowList rows={badRows} />
        </details>
      )}
    </fieldset>
  );
}
