import { SET, type Shape } from "../shape.js";

const NAMES = [
  "North",
  "5 ct/kWh",
  "Dam 2",
  "2027",
  "3",
  "a.b",
  "Oats, rolled",
  "price",
  "Min %",
  "Stock",
  "Day ahead",
  "End",
  "min",
  "Total",
];
const PATHS = [
  "prices",
  "ownUse",
  "regions.North.demand.PP",
  "budgets.2027.limit",
  "lanes.Dam 2 to End.cost",
  "lanes.2.cost",
];
const INDICES = ["unit", "period", "product", "from", "budget"];
const PERIODS = 3;

/** Data of this shape, with any mix of its fields and of their forms. It need not make sense to the planner. */
export function randomScenario(root: Shape, seed: number): Record<string, unknown> {
  let state = seed * 7919 + 1;
  const below = (count: number) => {
    state = (state * 48271) % (2 ** 31 - 1);
    return state % count;
  };
  const some = <Item>(items: readonly Item[], count = 1 + below(3)) => {
    const left = [...items];
    return left.slice(0, count).flatMap(() => left.splice(below(left.length), 1));
  };
  const number = () => [below(10), below(60_000), (below(2000) - 500) / 1000][below(3)];
  const lists: Record<string, string[]> = { periods: some(NAMES, PERIODS), products: some(NAMES) };
  const names = some(NAMES, 3);
  const keysOf = ({ scalar, named }: Shape, field: string) =>
    field === SET ? PATHS : named?.scalar === "text" ? INDICES : scalar ? lists.products : names;

  const fieldsOf = ({ fields = new Map(), required = [] }: Shape) => {
    const chosen = [...fields].filter(([key]) => !/^(\$schema|format|times)$/.test(key) || fields.has("of"));
    const given = chosen.filter(([key]) => required.includes(key) || below(2) === 0);
    return Object.fromEntries(given.map(([key, field]) => [key, anyOf(field, key)]));
  };
  const listOf = ({ series }: Shape, items: Shape, field: string) => {
    if (items.scalar === "number") return Array.from({ length: series ? PERIODS : 2 + below(2) }, number);
    if (!items.fields) return some(NAMES, 2 + below(2)).map((name) => (items.orNumber ? anyOf(items, field) : name));
    return (field === "budgets" ? names : some(NAMES)).map((name) => ({
      ...fieldsOf(items),
      ...(items.fields?.has("name") && { name }),
    }));
  };
  const singleOf = ({ scalar, choices, orNumber }: Shape) => {
    // The period that is third is the same as the one that is so named, and a workbook may give back either.
    if (orNumber && below(2) === 0) return 1 + below(2);
    return scalar === "number" ? number() : scalar === "boolean" ? below(2) === 0 : some(choices ?? NAMES, 1)[0];
  };
  const anyOf = (shape: Shape, field: string): unknown => {
    const { scalar, items, named, fields } = shape;
    const entryOf = (key: string) => [key, anyOf(fields?.get(key) ?? named ?? shape, key)];
    const forms = [
      scalar && (() => singleOf(shape)),
      items && (() => listOf(shape, items, field)),
      named && (() => Object.fromEntries(some(keysOf(shape, field)).map(entryOf))),
      fields && !named && (() => fieldsOf(shape)),
    ].filter((form) => typeof form === "function");
    return forms[below(forms.length)]();
  };

  const own = Object.entries(lists).filter(([list]) => root.fields?.has(list));
  return { ...fieldsOf(root), ...Object.fromEntries(own) };
}
