import { expect, test } from "vitest";
import { readLp } from "../../formats/index.js";
import { Domain } from "../domain/domain.js";
import { programOf } from "../program.js";
import { tightenCoefficients } from "./coefficients.js";

test.each([100, 2e9, 1e11])("x + M·y ≤ M with M = %d leaves x's bound to its last digit", (big) => {
  const text = `Maximize\n x + y\nSubject To\n x + ${big} y <= ${big}\nBounds\n x <= 37.3\nBinaries\n y\nEnd\n`;
  const domain = new Domain(programOf(readLp(text)));
  const value = Float64Array.of(1, big);
  const limit = tightenCoefficients(Int32Array.of(0, 1), value, big, domain);
  expect([...value, limit]).toEqual([1, 37.3, 37.3]);
});
