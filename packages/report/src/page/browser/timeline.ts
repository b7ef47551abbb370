import type { TimelineChart } from "@kilter/scenario";
import type { EChartsCoreOption } from "echarts/core";
import { timelineColours } from "../palette.js";
import { amount, tooltip } from "./tooltip.js";

/** With more periods, bars are too thin to tell apart, and a slider zooms in. */
const MOST_BARS = 100;
const LABELS = { color: "#5b6773", fontSize: 12 };

/** A year of hours would be a blot, so such a chart opens on its start: two weeks of hours. */
const MOST_AT_ONCE = 700;
const OPENING = 336;

/** Where the slider stands at first. It is set apart, so that drawing at a new width leaves the reader's zoom alone. */
export function openingZoom({ periods }: TimelineChart): EChartsCoreOption {
  if (periods.length <= MOST_BARS) return {};
  const endValue = (periods.length > MOST_AT_ONCE ? OPENING : periods.length) - 1;
  return {
    dataZoom: {
      type: "slider",
      endValue,
      height: 18,
      bottom: 10,
      left: 40,
      right: 40,
      showDetail: false,
      brushSelect: false,
    },
  };
}

export function timelineOption(chart: TimelineChart, width: number): EChartsCoreOption {
  const { periods, series } = chart;
  const colours = timelineColours(chart);
  const units = [...new Set(series.map(({ unit }) => unit))];
  const labels = axisLabels(periods);
  const isLong = periods.length > MOST_BARS;
  const describe = ([{ dataIndex }]: { dataIndex: number }[]) =>
    tooltip(
      periods[dataIndex],
      series.flatMap(({ name, unit, values }, index) =>
        (values[dataIndex] ?? null) === null
          ? []
          : [{ name, value: amount(values[dataIndex], unit), colour: colours[index] }],
      ),
    );
  return {
    grid: { left: 4, right: 4, top: 32, bottom: isLong ? 56 : 4, outerBoundsMode: "same" },
    tooltip: { trigger: "axis", confine: true, formatter: describe },
    xAxis: {
      type: "category",
      data: labels,
      axisLine: { onZero: false, lineStyle: { color: "#c5ced6" } },
      axisTick: { show: false },
      axisLabel: {
        ...LABELS,
        hideOverlap: true,
        ...(isLong && { alignMinLabel: "left", alignMaxLabel: "right", showMinLabel: true, showMaxLabel: true }),
        padding: [0, 4],
        interval: isLong ? "auto" : stride(labels, width) - 1,
      },
    },
    yAxis: units.map((unit, index) => ({
      type: "value",
      name: unit,
      nameTextStyle: { ...LABELS, align: index === 0 ? "left" : "right" },
      // Amounts are drawn from zero; a level is easier to follow on a scale of its own.
      scale: !series.some((each) => each.unit === unit && each.style === "stack"),
      alignTicks: index > 0,
      axisLabel: { ...LABELS, formatter: (value: number) => amount(value) },
      splitLine: { show: index === 0, lineStyle: { color: "#e9edf1" } },
    })),
    series: series.map(({ unit, style, values }, index) => ({
      ...shapeOf(style, unit, periods.length),
      data: values,
      yAxisIndex: units.indexOf(unit),
      color: colours[index],
      emphasis: { disabled: true },
    })),
  };
}

function shapeOf(style: TimelineChart["series"][number]["style"], unit: string, periods: number) {
  // A line through a single period would not show.
  const line = { type: "line", showSymbol: periods === 1, z: 3, lineStyle: { width: periods > MOST_BARS ? 1.25 : 2 } };
  switch (style) {
    case "stack":
      return periods > MOST_BARS
        ? { ...line, z: 2, stack: `of ${unit}`, step: "middle", lineStyle: { width: 0 }, areaStyle: { opacity: 0.85 } }
        : { type: "bar", stack: `of ${unit}`, barCategoryGap: "18%", barMaxWidth: 80, itemStyle: { opacity: 0.9 } };
    case "limit":
      return { ...line, step: "middle", lineStyle: { width: 1.25, type: "dashed" } };
    case "steps":
      return { ...line, step: "middle" };
    case "line":
      return line;
  }
}

/** Every how many periods a label fits, in steps that divide a day. */
function stride(labels: readonly string[], width: number): number {
  const room = 16 + 8 * Math.max(...labels.map(({ length }) => length));
  const least = (labels.length * room) / (width - 100);
  return [1, 2, 3, 4, 6, 8, 12, 24, 48].find((step) => step >= least) ?? labels.length;
}

/** An axis has no room for a whole timestamp: it shows the hour, over the day if there are several. */
function axisLabels(periods: readonly string[]): readonly string[] {
  const stamps = periods.map((period) => /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d)/.exec(period));
  if (!stamps.every((stamp) => stamp !== null)) return periods;
  const isOneDay = stamps.every(([, day]) => day === stamps[0][1]);
  return stamps.map(([, day, hour]) => (isOneDay ? hour : `${day.slice(5)} ${hour}`));
}
