// The entry point of functions.js. It runs at top level, before Excel's first call.
import { type FunctionName, FUNCTIONS } from "../index";
import { argumentNames } from "./definition";
import { respond } from "./respond";

for (const name of Object.keys(FUNCTIONS) as FunctionName[]) {
  const { length } = FUNCTIONS[name].parameters;
  const repeats = FUNCTIONS[name].parameters[length - 1].repeating;
  CustomFunctions.associate(name, (...values: unknown[]) => {
    // A repeating parameter arrives as one array of ranges.
    const last = values[length - 1];
    const given =
      repeats && Array.isArray(last)
        ? [...values.slice(0, length - 1), ...(last as unknown[])]
        : values.slice(0, length);
    const args: Record<string, unknown> = {};
    argumentNames(FUNCTIONS[name], given.length).forEach(
      (argument, i) => (args[argument] = given[i]),
    );
    return respond(name, args, values[length] as CustomFunctions.Invocation | undefined);
  });
}
