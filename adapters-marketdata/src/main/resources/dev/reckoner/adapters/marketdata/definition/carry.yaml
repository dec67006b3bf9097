- id: MQCP807E
  title: Commodity Carry Basket
  type: basket
  manual: carry
  calendar: NYMEX
  currency: USD
  start-date: 2006-04-28
  live-date: 2020-12-01
  start-level: 100
  rounding: 8 decimals
  rebalance-on: monday
  rebalance-type: perfect-hedging
  disruption-regime: longstop
  weights: {MQCP356E: 20%, MQCP357E: 20%, MQCP358E: 20%, MQCP359E: 20%, MQCP360E: 20%}

- &euro
  id: MQCP713U
  title: Dynamic Carry ex Agriculture & Livestock (EUR)
  type: fx-converted
  manual: fx
  calendar: NYMEX
  currency: EUR
  start-date: 2004-10-29
  live-date: 2021-01-20
  start-level: 100
  rounding: 8 decimals
  underlying: MQCP713E
  underlying-currency: USD
  rebalance-on: last business day
  convert-on: last business day
  disruption-regime: five-day

- <<: *euro
  id: MQCP717U
  title: Dynamic Carry ex Agriculture & Livestock 717U (EUR)
  underlying: MQCP717E
