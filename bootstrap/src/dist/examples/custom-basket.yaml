# A basket whose weights change by date, and its total-return version.
# Data: the three components' levels, and USTB13W.
- id: METALS
  title: "Metals: gold, silver and copper"
  type: basket
  calendar: NYMEX
  currency: USD
  start-date: 2020-01-14
  live-date: 2022-01-03
  start-level: 1000
  rounding: 7 significant
  rebalance-on: business day 9
  rebalance-type: perfect-weight
  rebalance-days: 3
  weights:
    MQSDGCER: 0.6
    MQSDSIER: 0.4
  dated-weights:
    - from: 2021-01-01
      weights: {MQSDGCER: 50%, MQSDSIER: 25%, MQSDHGER: 25%}
    - from: 2022-07-01
      weights: {MQSDGCER: 75%, MQSDSIER: -25%, MQSDHGER: 50%}

- id: METALS-TR
  title: Metals, total return
  type: total-return
  calendar: NYMEX
  currency: USD
  start-date: 2020-01-14
  live-date: 2022-01-03
  start-level: 1000
  rounding: 7 significant
  underlying: METALS
  rate: USTB13W
