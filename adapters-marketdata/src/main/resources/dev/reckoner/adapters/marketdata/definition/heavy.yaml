# The heavy and ex-sector indices. A group here is a sector.
- id: heavy
  type: universe
  commodities:
    - {name: Natural Gas, group: Energy, f0: MQSDNGER, f3: MQSDNG3E}
    - {name: EUA Emissions, group: Energy, f0: MQSDMOUE}
    - {name: Gold, group: Precious, f0: MQSDGCER, f3: MQSDGC3E}
    - {name: Silver, group: Precious, f0: MQSDSIER, f3: MQSDSI3E}
    - {name: Platinum, group: Precious, f0: MQSCLPLE}
    - {name: Palladium, group: Precious, f0: MQSCLPAE}
    - {name: Zinc, group: Industrial, f0: MQSDLXER, f3: MQSDLX3E}
    - {name: Nickel, group: Industrial, f0: MQSDLNER, f3: MQSDLN3E}
    - {name: Aluminium, group: Industrial, f0: MQSDLAER, f3: MQSDLA3E}
    - {name: Copper (COMEX), group: Industrial, f0: MQSDHGER, f3: MQSDHG3E}
    - {name: Copper (LME), group: Industrial, f0: MQSDLPER, f3: MQSDLP3E}
    - {name: Tin, group: Industrial, f0: MQSCLLTE}
    - {name: Lead, group: Industrial, f0: MQSCLLLE}
    - {name: Corn, group: Grains, f0: MQSDCER, f3: MQSDC3E}
    - {name: Soybeans, group: Grains, f0: MQSDSER, f3: MQSDS3E}
    - {name: Soybean Oil, group: Grains, f0: MQSDBOER, f3: MQSDBO3E}
    - {name: Soybean Meal, group: Grains, f0: MQSDSMER, f3: MQSDSM3E}
    - {name: Oats, group: Grains, f0: MQSCLOE}
    - {name: Rough Rice, group: Grains, f0: MQSCLRRE}
    - {name: Wheat (Minneapolis), group: Grains, f0: MQSCLMWE}
    - {name: Wheat (CBOT), group: Grains, f0: MQSDWER, f3: MQSDW3E}
    - {name: Wheat (KCBOT), group: Grains, f0: MQSDKWER, f3: MQSDKW3E}
    - {name: Sugar, group: Softs, f0: MQSDSBER, f3: MQSDSB3E}
    - {name: Sugar (White), group: Softs, f0: MQSCLQWE}
    - {name: Coffee, group: Softs, f0: MQSDKCER, f3: MQSDKC3E}
    - {name: Coffee (Robusta), group: Softs, f0: MQSCLDFE}
    - {name: Cocoa, group: Softs, f0: MQSDCCER, f3: MQSDCC3E}
    - {name: Orange Juice, group: Softs, f0: MQSCLJOE}
    - {name: Cotton, group: Softs, f0: MQSDCTER, f3: MQSDCT3E}

- type: core-set
  universe: heavy
  commodities:
    - Natural Gas
    - Gold
    - Silver
    - Zinc
    - Nickel
    - Aluminium
    - Copper (COMEX)
    - Lead
    - Corn
    - Soybeans
    - Soybean Oil
    - Soybean Meal
    - Wheat (CBOT)
    - Wheat (KCBOT)
    - Sugar
    - Coffee
    - Cotton

- &heavy
  id: MQCPMO0I
  title: Diversified Heavy F0 EUA Emissions Ex-Petroleum & Livestock Building Block
  type: basket
  manual: heavy
  calendar: NYMEX
  currency: USD
  start-date: 2013-01-14
  live-date: 2023-04-28
  start-level: 100
  rounding: 8 decimals
  rebalance-on: business day 9
  rebalance-also-open: [EUA]
  rebalance-type: perfect-hedging
  disruption-regime: longstop
  weighting: &f0 {rule: heavy, universe: heavy, curve: F0, target-weight: 30%, target: EUA Emissions}
