import type { JSX } from "preact";
import type { Warning } from "../analysis/warning";
import { plural } from "../text/format";
import { CellLink, Message, PlaceLink } from "./parts";

/** More than this would push everything else out of sight. */
const MOST_SHOWN = 6;

export function Warnings({ warnings }: { readonly warnings: readonly Warning[] }): JSX.Element {
  const messages = warnings.map(({ cell, place, text, formula }, i) => (
    <Message key={i} tone="warning">
      {cell ? <CellLink cell={cell} suffix=": " /> : <PlaceLink place={place} suffix=": " />}
      {text}
      {formula && <code>{formula}</code>}
    </Message>
  ));
  return (
    <>
      {messages.slice(0, MOST_SHOWN)}
      {messages.length > MOST_SHOWN && (
        <details class="more">
          <summary>{plural(messages.length - MOST_SHOWN, "more warning")}</summary>
          {messages.slice(MOST_SHOWN)}
        </details>
      )}
    </>
  );
}
