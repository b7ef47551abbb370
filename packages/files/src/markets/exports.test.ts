// The layouts are the markets'. The prices are made up: they count the periods.
import { describe, expect, test } from "vitest";
import { counting, readPrices, refusal, withPrices } from "../testing/scratch.js";

/** The periods of a day as the clock of a zone shows them, worked out apart from the code under test. */
function periods(timeZone: string, firstUtc: string, count: number, minutes: number) {
  const format = new Intl.DateTimeFormat("sv-SE", { timeZone, dateStyle: "short", timeStyle: "short" });
  const at = (index: number) => {
    const instant = Date.parse(firstUtc) + index * minutes * 60_000;
    const wall = format.format(instant);
    const [year, month, day, time] = wall.split(/[- ]/);
    const hours = (Date.parse(`${wall.replace(" ", "T")}Z`) - instant) / 3_600_000;
    return { instant, year, month, day, time, hours, iso: `${wall.replace(" ", "T")}+0${hours}:00` };
  };
  return counting(count).map((price) => ({ price, start: at(price - 1), end: at(price) }));
}
type Time = ReturnType<typeof periods>[number]["start"];

const dotted = ({ day, month, year, time }: Time) => `${day}.${month}.${year} ${time}`;
const slashed = ({ day, month, year, time }: Time) => `${day}/${month}/${year} ${time}:00`;
const american = ({ day, month, year, time }: Time) => {
  const hour = Number(time.slice(0, 2));
  return `${{ "02": "Feb", "03": "Mar", "10": "Oct" }[month]} ${Number(day)}, ${year} ${hour % 12 || 12}${time.slice(2)} ${hour < 12 ? "AM" : "PM"}`;
};
const quoted = (rows: unknown[][]) => rows.map((cells) => cells.map((cell) => `"${cell}"`).join(",")).join("\n");

const DAYS = [
  ["an ordinary day", "2025-02-02T23:00Z", 24],
  ["spring", "2025-03-29T23:00Z", 23],
  ["autumn", "2025-10-25T22:00Z", 25],
] as const;

describe.each(DAYS.flatMap((day) => [60, 15].map((minutes) => [day[0], minutes, day[1], day[2]] as const)))(
  "%s in steps of %d",
  (_, minutes, first, hours) => {
    const count = (hours * 60) / minutes;
    const rows = periods("Europe/Berlin", first, count, minutes);
    const expected = {
      prices: counting(count),
      stepMinutes: minutes,
      times: rows.map(({ start }) => start.iso),
      warnings: [],
    };

    test("ENTSO-E, new", async () => {
      const named = (time: Time) =>
        `${slashed(time)}${/^0[123]/.test(time.time) && hours !== 24 ? ` (${time.hours === 1 ? "CET" : "CEST"})` : ""}`;
      const header = [
        "MTU (CET/CEST)",
        "Area",
        "Sequence",
        "Day-ahead Price (EUR/MWh)",
        "Intraday Period (CET/CEST)",
        "Intraday Price (EUR/MWh)",
      ];
      const body = rows.map(({ start, end, price }) => [
        `${named(start)} - ${named(end)}`,
        "BZN|SE3",
        "Without Sequence",
        price,
        "",
        "",
      ]);
      expect(await readPrices(quoted([header, ...body]))).toMatchObject(expected);
      expect(await readPrices(quoted([header, ...body]), { column: "SE3" })).toMatchObject(expected);
    });

    test.each([
      ["CET/CEST", "Europe/Paris"],
      ["EET/EEST", "Europe/Helsinki"],
      ["WET/WEST", "Europe/Lisbon"],
      ["UTC", "UTC"],
    ])("ENTSO-E, old, in %s", async (name, zone) => {
      const own = periods(zone, first, count, minutes);
      const body = own.map(({ start, end, price }) => [`${dotted(start)} - ${dotted(end)}`, `${price}.00`, "EUR"]);
      const text = quoted([[`MTU (${name})`, "Day-ahead Price [EUR/MWh]", "Currency", "BZN|IT-North"], ...body]);
      expect(await readPrices(text, { column: "IT-North" })).toMatchObject({
        ...expected,
        times: own.map(({ start }) => start.iso),
      });
    });

    test("SMARD in German, in English and of old", async () => {
      const german = rows.map(({ start, end, price }) => `${dotted(start)};${dotted(end)};0,00;-;${price},00`);
      const zones = ["∅ Anrainer DE/LU", "DE/AT/LU", "Deutschland/Luxemburg"].map(
        (zone) => `${zone} [€/MWh] Originalauflösungen`,
      );
      expect(
        await readPrices([`Datum von;Datum bis;${zones.join(";")}`, ...german].join("\n"), { column: "DE-LU" }),
      ).toMatchObject(expected);
      const english = rows.map(({ start, end, price }) => `${american(start)};${american(end)};${price}.00`);
      expect(
        await readPrices(["Start date;End date;Denmark 1 [€/MWh] Calculated resolutions", ...english].join("\n"), {
          column: "DK1",
        }),
      ).toMatchObject(expected);
      const old = rows.map(({ start, end, price }) => `${dotted(start).replace(" ", ";")};${end.time};${price},00`);
      expect(
        await readPrices(["Datum;Anfang;Ende;Polen [€/MWh] Originalauflösungen", ...old].join("\n")),
      ).toMatchObject(expected);
    });

    test("energy-charts as CSV and as JSON", async () => {
      const header =
        '"A licence, for AT, BE",,,\nDatum (GMT+1),Last,Day Ahead Auktion (AT),Intraday (AT)\n,Leistung (MW),"Preis (EUR/MWh, EUR/tCO2)",Preis (EUR/MWh)';
      expect(
        await readPrices([header, ...rows.map(({ start, price }) => `${start.iso},7,${price},9`)].join("\n")),
      ).toMatchObject(expected);
      const feed = {
        unix_seconds: rows.map(({ start }) => start.instant / 1000),
        price: counting(count),
        unit: "EUR / MWh",
      };
      expect(await readPrices(feed)).toMatchObject(expected);
    });

    test("Nord Pool as JSON and as CSV, by delivery day", async () => {
      const multiAreaEntries = rows.map(({ start, end, price }) => ({
        deliveryStart: new Date(start.instant).toISOString(),
        deliveryEnd: new Date(end.instant).toISOString(),
        entryPerArea: { NO1: 0, NO2: price },
      }));
      const day = expected.times[0].slice(0, 10);
      expect(
        await readPrices({ currency: "NOK", multiAreaEntries }, { column: "no2", from: day, to: day }),
      ).toMatchObject(expected);
      const body = rows.map(({ start, end, price }) => `${dotted(start)}:00;${dotted(end)}:00;0;${price}`);
      const text = ["Delivery Start (CET);Delivery End (CET);NO1 Price (EUR);NO2 Price (EUR)", ...body].join("\n");
      expect(await readPrices(text, { column: "NO2" })).toMatchObject(expected);
    });
  },
);