- {<<: *heavy, id: MQCPNG0I, title: Diversified Heavy F0 Natural Gas Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Natural Gas}}
- {<<: *heavy, id: MQCPGC0I, title: Diversified Heavy F0 Gold Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Gold}}
- {<<: *heavy, id: MQCPSI0I, title: Diversified Heavy F0 Silver Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Silver}}
- {<<: *heavy, id: MQCPPL0I, title: Diversified Heavy F0 Platinum Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Platinum}}
- {<<: *heavy, id: MQCPPA0I, title: Diversified Heavy F0 Palladium Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Palladium}}
- {<<: *heavy, id: MQCPLX0I, title: Diversified Heavy F0 Zinc Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Zinc}}
- {<<: *heavy, id: MQCPLN0I, title: Diversified Heavy F0 Nickel Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Nickel}}
- {<<: *heavy, id: MQCPLA0I, title: Diversified Heavy F0 Aluminium Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Aluminium}}
- {<<: *heavy, id: MQCPHG0I, title: Diversified Heavy F0 Copper (COMEX) Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Copper (COMEX)}}
- {<<: *heavy, id: MQCPLP0I, title: Diversified Heavy F0 Copper (LME) Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Copper (LME)}}
- {<<: *heavy, id: MQCPLT0I, title: Diversified Heavy F0 Tin Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Tin}}
- {<<: *heavy, id: MQCPLL0I, title: Diversified Heavy F0 Lead Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Lead}}
- {<<: *heavy, id: MQCPCX0I, title: Diversified Heavy F0 Corn Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Corn}}
- {<<: *heavy, id: MQCPSX0I, title: Diversified Heavy F0 Soybeans Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Soybeans}}
- {<<: *heavy, id: MQCPBO0I, title: Diversified Heavy F0 Soybean Oil Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Soybean Oil}}
- {<<: *heavy, id: MQCPSM0I, title: Diversified Heavy F0 Soybean Meal Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Soybean Meal}}
- {<<: *heavy, id: MQCPOX0I, title: Diversified Heavy F0 Oats Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Oats}}
- {<<: *heavy, id: MQCPRR0I, title: Diversified Heavy F0 Rough Rice Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Rough Rice}}
- {<<: *heavy, id: MQCPMW0I, title: Diversified Heavy F0 Wheat (Minneapolis) Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Wheat (Minneapolis)}}
- {<<: *heavy, id: MQCPWX0I, title: Diversified Heavy F0 Wheat (CBOT) Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Wheat (CBOT)}}
- {<<: *heavy, id: MQCPKW0I, title: Diversified Heavy F0 Wheat (KCBOT) Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Wheat (KCBOT)}}
- {<<: *heavy, id: MQCPSB0I, title: Diversified Heavy F0 Sugar Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Sugar}}
- {<<: *heavy, id: MQCPQW0I, title: Diversified Heavy F0 Sugar (White) Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Sugar (White)}}
- {<<: *heavy, id: MQCPKC0I, title: Diversified Heavy F0 Coffee Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Coffee}}
- {<<: *heavy, id: MQCPDF0I, title: Diversified Heavy F0 Coffee (Robusta) Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Coffee (Robusta)}}
- {<<: *heavy, id: MQCPCC0I, title: Diversified Heavy F0 Cocoa Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Cocoa}}
- {<<: *heavy, id: MQCPJO0I, title: Diversified Heavy F0 Orange Juice Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Orange Juice}}
- {<<: *heavy, id: MQCPCT0I, title: Diversified Heavy F0 Cotton Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f0, target: Cotton}}
- {<<: *heavy, id: MQCPNG3I, title: Diversified Heavy F3 Natural Gas Ex-Petroleum & Livestock Building Block,
   weighting: &f3 {rule: heavy, universe: heavy, curve: F3, target-weight: 30%, target: Natural Gas}}
- {<<: *heavy, id: MQCPGC3I, title: Diversified Heavy F3 Gold Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Gold}}
- {<<: *heavy, id: MQCPSI3I, title: Diversified Heavy F3 Silver Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Silver}}
- {<<: *heavy, id: MQCPLX3I, title: Diversified Heavy F3 Zinc Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Zinc}}
- {<<: *heavy, id: MQCPLN3I, title: Diversified Heavy F3 Nickel Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Nickel}}
- {<<: *heavy, id: MQCPLA3I, title: Diversified Heavy F3 Aluminium Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Aluminium}}
- {<<: *heavy, id: MQCPHG3I, title: Diversified Heavy F3 Copper (COMEX) Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Copper (COMEX)}}
- {<<: *heavy, id: MQCPLP3I, title: Diversified Heavy F3 Copper (LME) Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Copper (LME)}}
- {<<: *heavy, id: MQCPCX3I, title: Diversified Heavy F3 Corn Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Corn}}
- {<<: *heavy, id: MQCPSX3I, title: Diversified Heavy F3 Soybeans Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Soybeans}}
- {<<: *heavy, id: MQCPBO3I, title: Diversified Heavy F3 Soybean Oil Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Soybean Oil}}
- {<<: *heavy, id: MQCPSM3I, title: Diversified Heavy F3 Soybean Meal Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Soybean Meal}}
- {<<: *heavy, id: MQCPWX3I, title: Diversified Heavy F3 Wheat (CBOT) Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Wheat (CBOT)}}
- {<<: *heavy, id: MQCPKW3I, title: Diversified Heavy F3 Wheat (KCBOT) Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Wheat (KCBOT)}}
- {<<: *heavy, id: MQCPSB3I, title: Diversified Heavy F3 Sugar Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Sugar}}
- {<<: *heavy, id: MQCPKC3I, title: Diversified Heavy F3 Coffee Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Coffee}}
- {<<: *heavy, id: MQCPCC3I, title: Diversified Heavy F3 Cocoa Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Cocoa}}
- {<<: *heavy, id: MQCPCT3I, title: Diversified Heavy F3 Cotton Ex-Petroleum & Livestock Building Block,
   weighting: {<<: *f3, target: Cotton}}
- {<<: *heavy, id: MQCPEN0Y, title: Diversified Ex-Energy Ex-Petroleum & Livestock Building Block,
   weighting: {rule: ex-sector, universe: heavy, sector: Energy}}
- {<<: *heavy, id: MQCPPM0Y, title: Diversified Ex-Precious Ex-Petroleum & Livestock Building Block,
   weighting: {rule: ex-sector, universe: heavy, sector: Precious}}
- {<<: *heavy, id: MQCPBM0Y, title: Diversified Ex-Industrial Ex-Petroleum & Livestock Building Block,
   weighting: {rule: ex-sector, universe: heavy, sector: Industrial}}
- {<<: *heavy, id: MQCPGN0Y, title: Diversified Ex-Grains Ex-Petroleum & Livestock Building Block,
   weighting: {rule: ex-sector, universe: heavy, sector: Grains}}
- {<<: *heavy, id: MQCPST0Y, title: Diversified Ex-Softs Ex-Petroleum & Livestock Building Block,
   weighting: {rule: ex-sector, universe: heavy, sector: Softs}}
