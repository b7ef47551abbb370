/** What `--help` prints after the flags. */
export const HELP = {
  kilter: `
Examples:
  kilter demo                               see every planner at work
  kilter init diet --out feed.xlsx          start a scenario of your own
  kilter plan feed.xlsx --out report.html   plan it, with a report to hand on
  kilter solve model.mps.gz --json          solve a model file

Exit codes:
  0  a plan (optimal or feasible)
  1  no plan (infeasible, unbounded, stopped or imprecise)
  2  bad input`,

  demo: `
Examples:
  kilter demo
  kilter demo hydro --out report.html
  kilter demo biogas --example 2`,

  plan: `
Examples:
  kilter plan week.yaml
  kilter plan week.yaml --out report.html --out plan.xlsx
  kilter plan week.yaml --gap 0.001 --time-limit 10 --json
  kilter plan week.yaml --next rest.yaml --after 24
  kilter plan week.yaml --out model.lp      export the model, without solving it

Ctrl-C ends a search with its best plan so far.`,

  solve: `
Examples:
  kilter solve model.lp --ranging
  kilter solve model.mps.gz --solver highs --json
  kilter solve network.min --method out-of-kilter --trace
  kilter solve model.mps --out model.lp     convert it, without solving it

Unpacked, a file may have 400 MB (.mps .lp) or 1,000 MB (the others).
Ctrl-C ends a search with its best solution so far.`,

  init: `
Examples:
  kilter init hydro                         writes hydro.yaml, with comments
  kilter init diet --out feed.xlsx`,

  sweep: `
Examples:
  kilter sweep biogas.yaml --vary units.Engine.maxPower=600..1000:100
  kilter sweep feed.xlsx --vary "ingredients.*.price=x0.9,x1,x1.1" --vary recipes.1.quantity=500,1000
  kilter sweep hydro.yaml --table cases.csv --out results.xlsx
  kilter sweep biogas.yaml --prices 2024.csv --from 2024-01-01 --to 2024-09-30 --out days.csv
  kilter sweep year.yaml --table cases.csv --queue redis://planning-host --out results.csv

A field is a path: an entry of a list goes by its name, by its number from 1, or by * for all.
A value replaces the field; x1.1 multiplies it. The time limit is for each case.
After an interruption, the same command with --resume goes on where it stopped.
--days carries nothing from one day to the next. A scenario with "rolling" does, and needs no --days.`,
  compare: `
Examples:
  kilter compare today.xlsx dearer-maize.xlsx
  kilter compare monday.json week.yaml --out changes.html --out changes.xlsx

A scenario is planned first. A result is what kilter plan writes to a .json file.`,
  worker: `
Examples:
  kilter worker --queue redis://planning-host
  kilter worker --queue rediss://:PASSWORD@planning-host:6380/2 --workers 4

Start one on each machine. It needs no files, only the same version of Kilter as the sweep.
Ctrl-C hands its cases back to the other workers.`,
};
