import type { JSX } from "preact";
import type { Note } from "../../cells/problem";
import type { Reading } from "../analysis/analysis";
import { capital, number } from "../text/format";
import { Facts, PlaceLink, Section } from "../views/parts";

export function WhatWasRead({ reading }: { readonly reading: Reading }): JSX.Element {
  const { counts } = reading.notebook;
  return (
    <Section title="What was read">
      <Facts
        rows={[
          [`${capital(reading.timeline.unit)}s`, number(reading.periods)],
          ["Zeros among the demand", number(reading.zeros)],
          ["Headings and labels", number(counts.label)],
          counts.leftOut > 0 && ["Rows and columns left out", number(counts.leftOut)],
          counts.skipped > 0 && ["Other text skipped", number(counts.skipped)],
          counts.converted > 0 && ["Text read as numbers", number(counts.converted)],
        ]}
      />
      <Notes reading={reading} kind="leftOut" />
      <Notes reading={reading} kind="skipped" />
      <Notes reading={reading} kind="converted" />
    </Section>
  );
}

function Notes({
  reading,
  kind,
}: {
  readonly reading: Reading;
  readonly kind: Note["kind"];
}): JSX.Element | null {
  const notes = reading.notebook.notes.filter((note) => note.kind === kind);
  const unlisted = reading.notebook.counts[kind] - notes.length;
  if (notes.length === 0) return null;
  return (
    <ul class="notes">
      {notes.map((note, i) => (
        <li key={i}>
          <PlaceLink place={note} suffix=": " />
          {note.line ? `This ${note.line} was left out: ${note.text}.` : note.text}
        </li>
      ))}
      {unlisted > 0 && <li>And {number(unlisted)} more.</li>}
    </ul>
  );
}
