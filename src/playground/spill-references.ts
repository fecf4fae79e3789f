// Univer parses `A1#`, but answers #VALUE!. This gives it Excel's meaning.
import {
  type BaseReferenceObject,
  ErrorType,
  ErrorValueObject,
  FormulaExecuteStageType,
  type FunctionVariantType,
  IFormulaRuntimeService,
  Lexer,
  SuffixNodeFactory,
} from "@univerjs/preset-sheets-core";
import type { Injector, IRange } from "@univerjs/presets";
import { respellSpills } from "./files/formulas";

const FINDING_DEPENDENCIES = [
  FormulaExecuteStageType.START_DEPENDENCY,
  FormulaExecuteStageType.START_DEPENDENCY_ARRAY_FORMULA,
];

export function enableSpillReferences(injector: Injector): void {
  // Without brackets, Univer misses a `#` that ends a formula, and reads `-A1#` as `(-A1)#`.
  const lexer = injector.get(Lexer);
  const parse = lexer.treeBuilder.bind(lexer);
  lexer.treeBuilder = (formula, ...rest) =>
    parse(
      respellSpills(formula, (anchor) => `(${anchor}#)`),
      ...rest,
    );

  const runtime = injector.get(IFormulaRuntimeService);
  const factory = injector.get(SuffixNodeFactory);
  const create = factory.checkAndCreateNodeType.bind(factory);
  factory.checkAndCreateNodeType = (token) => {
    const node = create(token);
    if (node?.getToken() === "#") {
      node.execute = () => {
        const isScan = FINDING_DEPENDENCIES.includes(runtime.getFormulaExecuteStage());
        node.setValue(resolve(node.getChildren()[0]?.getValue() ?? undefined, isScan));
      };
    }
    return node;
  };
}

/** Univer finds what a formula depends on by running its references, so a scan must get one even from a failed anchor. */
function resolve(operand: FunctionVariantType | undefined, isScan: boolean): FunctionVariantType {
  if (operand?.isError()) return operand;
  const anchor = operand as BaseReferenceObject | undefined;
  if (!anchor?.isReferenceObject() || !anchor.isCell())
    return ErrorValueObject.create(ErrorType.REF);

  const { startRow: row, startColumn: column } = anchor.getRangePosition();
  const first = anchor.getFirstCell();
  const spill = spillOf(anchor, row, column);
  // An array may begin with an error. Only one that was blocked has no more cells.
  if (spill && first.getValue() !== ErrorType.SPILL) {
    // A union is the public way to a range that reads the same sheet and results.
    const range = anchor.unionBy(anchor) as BaseReferenceObject;
    range.setRangeData({ ...spill });
    return range;
  }
  if (isScan) return anchor;
  if (first.isError()) return first;
  const cell = anchor.getCurrentActiveSheetData()?.cellData.getValue(row, column);
  return cell?.f || cell?.si ? anchor : ErrorValueObject.create(ErrorType.REF);
}

/** From this calculation if it has reached the anchor, or else from the last. */
function spillOf(anchor: BaseReferenceObject, row: number, column: number): IRange | undefined {
  const result = anchor.getCurrentRuntimeSheetData()?.getValue(row, column);
  const isCalculated = result && !result.f && !result.si;
  const spills = isCalculated
    ? anchor.getCurrentRuntimeActiveArrayFormulaRange()
    : anchor.getCurrentActiveArrayFormulaRange();
  return spills?.[row]?.[column] ?? undefined;
}
