# A built-in index converted to yen, with the reference data that this needs.
# Data: the index's components, USDJPY (yen per dollar), TONA and FEDL01.

# The equinoxes and some substitute days follow no yearly rule, and are listed for 2022 to 2027.
# Check them with the Bank of Japan before use, and add each new year's.
- id: TOKYO
  type: calendar
  holidays:
    - {day: january 1}
    - {day: january 2}
    - {day: january 3}
    - {day: second monday of january}
    - {day: february 11, weekend: sunday-to-monday}
    - {day: february 23, weekend: sunday-to-monday, from: 2020}
    - {day: april 29, weekend: sunday-to-monday}
    - {day: may 3}
    - {day: may 4}
    - {day: may 5, weekend: sunday-to-monday}
    - {day: third monday of july}
    - {day: august 11, weekend: sunday-to-monday, from: 2016}
    - {day: third monday of september}
    - {day: second monday of october}
    - {day: november 3, weekend: sunday-to-monday}
    - {day: november 23, weekend: sunday-to-monday}
    - {day: december 31}
  closed: [2022-03-21, 2022-09-23, 2023-03-21, 2024-03-20, 2024-09-23, 2025-03-20, 2025-05-06,
           2025-09-23, 2026-03-20, 2026-05-06, 2026-09-22, 2026-09-23, 2027-03-22, 2027-09-23]

- id: JPY
  type: currency
  rate: TONA
  calendar: TOKYO
  day-count: 365

- type: currency-pair
  base: USD
  target: JPY
  series: USDJPY
  quoted-as: JPY per USD
  calendar: FX

- id: EQUAL-JPY
  title: Equal-weighted commodities in yen
  type: fx-converted
  calendar: NYMEX
  currency: JPY
  start-date: 2022-01-31
  start-level: 10000
  rounding: 4 decimals
  underlying: MQCP126E
  underlying-currency: USD
  rebalance-on: last business day
  convert-on: last business day
  rebalance-also-open: [TOKYO]
