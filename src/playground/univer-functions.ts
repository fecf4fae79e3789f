import {
  ArrayValueObject,
  AsyncObject,
  BaseFunction,
  type BaseValueObject,
  type ErrorType,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/preset-sheets-core";
import type { Injector } from "@univerjs/presets";
import { errorValue } from "../cells/range";
import { cellName } from "../taskpane/workbook/addresses";
import { type BuiltFunction, FunctionError } from "./runtime";

/** As in Excel. */
const MOST_ARGUMENTS = 255;

/** Univer's simpler `registerFunction` turns blanks into zeros, which would change answers. */
class FleetFunction extends BaseFunction {
  override needsSheetsInfo = true;

  constructor(private readonly built: BuiltFunction) {
    super(`FLEET.${built.name}`);
    this.minParams = built.parameters.filter(({ optional }) => !optional).length;
    this.maxParams = built.parameters.at(-1)?.repeating ? MOST_ARGUMENTS : built.parameters.length;
  }

  override isAsync(): boolean {
    return this.built.id === "DECIDE";
  }

  override calculate(...given: BaseValueObject[]): BaseValueObject | AsyncObject {
    // One exception would stop all of Univer's later calculation.
    try {
      const args = this.built.parameters.map(({ repeating }, i) =>
        repeating ? given.slice(i).map(toMatrix) : given[i] ? toMatrix(given[i]) : null,
      );
      const sheet = this.getSheetsInfo().sheetNameMap[this.subUnitId ?? ""];
      const result = this.built.call(...args, { address: `${sheet}!${cellName(this)}` });
      return result instanceof Promise
        ? new AsyncObject(result.then(toResult, toFailure))
        : toResult(result);
    } catch (error) {
      return toFailure(error);
    }
  }
}

function toResult(result: unknown[][]): BaseValueObject {
  const values = result.map((row) => row.map(toValue));
  if (values.length === 1 && values[0].length === 1) return values[0][0];
  return ArrayValueObject.create({
    calculateValueList: values,
    rowCount: values.length,
    columnCount: values[0].length,
    unitId: "",
    sheetId: "",
    row: -1,
    column: -1,
  });
}

function toFailure(error: unknown): BaseValueObject {
  return toValue(error instanceof FunctionError ? error : new FunctionError("#VALUE!"));
}

function toMatrix(argument: BaseValueObject): unknown[][] {
  if (!(argument instanceof ArrayValueObject)) return [[toCell(argument)]];
  return Array.from({ length: argument.getRowCount() }, (_, row) =>
    Array.from({ length: argument.getColumnCount() }, (_, column) =>
      toCell(argument.get(row, column) ?? undefined),
    ),
  );
}

function toCell(value: BaseValueObject | undefined): unknown {
  if (!value || value.isNull()) return null;
  if (value.isError()) return errorValue(value.getValue());
  return value.isBoolean() ? Boolean(value.getValue()) : value.getValue();
}

function toValue(cell: unknown): BaseValueObject {
  if (cell instanceof FunctionError) return ErrorValueObject.create(cell.code as ErrorType);
  return typeof cell === "number"
    ? NumberValueObject.create(cell)
    : StringValueObject.create(cell as string);
}

export function registerFunctions(injector: Injector, functions: readonly BuiltFunction[]): void {
  injector
    .get(IFunctionService)
    .registerExecutors(...functions.map((built) => new FleetFunction(built)));
  injector.get(IDescriptionService).registerDescriptions(
    functions.map(({ name, description, parameters }) => ({
      functionName: `FLEET.${name}`,
      functionType: FunctionType.User,
      description,
      abstract: description,
      functionParameter: parameters.map((parameter) => ({
        name: parameter.name,
        detail: parameter.description,
        example: parameter.name,
        require: parameter.optional ? 0 : 1,
        repeat: parameter.repeating ? 1 : 0,
      })),
    })),
  );
}
