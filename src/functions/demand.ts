import { demandTable } from "../cells/bookings/counted";
import { countLog } from "../cells/bookings/log";
import { type Definition, optional, required } from "./runtime/definition";

export const DEMAND: Definition = {
  parameters: [
    required("start"),
    required("end"),
    optional("period"),
    optional("type"),
    optional("turnaround"),
    optional("vehicle"),
    optional("invalid"),
  ],
  calculate: (args, memo = {}) => demandTable((memo.counted ??= countLog(args))),
};
