import { expect, test } from "vitest";
import { tableOf } from "./report.js";

test("a table leaves out the columns that are not shown, and those that would be empty if they ask for that", () => {
  const { columns, rows } = tableOf(
    "Ovens",
    [{ load: 0 }, {}],
    [
      { header: "Load", unit: "t", shown: "if-filled", cell: ({ load }) => load },
      { header: "Spare", shown: "if-filled", cell: ({ spare }) => spare },
      { header: "Place", shown: false, cell: (_, index) => index },
      { header: "Remark", cell: ({ remark }) => remark },
    ],
  );
  expect(columns).toEqual([{ header: "Load", unit: "t" }, { header: "Remark" }]);
  expect(rows.flat()).toEqual([0, null, null, null]);
});
