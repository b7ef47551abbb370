import type { DietScenario, Ingredient } from "./schema.js";

export function examples(): DietScenario[] {
  return [poultryMill(), dairyRation()];
}

export function starter(): DietScenario {
  const contents = (protein: number, energy: number, calcium: number, phosphorus: number) => ({
    protein,
    energy,
    calcium,
    phosphorus,
  });
  return {
    planner: "diet",
    name: "Pig feed for three months",
    periods: ["May", "June", "July"],
    ingredients: [
      { name: "Barley", price: [0.2, 0.21, 0.19], nutrients: contents(10.5, 12.7, 0.06, 0.35) },
      { name: "Maize", price: 0.22, available: 300, nutrients: contents(8, 14.2, 0.03, 0.27) },
      {
        name: "Soybean meal",
        price: [0.42, 0.44, 0.47],
        nutrients: contents(46, 14.6, 0.33, 0.64),
        stock: { initial: 50, final: 50, capacity: 400, holdingCost: 0.01 },
        priceBreaks: [{ from: 400, price: 0.4 }],
      },
      { name: "Wheat bran", price: 0.16, nutrients: contents(15.5, 9.4, 0.13, 1), share: { max: 10 } },
      { name: "Limestone", price: 0.05, nutrients: contents(0, 0, 38, 0) },
    ],
    groups: { cereals: ["Barley", "Maize"] },
    recipes: [
      {
        name: "Grower",
        quantity: [1000, 1000, 1200],
        concentrations: { protein: { min: 16.5, max: 19 }, energy: { min: 13 } },
        shares: { cereals: { min: 60 } },
        ratios: [{ numerator: "calcium", denominator: "phosphorus", min: 1.2, max: 1.6 }],
        current: { Barley: 560, Maize: 200, "Soybean meal": 230, Limestone: 10 },
        maxChange: 40,
      },
    ],
    constraints: [{ name: "Barley contract", terms: [{ of: "bought", where: { ingredient: "Barley" } }], min: 1500 }],
  };
}

/** Amounts are kg, energy is MJ/kg and the other contents are %. The figures are typical, and no feeding advice. */
function poultryMill(): DietScenario {
  const feed = (name: string, price: number, contents: number[], more?: Partial<Ingredient>): Ingredient => {
    const [protein, energy, fibre, lysine, calcium, phosphorus] = contents;
    return { name, price, nutrients: { protein, energy, fibre, lysine, calcium, phosphorus }, ...more };
  };
  return {
    planner: "diet",
    name: "Broiler and layer feed from one mill's stock",
    ingredients: [
      feed("Maize", 0.215, [8.1, 13.8, 2.2, 0.24, 0.03, 0.09], { available: 4500 }),
      feed("Wheat", 0.225, [11.2, 12.7, 2.4, 0.31, 0.06, 0.14]),
      feed("Barley", 0.205, [10.1, 11.3, 4.7, 0.37, 0.07, 0.15]),
      feed("Soybean meal", 0.43, [46.5, 9.7, 4.9, 2.86, 0.33, 0.2]),
      feed("Sunflower meal", 0.27, [33, 6.4, 21, 1.16, 0.4, 0.17]),
      feed("Fish meal", 1.45, [65, 13.2, 0, 4.9, 4.1, 2.3]),
      feed("Soybean oil", 1.05, [0, 37, 0, 0, 0, 0]),
      feed("Limestone", 0.045, [0, 0, 0, 0, 38, 0]),
      feed("Dicalcium phosphate", 0.68, [0, 0, 0, 0, 24, 17.5]),
      feed("Lysine", 1.7, [94, 16, 0, 78, 0, 0]),
      feed("Premix", 2.4, [0, 0, 0, 0, 12, 0]),
    ],
    groups: { cereals: ["Maize", "Wheat", "Barley"] },
    recipes: [
      {
        name: "Broiler grower",
        quantity: 5000,
        concentrations: {
          protein: { min: 20.5 },
          energy: { min: 12.9 },
          fibre: { max: 4 },
          lysine: { min: 1.15, max: 1.3 },
          phosphorus: { min: 0.42 },
        },
        shares: { cereals: { min: 55 }, "Soybean oil": { max: 5 }, Premix: { min: 0.5, max: 0.5 } },
        ratios: [{ numerator: "calcium", denominator: "phosphorus", min: 2, max: 2.3 }],
      },
      {
        name: "Layer",
        quantity: 4000,
        concentrations: {
          protein: { min: 16.5 },
          energy: { min: 11.4 },
          fibre: { max: 5 },
          lysine: { min: 0.8, max: 0.95 },
          calcium: { min: 3.7, max: 4.1 },
          phosphorus: { min: 0.36 },
        },
        shares: { Barley: { max: 15 }, Premix: { min: 0.5, max: 0.5 } },
      },
    ],
  };
}

/** Amounts are kg for 100 cows a day. On dry matter, energy is MJ/kg and the other contents are %. Again no advice. */
function dairyRation(): DietScenario {
  const feed = (name: string, price: number, dryMatter: number, contents: number[], more?: Partial<Ingredient>) => {
    const [energy, protein, deviation, fibre, starch] = contents;
    const [nutrients, deviations] = [{ energy, protein, fibre, starch }, { protein: deviation }];
    return { name, price, dryMatter, nutrients, deviations, ...more };
  };
  return {
    planner: "diet",
    name: "A mixer load for 100 cows, with protein assured nine days in ten",
    basis: "dryMatter",
    ingredients: [
      feed("Maize silage", 0.048, 33, [11.2, 8, 0.9, 43, 30], { available: 2200 }),
      feed("Grass silage", 0.04, 30, [10.6, 14.5, 2.4, 50, 0]),
      feed("Lucerne hay", 0.19, 88, [9.2, 18.5, 2, 45, 2], { packSize: 22 }),
      feed("Barley", 0.205, 87, [13.1, 11.6, 1.1, 21, 59]),
      feed("Beet pulp", 0.21, 89, [12.3, 9.3, 0.6, 47, 1], { minIfUsed: 100 }),
      feed("Rapeseed meal", 0.29, 89, [11.9, 38, 1.4, 31, 6], { minIfUsed: 50 }),
      feed("Soybean meal", 0.43, 88, [13.5, 52, 1.2, 13, 6], { packSize: 25 }),
    ],
    groups: { forage: ["Maize silage", "Grass silage", "Lucerne hay"] },
    recipes: [
      {
        name: "Milkers",
        quantity: 2200,
        concentrations: {
          energy: { min: 11.6 },
          protein: { min: 16, confidence: 90 },
          fibre: { min: 30, max: 38 },
          starch: { max: 24 },
        },
        shares: { forage: { min: 55 } },
        maxIngredients: 5,
      },
    ],
  };
}
