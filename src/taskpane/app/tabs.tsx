import type { ComponentChildren, JSX } from "preact";

const TAB_NAMES = ["Charts", "Iteration log", "Inputs"] as const;
export type TabName = (typeof TAB_NAMES)[number];

interface TabsProps {
  /** A tab with nothing to show is left out. */
  readonly panels: Readonly<Record<TabName, ComponentChildren>>;
  readonly wanted: TabName;
  readonly onChoose: (tab: TabName) => void;
}

export function Tabs({ panels, wanted, onChoose }: TabsProps): JSX.Element {
  const names = TAB_NAMES.filter((name) => panels[name]);
  if (names.length === 1) return <div class="untabbed">{panels[names[0]]}</div>;
  const current = names.includes(wanted) ? wanted : names[0];
  const index = names.indexOf(current);
  const move = (event: KeyboardEvent): void => {
    const steps: Record<string, number> = {
      ArrowRight: index + 1,
      ArrowLeft: index - 1,
      Home: 0,
      End: -1,
    };
    if (!(event.key in steps)) return;
    event.preventDefault();
    const next = (steps[event.key] + names.length) % names.length;
    onChoose(names[next]);
    ((event.currentTarget as Element).children[next] as HTMLElement).focus();
  };
  return (
    <>
      <div class="tabs" role="tablist" onKeyDown={move}>
        {names.map((name, i) => (
          <button
            key={name}
            type="button"
            role="tab"
            id={`tab-${i}`}
            aria-selected={name === current}
            aria-controls="panel"
            tabIndex={name === current ? 0 : -1}
            onClick={() => onChoose(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div id="panel" role="tabpanel" aria-labelledby={`tab-${index}`}>
        {panels[current]}
      </div>
    </>
  );
}
