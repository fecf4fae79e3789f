import {
  RemoveColCommand,
  RemoveRowCommand,
  SheetInterceptorService,
} from "@univerjs/preset-sheets-core";
import { type Injector, type IRange, RANGE_TYPE } from "@univerjs/presets";

const LINES = new Map([
  [RemoveColCommand.id, RANGE_TYPE.COLUMN],
  [RemoveRowCommand.id, RANGE_TYPE.ROW],
]);

/** Univer takes a deleted column to end with its sheet, so a reference that goes further would not move. */
export function deleteWholeLines(injector: Injector): void {
  const interceptors = injector.get(SheetInterceptorService);
  const consequences = interceptors.onCommandExecute.bind(interceptors);
  interceptors.onCommandExecute = (command) => {
    const rangeType = LINES.get(command.id);
    if (rangeType === undefined) return consequences(command);
    const params = command.params as { range: IRange };
    return consequences({
      ...command,
      params: { ...params, range: { ...params.range, rangeType } },
    });
  };
}
