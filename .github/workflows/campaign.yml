name: Campaign

# The seeded property tests again, with a hundred times as many seeds. A failure names its seed.
on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:
    inputs:
      seeds:
        description: How many times the usual number of seeds
        default: "100"

permissions:
  contents: read

jobs:
  campaign:
    runs-on: ubuntu-latest
    timeout-minutes: 300
    container: node:24-bookworm
    env:
      KILTER_SEEDS: ${{ inputs.seeds || '100' }}
      TURBO_TELEMETRY_DISABLED: "1"
      npm_config_yes: "true"
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update -qq && apt-get install -y -qq --no-install-recommends glpk-utils coinor-cbc lp-solve
      - run: npx pnpm@10 install --frozen-lockfile
      - run: npx pnpm@10 build
      # Vitest is called directly: turbo would hide the variable from it, and could answer from its cache.
      - run: npx pnpm@10 --filter "./packages/*" --no-bail exec vitest run --passWithNoTests --testTimeout 7200000
