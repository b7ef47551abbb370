import { expect, test } from "vitest";
import { counting, ENGINE, load, readPrices, refusal, withPrices } from "../testing/scratch.js";

/** Portugal's price is the period's number, and Spain's half a euro more. */
const marginal = (day: string, periods: number) =>
  `MARGINALPDBC;\r\n${counting(periods)
    .map((period) => `${day};${period};${period};${period}.5;\r\n`)
    .join("")}*\r\n`;

const report = (title: string, periods: unknown[], rows: Record<string, (period: number) => string>) =>
  [
    title,
    "",
    `;${periods.join(";")};`,
    ...Object.entries(rows).map(([label, cell]) => `${label};${counting(periods.length).map(cell).join(";")};`),
    ";;;",
  ].join("\n");

test.each([
  ["2024;03;31", 23, 60, "2024-03-31T23:00+02:00"],
  ["2024;10;27", 25, 60, "2024-10-27T23:00+01:00"],
  ["2026;03;29", 92, 15, "2026-03-29T23:45+02:00"],
  ["2026;01;05", 96, 15, "2026-01-05T23:45+01:00"],
  ["2025;10;26", 100, 15, "2025-10-26T23:45+01:00"],
  ["2024.0;1.0;5.0", 24, 60, "2024-01-05T23:00+01:00"],
])("marginalpdbc of %s has %d periods", async (day, periods, stepMinutes, last) => {
  const read = await readPrices(marginal(day, periods), { column: "PT" });
  expect(read).toMatchObject({ prices: counting(periods), stepMinutes, warnings: [] });
  expect(read.times.at(-1)).toBe(last);
});

test("the zone must be chosen, and the day be whole", async () => {
  const day = marginal("2024;01;05", 24);
  expect((await readPrices(day, { column: "spain" })).prices[0]).toBe(1.5);
  expect(await refusal(withPrices(day))).toContain('set column to one of "PT" and "ES"');
  expect(await refusal(withPrices(marginal("2024;01;05", 23), { column: "ES" }))).toContain(
    "no row for 2024-01-05T23:00+01:00",
  );
  expect(await refusal(withPrices(marginal("2024;01;05", 25), { column: "ES" }))).toContain(
    "beyond the end of its day",
  );
});

test("daily files join across the change to quarter-hours, and a missing day is named", async () => {
  const files = {
    "plan.json": { ...ENGINE, prices: { file: ["b.1", "a.1"], column: "PT" } },
    "a.1": marginal("2025;09;30", 24),
    "b.1": marginal("2025;10;01", 96),
  };
  const prices = [...counting(24).flatMap((price) => [price, price, price, price]), ...counting(96)];
  expect((await load(files)).scenario).toMatchObject({ prices, stepMinutes: 15 });
  expect((await readPrices(files["a.1"] + files["b.1"], { column: "PT" })).prices).toEqual(prices);
  expect(await refusal({ ...files, "a.1": marginal("2025;09;29", 24) })).toContain("no row for 2025-09-30T00:00+02:00");
});

test("an old report has one price, in cents, in Latin-1", async () => {
  const title =
    "OMEL - Mercado de electricidad;Fecha Emisión :28/10/2006 - 10:45;;29/10/2006;Precio del mercado diario (cent/kWh);;";
  const text = report(title, counting(25), {
    "Precio marginal (Cent/kWh)": (hour) => `  ${hour},125`,
    "Energía (MWh)": () => "9",
  });
  const { prices, times, warnings } = await readPrices(Buffer.from(text, "latin1"));
  expect([prices.length, prices[0], times[3], warnings]).toEqual([25, 11.25, "2006-10-29T02:00+01:00", []]);
});

test.each([
  ["Precio marginal en el sistema español (EUR/MWh)", "Precio marginal en el sistema portugués (EUR/MWh)"],
  ["Marginal price in the Spanish system (EUR/MWh)", "Marginal price in the Portuguese system (EUR/MWh)"],
])("a report of quarter-hours with %s", async (spain, portugal) => {
  const periods = counting(25).flatMap((hour) => counting(4).map((quarter) => `H${hour}Q${quarter}`));
  const text = report(
    "OMIE - Mercado de electricidad;Fecha Emisión :03/10/2026 - 13:51;;25/10/2026;Precio (EUR/MWh);",
    periods,
    {
      [spain]: (period) => (period === 2 ? "" : "1.000,50"),
      [portugal]: (period) => `${period},00`,
    },
  );
  expect(await readPrices(text, { column: "PT" })).toMatchObject({ prices: counting(100), stepMinutes: 15 });
  expect(await refusal(withPrices(text, { column: "ES" }))).toContain(
    'row 4, column "C": there is no price for 2026-10-25T00:15+02:00',
  );
});
