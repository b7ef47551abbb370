// Apart from the connection, so that users' compilers need not read the types of ioredis.
export interface ConnectionOptions {
  /** Told in a sentence of what a person should know: a lost connection, no workers, a refused one. */
  onNotice?(notice: string): void;
  /** Sweeps and workers meet only if this is the same. Default: the version of this package. */
  readonly version?: string;
}
