import type { Steps } from "../../solver/decision/pace";

/** Desktop Excel restarts an add-in that is busy for five seconds, and the pane shares this thread. */
const SLICE_MILLISECONDS = 200;

/** Runs the steps, and lets other things run between them. Work that fits one slice gives no promise. */
export function inSlices<Result>(steps: Steps<Result>): Result | Promise<Result> {
  const deadline = Date.now() + SLICE_MILLISECONDS;
  do {
    const step = steps.next();
    if (step.done) return step.value;
  } while (Date.now() < deadline);
  return nextTurn().then(() => inSlices(steps));
}

/** A browser slows the timers of a hidden page to one a second or less, but not its messages. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel === "undefined") return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}
