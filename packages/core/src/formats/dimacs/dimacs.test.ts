import { expect, test } from "vitest";
import { randomNetwork } from "../../network/testing/random.js";
import { forSeeds } from "../../testing/random.js";
import { readAssignment, readDimacs, readMaxFlow, readMinCostFlow, readShortestPaths } from "./read.js";
import { writeDimacs } from "./write.js";

const plain = (problem) =>
  JSON.stringify(problem, (_, value) => (ArrayBuffer.isView(value) ? [...value] : value === Infinity ? "inf" : value));
const text = "c Lisboa → Luanda\np min 2 2\nn 1 2.5\nn 2 -2.5\na 1 2 1 4 -3\na 1 2 0 -1 1e3\n";

test("reads supplies, bounds and costs, and −1 as no limit", () => {
  expect(JSON.parse(plain(readMinCostFlow(text)))).toEqual({
    nodes: 2,
    from: [0, 0],
    to: [1, 1],
    supplies: [2.5, -2.5],
    costs: [-3, 1000],
    capacities: [4, "inf"],
    lower: [1, 0],
  });
});

test.each([
  ["Windows line ends and a mark", `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["old Mac line ends", text.replaceAll("\n", "\r")],
  ["tabs, capitals and no last line end", text.replaceAll(" ", "\t ").toUpperCase().trim()],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["single bytes", [...Buffer.from(text)].map((byte) => Uint8Array.of(byte))],
  ["a comment longer than the buffer", `c ${"x".repeat(300_000)}\n${text}`],
])("reads the same from %s", (_, source) => {
  expect(readMinCostFlow(source)).toEqual(readMinCostFlow(text));
});

test("reads back what it writes", () => {
  forSeeds(15, (random) => {
    const network = randomNetwork(random);
    const { nodes, from, to, costs } = network;
    const problems = {
      min: { ...network, lower: network.lower?.some((bound) => bound !== 0) ? network.lower : undefined },
      max: { nodes: nodes + 1, from, to, capacities: network.capacities.map(Math.abs), source: nodes, sink: 0 },
      sp: { nodes, from, to, costs, source: nodes - 1 },
      asn: { workers: nodes, jobs: nodes + 1, worker: from, job: to, costs },
    };
    for (const [kind, problem] of Object.entries(problems))
      expect(JSON.parse(plain(readDimacs(writeDimacs({ kind, problem }))))).toMatchObject(
        JSON.parse(plain({ kind, problem })),
      );
  });
});

test.each([
  [readMinCostFlow, "", 'no line such as "p min NODES ARCS"'],
  [readMinCostFlow, "p max 2 0", 'The problem is "max", but must be "min"'],
  [readMinCostFlow, "p min 2 9999999999", "number of arcs must be a whole number from 0 to 50000000"],
  [readAssignment, "p asn 50000000 0", "number of nodes must be a whole number from 0 to 5000000"],
  [readMinCostFlow, "p min 2 2\na 1 2 0 1 1", "declares 2 arcs, but the file has 1"],
  [
    readMinCostFlow,
    "p min 2 2\na 1 3 0 1,5 1\r\na 1 2 2 1",
    /line 2: .*head is 3.*line 2: .*"1,5".*line 3: .*below.*line 3: The cost is missing/s,
  ],
  [readMinCostFlow, "p min 2 0\nn 1 1\nn 1 2", 'line 3: Node 1 has a second "n" line'],
  [readMinCostFlow, "p min 2 1\na 1 2 0 1 9007199254740993", "cannot be held exactly"],
  [readMinCostFlow, ["p min 0 0"], "as text or bytes"],
  [readAssignment, "p asn 2 2\nn 2\na 2 1 5", /^The "p" line declares 2 arcs, but the file has 1$/],
  [readMaxFlow, "p max 2 0\nn 1 s", "no sink"],
  [readAssignment, "p asn 2 1\nn 1\na 2 1 5", 'must lead from a node with an "n" line'],
  [readShortestPaths, "p sp 2 1\na 1 2 5 6", 'a field too many: "6"'],
])("refuses bad file %#, and says why", (read, source, message) => {
  expect(() => read(source)).toThrow(message);
});
