// Stands in for the part of office.js that the built functions.js talks to.

export interface FunctionMetadata {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly {
    name: string;
    description: string;
    optional?: boolean;
    repeating?: boolean;
  }[];
}

export interface BuiltFunction extends FunctionMetadata {
  readonly call: (...args: unknown[]) => unknown[][] | Promise<unknown[][]>;
}

export class FunctionError {
  constructor(
    readonly code: string,
    readonly message?: string,
  ) {}
}

/** The build's stamp on this script's address, which keeps a cache from mixing two builds. */
export const STAMP = new URL((document.currentScript as HTMLScriptElement).src).search;

/** Loads the very files that Excel would. */
export async function loadBuiltFunctions(): Promise<BuiltFunction[]> {
  const calls = new Map<string, BuiltFunction["call"]>();
  Object.assign(globalThis, {
    CustomFunctions: { Error: FunctionError, associate: calls.set.bind(calls) },
  });
  await new Promise((onload, onerror) => {
    document.head.append(
      Object.assign(document.createElement("script"), {
        src: `functions.js${STAMP}`,
        onload,
        onerror,
      }),
    );
  });
  const metadata = (await (await fetch(`functions.json${STAMP}`)).json()) as {
    functions: FunctionMetadata[];
  };
  return metadata.functions.map((one) => ({
    ...one,
    call: calls.get(one.id) as BuiltFunction["call"],
  }));
}
