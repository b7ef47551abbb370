import type { FlowChart } from "@kilter/scenario";
import type { EChartsCoreOption } from "echarts/core";
import { colourAt } from "../palette.js";
import { layersOf } from "./layers.js";
import { amount, tooltip } from "./tooltip.js";

const NODE_GAP = 12;

export function flowsHeight(chart: FlowChart): number {
  const { places, links } = layersOf(chart.links);
  const ends = (side: "source" | "target") => places.length - new Set(links.map((link) => link[side])).size;
  return Math.max(320, 2.2 * NODE_GAP * Math.max(ends("source"), ends("target")));
}

export function flowsOption({ links: given, unit }: FlowChart, width: number): EChartsCoreOption {
  const { places, links } = layersOf(given);
  const sources = new Set(links.map(({ source }) => source));
  const label = { width: width / 3.5, overflow: "truncate", color: "#1f2933", fontSize: 12, textBorderWidth: 0 };
  const describe = ({ dataType, dataIndex, value }: { dataType: string; dataIndex: number; value: number }) => {
    const link = links[dataIndex];
    const heading = dataType === "edge" ? `${places[link.source]} → ${places[link.target]}` : places[dataIndex];
    return tooltip(heading, [{ name: "", value: amount(value, unit) }]);
  };
  return {
    tooltip: { confine: true, formatter: describe },
    series: {
      type: "sankey",
      ...{ left: 0, right: 0, top: 8, bottom: 8 },
      nodeGap: NODE_GAP,
      nodeWidth: 12,
      draggable: false,
      emphasis: { focus: "adjacency" },
      lineStyle: { color: "source", opacity: 0.3 },
      data: places.map((name, place) => ({
        name: `place ${place}`,
        itemStyle: { color: sources.has(place) ? colourAt(place) : "#5b6773" },
        label: {
          ...label,
          position: sources.has(place) ? "right" : "left",
          formatter: ({ value }: { value: number }) => (width < 500 ? name : `${name}  ${amount(value, unit)}`),
        },
      })),
      links: links.map(({ source, target, value }) => ({
        source: `place ${source}`,
        target: `place ${target}`,
        value,
      })),
    },
  };
}
