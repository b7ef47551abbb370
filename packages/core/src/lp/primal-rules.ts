/** The choices that the primal simplex leaves open. */
export interface PrimalRules {
  /** Whether ties may be broken by perturbing the bounds. */
  readonly perturbs: boolean;
  /** All reduced costs are new. */
  rankAll(): void;
  /** One variable's reduced cost or side is new. */
  rank(variable: number): void;
  /** Passes a variable over until its reduced cost next changes. */
  skip(variable: number): void;
  /** A variable that improves the objective, or -1. */
  chooseEntering(): number;
  /** The position that blocks `pivotColumn`, as the entering variable moves `way` by at most `range`; or -1. */
  chooseLeaving(way: number, range: number): number;
  /** The pivot's row and column are known, and the factors are still those of the old basis. */
  beforeExchange?(position: number, entering: number): void;
  /** The reduced costs of the pivot row are new. */
  afterExchange?(): void;
}
