# Rolling futures indices from settlement prices, and a basket over them.
# The rolling method is Reckoner's own. These are not the levels of any MQSD or MQSC ticker.
# Data: settlements of CL, NG and HO contracts, as series such as CLK2020.
- &futures
  id: OWN-CL
  title: WTI crude oil, front month (Reckoner's own method)
  type: futures
  calendar: NYMEX
  currency: USD
  start-date: 2019-01-02
  start-level: 100
  rounding: 8 decimals
  root: CL
  contracts: [H, H, K, K, N, N, U, U, X, X, F+, F+]
  roll-start: 5
  roll-days: 5
  # Once only: in May 2020, roll from July into September. The key is the month that then begins.
  contract-exceptions: {2020-06: CLU2020}

- <<: *futures
  id: OWN-CL-F3
  title: WTI crude oil, three months forward (Reckoner's own method)
  months-forward: 3
  contract-exceptions: {}

- <<: *futures
  id: OWN-NG
  title: Natural gas, front month (Reckoner's own method)
  root: NG
  contract-exceptions: {}

- <<: *futures
  id: OWN-HO
  title: Heating oil, front month (Reckoner's own method)
  root: HO
  contract-exceptions: {}

- id: OWN-ENERGY
  title: Energy basket over futures rolled by Reckoner's own method
  type: basket
  calendar: NYMEX
  currency: USD
  start-date: 2019-01-15
  start-level: 100
  rounding: 8 decimals
  rebalance-on: business day 10
  rebalance-type: perfect-hedging
  disruption-regime: longstop
  weights: {OWN-CL: 30%, OWN-CL-F3: 20%, OWN-NG: 25%, OWN-HO: 25%}

# A move in mid-month takes two later versions. This index rolls every month.
- &monthly
  <<: *futures
  id: OWN-CL-M
  title: WTI crude oil, rolled monthly (Reckoner's own method)
  contracts: [G, H, J, K, M, N, Q, U, V, X, Z, F+]
  contract-exceptions: {}

# By 27 April 2020 it has rolled into June. This version gives April a second roll, from June into
# July, all at the close of business day 19, which is the 28th.
- <<: *monthly
  effective-from: 2020-04-27
  roll-start: 19
  roll-days: 1
  contract-exceptions: {2020-04: CLM2020, 2020-05: CLN2020}

# This one brings back the usual roll days. May begins in July, and rolls into August.
- <<: *monthly
  effective-from: 2020-05-01
  contract-exceptions: {2020-05: CLN2020, 2020-06: CLQ2020}
