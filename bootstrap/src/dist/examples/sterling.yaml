# A built-in index converted to pounds, with the reference data that this needs.
# Data: the index's components, GBPUSD (dollars per pound), SONIA and FEDL01.

# Its one-off changes start in 2022. Check the dates with the Bank of England before use.
- id: LONDON
  type: calendar
  holidays:
    - {day: january 1, weekend: next-monday}
    - {day: good friday}
    - {day: easter monday}
    - {day: first monday of may}
    - {day: last monday of may}
    - {day: last monday of august}
    - {day: december 25, weekend: two-days-later}
    - {day: december 26, weekend: two-days-later}
  closed: [2022-06-02, 2022-06-03, 2022-09-19, 2023-05-08]
  open: [2022-05-30]

- id: GBP
  type: currency
  rate: SONIA
  calendar: LONDON
  day-count: 365

- type: currency-pair
  base: USD
  target: GBP
  series: GBPUSD
  quoted-as: USD per GBP
  calendar: FX

- id: EQUAL-GBP
  title: Equal-weighted commodities in pounds
  type: fx-converted
  calendar: NYMEX
  currency: GBP
  start-date: 2022-01-31
  start-level: 100
  rounding: 8 decimals
  underlying: MQCP126E
  underlying-currency: USD
  rebalance-on: last business day
  convert-on: last business day
  rebalance-also-open: [LONDON]
