- {id: USD, type: currency, rate: FEDL01, calendar: FED, day-count: 360, holiday-offset: 1}
- id: EUR
  type: currency
  rate: ESTRON
  calendar: TARGET
  day-count: 360
  holiday-offset: 1
  earlier-rate: {before: 2019-10-02, rate: EONIA, spread: -0.085%}

- {type: currency-pair, base: USD, target: EUR, series: EURUSD, quoted-as: USD per EUR, calendar: FX}
- {type: currency-pair, base: EUR, target: USD, series: EURUSD, quoted-as: USD per EUR, calendar: FX}
