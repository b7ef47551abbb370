// LandGEM, the US EPA's first-order decay model. Each year's waste is split into ten equal parts, a tenth of a year
// apart in age, and yields from the next year on: methane = Σ k·l0·(tonnes/10)·e^(−k·age).
import { InputError, type Series, sum, validate } from "@kilter/scenario";
import { type Landfill, landfillSchema, type Supply } from "./schema.js";

const PARTS = 10;
const HOURS_A_YEAR = 8760;
const YEARS_AFTER_CLOSING = 30;
const MOST_YEARS = 20_000;

export const DEFAULT_METHANE_SHARE = 50;

export interface LandfillYear {
  readonly year: number;
  /** The methane that the waste gives off in the year, m³. */
  readonly methane: number;
  /** The gas collected, m³/h. */
  readonly gasPerHour: number;
}

export interface ForecastOptions {
  /** Default: the first year with waste. */
  readonly from?: number;
  /** Default: 30 years after the last with waste, or the landfill's `year` if that is later. */
  readonly to?: number;
}

/** A landfill's gas, year by year. */
export function forecastLandfill(
  input: Omit<Landfill, "year"> & { readonly year?: number },
  options: ForecastOptions = {},
): LandfillYear[] {
  const landfill = validate(input, landfillSchema.partial({ year: true }), []);
  const years = landfill.waste.map(({ year }) => year).sort((a, b) => a - b);
  const { from = years[0], to = Math.max(years[years.length - 1] + YEARS_AFTER_CLOSING, landfill.year ?? 0) } = options;
  if (!(Number.isInteger(from) && Number.isInteger(to) && from <= to && to - from <= MOST_YEARS))
    throw new InputError(`from and to must be whole years in order, not ${from} and ${to}`);
  return Array.from({ length: to - from + 1 }, (_, elapsed) => landfillIn({ ...landfill, year: from + elapsed }));
}

export function landfillIn(landfill: Landfill): LandfillYear {
  const { waste, k, l0, year, methaneShare = DEFAULT_METHANE_SHARE, collection = 100 } = landfill;
  const spread = sum(Array.from({ length: PARTS }, (_, part) => Math.exp((-k * part) / PARTS))) / PARTS;
  const earlier = waste.filter((tipped) => tipped.year < year);
  const methane =
    k * l0 * spread * sum(earlier.map((tipped) => tipped.tonnes * Math.exp(-k * (year - tipped.year - 1))));
  return { year, methane, gasPerHour: (methane * collection) / methaneShare / HOURS_A_YEAR };
}

export function productionOf({ production = 0, landfill }: Supply): Series {
  return landfill ? landfillIn(landfill).gasPerHour : production;
}
