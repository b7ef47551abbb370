const NUMBERS = new Intl.NumberFormat("en-US", {
  maximumFractionDigits: 2,
  maximumSignificantDigits: 4,
  roundingPriority: "morePrecision",
});

export function amount(value: number, unit = ""): string {
  return `${NUMBERS.format(value)} ${unit}`.trim();
}

/** Built from elements and not from HTML, so that a name stays text. */
export function tooltip(heading: string, lines: readonly { name: string; value: string; colour?: string }[]) {
  const element = (tag: string, ...children: (Node | string)[]) => {
    const made = document.createElement(tag);
    made.append(...children);
    return made;
  };
  const rows = lines.map(({ name, value, colour = "transparent" }) => {
    const swatch = element("i");
    swatch.style.background = colour;
    return element("p", swatch, element("span", name), element("b", value));
  });
  const box = element("div", element("strong", heading), ...rows);
  box.className = "tooltip";
  return box;
}
