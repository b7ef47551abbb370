const NETWORKS = ["min", "max", "asn", "gr"] as const;
const KINDS = ["mps", "qps", "lp", ...NETWORKS] as const;

export const MODEL_EXTENSIONS = KINDS.map((kind) => `.${kind}`).join(" ");

export function modelKindOf(file: string): (typeof KINDS)[number] | undefined {
  const name = file.toLowerCase().replace(/\.gz$/, "");
  return KINDS.find((kind) => name.endsWith(`.${kind}`));
}

export function isNetwork(file: string): boolean {
  return NETWORKS.some((kind) => kind === modelKindOf(file));
}
