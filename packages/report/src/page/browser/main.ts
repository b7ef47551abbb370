// The script inside a report. It draws each chart from the data that the chart's element holds.
import type { FlowChart, TimelineChart } from "@kilter/scenario";
import { BarChart, LineChart, SankeyChart } from "echarts/charts";
import { DataZoomSliderComponent, GridComponent, TooltipComponent } from "echarts/components";
import { init, use } from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import { flowsHeight, flowsOption } from "./flows.js";
import { openingZoom, timelineOption } from "./timeline.js";

use([BarChart, LineChart, SankeyChart, DataZoomSliderComponent, GridComponent, TooltipComponent, SVGRenderer]);

for (const element of document.querySelectorAll<HTMLElement>(".plot")) {
  const chart: TimelineChart | FlowChart = JSON.parse(element.textContent);
  if (chart.kind === "flows") element.style.height = `${flowsHeight(chart)}px`;
  const plot = init(element);
  const textStyle = { fontFamily: getComputedStyle(element).fontFamily };
  const draw = (first = {}) => {
    const width = element.clientWidth;
    const option = chart.kind === "flows" ? flowsOption(chart, width) : timelineOption(chart, width);
    plot.setOption({ animation: false, textStyle, ...option, ...first });
  };
  draw(chart.kind === "timeline" ? openingZoom(chart) : {});
  new ResizeObserver(() => {
    if (element.clientWidth === 0 || element.clientWidth === plot.getWidth()) return;
    plot.resize();
    draw();
  }).observe(element);
}