const OLD_HEADER = ["MTU (CET/CEST)", "Day-ahead Price [EUR/MWh]", "Currency", "BZN|FR"];

test("the old ENTSO-E export's empty spring row is no gap, but an unpublished price is", async () => {
  const row = (hour: number, price: string) => [`31.03.2024 0${hour}:00 - 31.03.2024 0${hour + 1}:00`, price, ""];
  expect((await readPrices(quoted([OLD_HEADER, row(1, "5"), row(2, ""), row(3, "6")]))).prices).toEqual([5, 6]);
  for (const blank of ["-", "n/e", "N/A", ""])
    expect(await refusal(withPrices(quoted([OLD_HEADER, row(1, "5"), row(2, ""), row(3, blank)])))).toContain(
      "no price for 2024-03-31T03:00+02:00",
    );
  expect(await refusal(withPrices(quoted([OLD_HEADER, row(1, "5")]), { column: "ES" }))).toContain(
    'has no column "ES"',
  );
});

test("zones and auctions in rows must be chosen from", async () => {
  const row = (start: string, end: string, sequence: number) => [
    `01/02/2025 ${start} - 01/02/2025 ${end}`,
    "BZN|DE-LU",
    `Sequence ${sequence}`,
    sequence,
  ];
  const text = quoted([
    ["MTU (UTC)", "Area", "Sequence", "Day-ahead Price (EUR/MWh)"],
    row("00:00", "01:00", 1),
    row("00:00", "00:15", 2),
  ]);
  expect(await refusal(withPrices(text, { column: "DE-LU" }))).toMatch(/"DE-LU Sequence 1.*" and "DE-LU Sequence 2/);
  expect(await readPrices(text, { column: "DE-LU Sequence 1" })).toMatchObject({
    prices: [1],
    stepMinutes: 60,
    times: ["2025-02-01T00:00+00:00"],
  });
});

test("hours that turn into quarter-hours keep their own step until the days mix", async () => {
  const rows = [
    ...periods("Europe/Berlin", "2025-09-29T22:00Z", 24, 60),
    ...periods("Europe/Berlin", "2025-09-30T22:00Z", 96, 15),
  ];
  const text = ["Date (GMT+1),Day Ahead Auction (SI)", ...rows.map(({ start, price }) => `${start.iso},${price}`)].join(
    "\n",
  );
  expect(await readPrices(text, { to: "2025-09-30" })).toMatchObject({ prices: counting(24), stepMinutes: 60 });
  expect((await readPrices(text)).prices.slice(91, 98)).toEqual([23, 24, 24, 24, 24, 1, 2]);
});

test("hourly prices among rows of quarter-hours", async () => {
  const rows = periods("Europe/Berlin", "2025-02-02T23:00Z", 96, 15).map(
    ({ start, price }) => `${start.iso},7,${price % 4 === 1 ? (price + 3) / 4 : ""}`,
  );
  const { prices, warnings } = await readPrices(["Date,Load,Price", ...rows].join("\n"));
  expect([prices, warnings]).toEqual([counting(24), [expect.stringContaining("only on the hour")]]);
});
