import { asTyped, type Decimal } from "../exact/decimal";
import type { MixModel } from "../mix/offers";
import type { Breakdown, Side } from "../model";
import { extentOf } from "../paper/levels";
import type { TypeRates } from "./costs";

/** Converted rates are rounded, so a vehicle whose saving and cost agree to nine digits saves nothing. */
const TIE = 1e-9;

/** Some vehicles hired from one period, counted from 0. The cost is for them all, without running. */
export interface DatedHire {
  readonly start: number;
  readonly length: number;
  readonly vehicles: number;
  readonly cost: number;
}

/** What meeting demand takes, over all periods. */
export interface Usage {
  /** Vehicle-periods of work for owned vehicles. */
  readonly inUse: number;
  /** Those that they could meet, which is more if a long hire takes some of their work. */
  readonly covered: number;
  readonly hiring: number;
  /** The periods in which they fall short. */
  readonly hiringPeriods: number;
}

export interface TypeInputs {
  /** After growth. */
  readonly demand: Float64Array;
  readonly rates: TypeRates;
  readonly availability: number;
  /** How many years the periods make. */
  readonly years: number;
}

/** What a year costs with each size of fleet, for one type. Subclasses say how the rest is hired. */
export abstract class TypeModel implements MixModel {
  readonly periods: number;
  readonly totalDemand: number;
  readonly peakFleet: number;
  readonly saturation: number;
  readonly magnitude: number;
  /** What one vehicle costs to own over all the periods. */
  protected readonly owning: number;

  constructor(readonly inputs: TypeInputs) {
    const { demand, rates, availability, years } = inputs;
    this.periods = demand.length;
    this.totalDemand = demand.reduce((sum, value) => sum + value, 0);
    this.peakFleet = this.saturation = Math.ceil(asTyped(extentOf(demand).high / availability));
    this.owning = demand.length * rates.cf;
    this.magnitude = ((rates.cv + rates.card[0].price) * this.totalDemand) / years;
  }

  /** Over all periods, as are the two below. */
  abstract exactStep(size: number): Decimal;
  protected abstract wholeStep(size: number): number;
  protected abstract wholeSlope(size: number, side: Side): number;
  protected abstract usage(size: number): Usage;
  abstract hires(size: number): DatedHire[];

  at(size: number): number {
    return this.breakdown(size).total;
  }

  step(size: number): number {
    return this.yearly(this.wholeStep(size));
  }

  slope(size: number, side: Side): number {
    return this.yearly(this.wholeSlope(size, side));
  }

  breakdown(size: number): Breakdown {
    const { rates, years } = this.inputs;
    const { inUse, covered, hiring: hired, hiringPeriods } = this.usage(size);
    const fixed = (this.owning * size) / years;
    const variable = (rates.cv * (rates.hiredPayRunning ? this.totalDemand : inUse)) / years;
    const hiring = hired / years;
    const utilisation = size > 0 ? covered / (this.periods * size) : undefined;
    return {
      fixed,
      variable,
      hiring,
      total: fixed + variable + hiring,
      utilisation,
      hiringPeriods,
    };
  }

  /** The vehicles that are fit to work. */
  supply(size: number): number {
    return asTyped(this.inputs.availability * size);
  }

  /** The vehicle-periods of demand that owned vehicles could meet. */
  covered(size: number): number {
    return this.usage(size).covered;
  }

  private yearly(change: number): number {
    return Math.abs(change) <= TIE * this.owning ? 0 : change / this.inputs.years;
  }
}
