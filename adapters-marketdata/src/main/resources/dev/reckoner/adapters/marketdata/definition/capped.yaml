# The capped building blocks, each as an excess-return and a total-return index.
- id: capped
  type: universe
  commodities:
    - {name: Natural Gas, f0: MQSDNGER, f3: MQSDNG3E}
    - {name: Crude Oil (WTI), group: Petroleum, f0: MQSDCLER, f3: MQSDCL3E}
    - {name: Crude Oil (Brent), group: Petroleum, f0: MQSDCOER, f3: MQSDCO3E}
    - {name: Gasoline, group: Petroleum, f0: MQSDXBER, f3: MQSDXB3E}
    - {name: Heating Oil, group: Petroleum, f0: MQSDHOER, f3: MQSDHO3E}
    - {name: Live Cattle, group: Cattle, f0: MQSDLCER, f3: MQSDLC3E}
    - {name: Lean Hogs, f0: MQSDLHER, f3: MQSDLH3E}
    - {name: Wheat (CBOT), group: Wheat, f0: MQSDWER, f3: MQSDW3E}
    - {name: Wheat (KCBOT), group: Wheat, f0: MQSDKWER, f3: MQSDKW3E}
    - {name: Corn, f0: MQSDCER, f3: MQSDC3E}
    - {name: Soybeans, group: Soybeans, f0: MQSDSER, f3: MQSDS3E}
    - {name: Soybean Oil, group: Soybeans, f0: MQSDBOER, f3: MQSDBO3E}
    - {name: Soybean Meal, group: Soybeans, f0: MQSDSMER, f3: MQSDSM3E}
    - {name: Aluminium, f0: MQSDLAER, f3: MQSDLA3E}
    - {name: Copper (COMEX), f0: MQSDHGER, f3: MQSDHG3E}
    - {name: Zinc, f0: MQSDLXER, f3: MQSDLX3E}
    - {name: Nickel, f0: MQSDLNER, f3: MQSDLN3E}
    - {name: Gold, f0: MQSDGCER, f3: MQSDGC3E}
    - {name: Silver, f0: MQSDSIER, f3: MQSDSI3E}
    - {name: Sugar, f0: MQSDSBER, f3: MQSDSB3E}
    - {name: Cotton, f0: MQSDCTER, f3: MQSDCT3E}
    - {name: Coffee, f0: MQSDKCER, f3: MQSDKC3E}
    - {name: Gasoil, group: Petroleum, f0: MQSDQSER, f3: MQSDQS3E}
    - {name: Lead, f0: MQSDLLER, f3: MQSDLL3E}
    - {name: Feeder Cattle, group: Cattle, f0: MQSDFCER, f3: MQSDFC3E}
    - {name: Cocoa, f0: MQSDCCER, f3: MQSDCC3E}

- type: core-set
  universe: capped
  commodities:
    - Natural Gas
    - Crude Oil (WTI)
    - Crude Oil (Brent)
    - Gasoline
    - Heating Oil
    - Live Cattle
    - Lean Hogs
    - Wheat (CBOT)
    - Wheat (KCBOT)
    - Corn
    - Soybeans
    - Soybean Oil
    - Soybean Meal
    - Aluminium
    - Copper (COMEX)
    - Zinc
    - Nickel
    - Gold
    - Silver
    - Sugar
    - Cotton
    - Coffee

- &excess
  id: MQCP101E
  title: Diversified Commodity F0 Soybean Oil Capped Building Block
  type: basket
  manual: capped
  calendar: NYMEX
  currency: USD
  start-date: 2004-02-12
  live-date: 2014-12-01
  start-level: 100
  rounding: 7 significant
  disruption-regime: five-day
  rebalance-on: business day 9
  rebalance-type: perfect-weight
  weighting: &f0 {rule: capped, universe: capped, curve: F0, target-weight: 25%, target: Soybean Oil}
- {<<: *excess, id: MQCP102E, title: Diversified Commodity F0 Corn Capped Building Block,
   weighting: {<<: *f0, target: Corn}}
- {<<: *excess, id: MQCP103E, title: Diversified Commodity F0 Crude Oil Capped Building Block,
   weighting: {<<: *f0, target: Crude Oil (WTI)}}
- {<<: *excess, id: MQCP104E, title: Diversified Commodity F0 Cotton Capped Building Block,
   weighting: {<<: *f0, target: Cotton}}
- {<<: *excess, id: MQCP105E, title: Diversified Commodity F0 Feeder Cattle Capped Building Block,
   weighting: {<<: *f0, target: Feeder Cattle}}
- {<<: *excess, id: MQCP106E, title: Diversified Commodity F0 Gold Capped Building Block,
   weighting: {<<: *f0, target: Gold}}
- {<<: *excess, id: MQCP107E, title: Diversified Commodity F0 Copper Capped Building Block,
   weighting: {<<: *f0, target: Copper (COMEX)}}
- {<<: *excess, id: MQCP108E, title: Diversified Commodity F0 Heating Oil Capped Building Block,
   weighting: {<<: *f0, target: Heating Oil}}
- {<<: *excess, id: MQCP109E, title: Diversified Commodity F0 Coffee Capped Building Block,
   weighting: {<<: *f0, target: Coffee}}
- {<<: *excess, id: MQCP110E, title: Diversified Commodity F0 Kansas Wheat Capped Building Block,
   weighting: {<<: *f0, target: Wheat (KCBOT)}}
- {<<: *excess, id: MQCP111E, title: Diversified Commodity F0 Live Cattle Capped Building Block,
   weighting: {<<: *f0, target: Live Cattle}}
- {<<: *excess, id: MQCP112E, title: Diversified Commodity F0 Brent Crude Oil Capped Building Block,
   weighting: {<<: *f0, target: Crude Oil (Brent)}}
- {<<: *excess, id: MQCP113E, title: Diversified Commodity F0 GasOil Capped Building Block,
   weighting: {<<: *f0, target: Gasoil}}
- {<<: *excess, id: MQCP114E, title: Diversified Commodity F0 Lean Hogs Capped Building Block,
   weighting: {<<: *f0, target: Lean Hogs}}
- {<<: *excess, id: MQCP115E, title: Diversified Commodity F0 Aluminium Capped Building Block,
   weighting: {<<: *f0, target: Aluminium}}
- {<<: *excess, id: MQCP116E, title: Diversified Commodity F0 Nickel Capped Building Block,
   weighting: {<<: *f0, target: Nickel}}
- {<<: *excess, id: MQCP117E, title: Diversified Commodity F0 Lead Capped Building Block,
   weighting: {<<: *f0, target: Lead}}
- {<<: *excess, id: MQCP118E, title: Diversified Commodity F0 Zinc Capped Building Block,
   weighting: {<<: *f0, target: Zinc}}
- {<<: *excess, id: MQCP119E, title: Diversified Commodity F0 Natural Gas Capped Building Block,
   weighting: {<<: *f0, target: Natural Gas}}
- {<<: *excess, id: MQCP120E, title: Diversified Commodity F0 Unleaded Gasoline Capped Building Block,
   weighting: {<<: *f0, target: Gasoline}}
- {<<: *excess, id: MQCP121E, title: Diversified Commodity F0 Soybeans Capped Building Block,
   weighting: {<<: *f0, target: Soybeans}}
- {<<: *excess, id: MQCP122E, title: Diversified Commodity F0 Sugar Capped Building Block,
   weighting: {<<: *f0, target: Sugar}}
- {<<: *excess, id: MQCP123E, title: Diversified Commodity F0 Silver Capped Building Block,
   weighting: {<<: *f0, target: Silver}}
- {<<: *excess, id: MQCP124E, title: Diversified Commodity F0 Soybean Meal Capped Building Block,
   weighting: {<<: *f0, target: Soybean Meal}}
- {<<: *excess, id: MQCP125E, title: Diversified Commodity F0 Wheat Capped Building Block,
   weighting: {<<: *f0, target: Wheat (CBOT)}}
- {<<: *excess, id: MQCP126E, title: Diversified Commodity F0 Equal Weighted Capped Building Block,
   weighting: {rule: capped, universe: capped, curve: F0}}
- {<<: *excess, id: MQCP127E, title: Diversified Commodity F0 Ex-Soybeans Capped Building Block,
   weighting: {rule: capped, universe: capped, curve: F0, excluded-groups: [Soybeans]}}
- {<<: *excess, id: MQCP128E, title: Diversified Commodity F0 Ex-Wheat Capped Building Block,
   weighting: {rule: capped, universe: capped, curve: F0, excluded-groups: [Wheat]}}
- {<<: *excess, id: MQCP129E, title: Diversified Commodity F0 Ex-Petroleum Capped Building Block,
   weighting: {rule: capped, universe: capped, curve: F0, excluded-groups: [Petroleum]}}
- {<<: *excess, id: MQCP130E, title: Diversified Commodity F0 Ex-Cattle Capped Building Block,
   weighting: {rule: capped, universe: capped, curve: F0, excluded-groups: [Cattle]}}
- {<<: *excess, id: MQCP131E, title: Diversified Commodity F3 Soybean Oil Capped Building Block,
   weighting: &f3 {rule: capped, universe: capped, curve: F3, target-weight: 25%, target: Soybean Oil}}
- {<<: *excess, id: MQCP132E, title: Diversified Commodity F3 Corn Capped Building Block,
   weighting: {<<: *f3, target: Corn}}
- {<<: *excess, id: MQCP133E, title: Diversified Commodity F3 Crude Oil Capped Building Block,
   weighting: {<<: *f3, target: Crude Oil (WTI)}}
- {<<: *excess, id: MQCP134E, title: Diversified Commodity F3 Cotton Capped Building Block,
   weighting: {<<: *f3, target: Cotton}}
- {<<: *excess, id: MQCP135E, title: Diversified Commodity F3 Feeder Cattle Capped Building Block,
   weighting: {<<: *f3, target: Feeder Cattle}}
- {<<: *excess, id: MQCP136E, title: Diversified Commodity F3 Gold Capped Building Block,
   weighting: {<<: *f3, target: Gold}}
- {<<: *excess, id: MQCP137E, title: Diversified Commodity F3 Copper Capped Building Block,
   weighting: {<<: *f3, target: Copper (COMEX)}}
- {<<: *excess, id: MQCP138E, title: Diversified Commodity F3 Heating Oil Capped Building Block,
   weighting: {<<: *f3, target: Heating Oil}}
- {<<: *excess, id: MQCP139E, title: Diversified Commodity F3 Coffee Capped Building Block,
   weighting: {<<: *f3, target: Coffee}}
- {<<: *excess, id: MQCP140E, title: Diversified Commodity F3 Kansas Wheat Capped Building Block,
   weighting: {<<: *f3, target: Wheat (KCBOT)}}
- {<<: *excess, id: MQCP141E, title: Diversified Commodity F3 Live Cattle Capped Building Block,
   weighting: {<<: *f3, target: Live Cattle}}
- {<<: *excess, id: MQCP142E, title: Diversified Commodity F3 Brent Crude Oil Capped Building Block,
   weighting: {<<: *f3, target: Crude Oil (Brent)}}
- {<<: *excess, id: MQCP143E, title: Diversified Commodity F3 GasOil Capped Building Block,
   weighting: {<<: *f3, target: Gasoil}}
- {<<: *excess, id: MQCP144E, title: Diversified Commodity F3 Lean Hogs Capped Building Block,
   weighting: {<<: *f3, target: Lean Hogs}}
- {<<: *excess, id: MQCP145E, title: Diversified Commodity F3 Aluminium Capped Building Block,
   weighting: {<<: *f3, target: Aluminium}}
- {<<: *excess, id: MQCP146E, title: Diversified Commodity F3 Nickel Capped Building Block,
   weighting: {<<: *f3, target: Nickel}}
- {<<: *excess, id: MQCP147E, title: Diversified Commodity F3 Lead Capped Building Block,
   weighting: {<<: *f3, target: Lead}}
- {<<: *excess, id: MQCP148E, title: Diversified Commodity F3 Zinc Capped Building Block,
   weighting: {<<: *f3, target: Zinc}}
- {<<: *excess, id: MQCP149E, title: Diversified Commodity F3 Natural Gas Capped Building Block,
   weighting: {<<: *f3, target: Natural Gas}}
- {<<: *excess, id: MQCP150E, title: Diversified Commodity F3 Unleaded Gasoline Capped Building Block,
   weighting: {<<: *f3, target: Gasoline}}
- {<<: *excess, id: MQCP151E, title: Diversified Commodity F3 Soybeans Capped Building Block,
   weighting: {<<: *f3, target: Soybeans}}
- {<<: *excess, id: MQCP152E, title: Diversified Commodity F3 Sugar Capped Building Block,
   weighting: {<<: *f3, target: Sugar}}
- {<<: *excess, id: MQCP153E, title: Diversified Commodity F3 Silver Capped Building Block,
   weighting: {<<: *f3, target: Silver}}
- {<<: *excess, id: MQCP154E, title: Diversified Commodity F3 Soybean Meal Capped Building Block,
   weighting: {<<: *f3, target: Soybean Meal}}
- {<<: *excess, id: MQCP155E, title: Diversified Commodity F3 Wheat Capped Building Block,
   weighting: {<<: *f3, target: Wheat (CBOT)}}
- {<<: *excess, id: MQCP156E, title: Diversified Commodity F3 Equal Weighted Capped Building Block,
   weighting: {rule: capped, universe: capped, curve: F3}}
- {<<: *excess, id: MQCP157E, title: Diversified Commodity F3 Ex-Soybeans Capped Building Block,
   weighting: {rule: capped, universe: capped, curve: F3, excluded-groups: [Soybeans]}}
- {<<: *excess, id: MQCP158E, title: Diversified Commodity F3 Ex-Wheat Capped Building Block,
   weighting: {rule: capped, universe: capped, curve: F3, excluded-groups: [Wheat]}}
- {<<: *excess, id: MQCP159E, title: Diversified Commodity F3 Ex-Petroleum Capped Building Block,
   weighting: {rule: capped, universe: capped, curve: F3, excluded-groups: [Petroleum]}}
- {<<: *excess, id: MQCP160E, title: Diversified Commodity F3 Ex-Cattle Capped Building Block,
   weighting: {rule: capped, universe: capped, curve: F3, excluded-groups: [Cattle]}}
- {<<: *excess, id: MQCP208E, title: Diversified Commodity F0 Cocoa Capped Building Block,
   weighting: {<<: *f0, target: Cocoa}}
- {<<: *excess, id: MQCP209E, title: Diversified Commodity F3 Cocoa Capped Building Block,
   weighting: {<<: *f3, target: Cocoa}}

# The manual gives these no tickers: each is its underlying plus -TR.
- &total
  id: MQCP101E-TR
  title: Diversified Commodity F0 Soybean Oil Capped Building Block Total Return
  type: total-return
  manual: capped
  calendar: NYMEX
  currency: USD
  start-date: 2004-02-12
  live-date: 2014-12-01
  start-level: 100
  rounding: 7 significant
  disruption-regime: five-day
  rate: USTB13W
  underlying: MQCP101E
- {<<: *total, id: MQCP102E-TR, title: Diversified Commodity F0 Corn Capped Building Block Total Return,
   underlying: MQCP102E}
- {<<: *total, id: MQCP103E-TR, title: Diversified Commodity F0 Crude Oil Capped Building Block Total Return,
   underlying: MQCP103E}
- {<<: *total, id: MQCP104E-TR, title: Diversified Commodity F0 Cotton Capped Building Block Total Return,
   underlying: MQCP104E}
- {<<: *total, id: MQCP105E-TR, title: Diversified Commodity F0 Feeder Cattle Capped Building Block Total Return,
   underlying: MQCP105E}
- {<<: *total, id: MQCP106E-TR, title: Diversified Commodity F0 Gold Capped Building Block Total Return,
   underlying: MQCP106E}
- {<<: *total, id: MQCP107E-TR, title: Diversified Commodity F0 Copper Capped Building Block Total Return,
   underlying: MQCP107E}
- {<<: *total, id: MQCP108E-TR, title: Diversified Commodity F0 Heating Oil Capped Building Block Total Return,
   underlying: MQCP108E}
- {<<: *total, id: MQCP109E-TR, title: Diversified Commodity F0 Coffee Capped Building Block Total Return,
   underlying: MQCP109E}
- {<<: *total, id: MQCP110E-TR, title: Diversified Commodity F0 Kansas Wheat Capped Building Block Total Return,
   underlying: MQCP110E}
- {<<: *total, id: MQCP111E-TR, title: Diversified Commodity F0 Live Cattle Capped Building Block Total Return,
   underlying: MQCP111E}
- {<<: *total, id: MQCP112E-TR, title: Diversified Commodity F0 Brent Crude Oil Capped Building Block Total Return,
   underlying: MQCP112E}
- {<<: *total, id: MQCP113E-TR, title: Diversified Commodity F0 GasOil Capped Building Block Total Return,
   underlying: MQCP113E}
- {<<: *total, id: MQCP114E-TR, title: Diversified Commodity F0 Lean Hogs Capped Building Block Total Return,
   underlying: MQCP114E}
- {<<: *total, id: MQCP115E-TR, title: Diversified Commodity F0 Aluminium Capped Building Block Total Return,
   underlying: MQCP115E}
- {<<: *total, id: MQCP116E-TR, title: Diversified Commodity F0 Nickel Capped Building Block Total Return,
   underlying: MQCP116E}
- {<<: *total, id: MQCP117E-TR, title: Diversified Commodity F0 Lead Capped Building Block Total Return,
   underlying: MQCP117E}
- {<<: *total, id: MQCP118E-TR, title: Diversified Commodity F0 Zinc Capped Building Block Total Return,
   underlying: MQCP118E}
- {<<: *total, id: MQCP119E-TR, title: Diversified Commodity F0 Natural Gas Capped Building Block Total Return,
   underlying: MQCP119E}
- {<<: *total, id: MQCP120E-TR, title: Diversified Commodity F0 Unleaded Gasoline Capped Building Block Total Return,
   underlying: MQCP120E}
- {<<: *total, id: MQCP121E-TR, title: Diversified Commodity F0 Soybeans Capped Building Block Total Return,
   underlying: MQCP121E}
- {<<: *total, id: MQCP122E-TR, title: Diversified Commodity F0 Sugar Capped Building Block Total Return,
   underlying: MQCP122E}
- {<<: *total, id: MQCP123E-TR, title: Diversified Commodity F0 Silver Capped Building Block Total Return,
   underlying: MQCP123E}
- {<<: *total, id: MQCP124E-TR, title: Diversified Commodity F0 Soybean Meal Capped Building Block Total Return,
   underlying: MQCP124E}
- {<<: *total, id: MQCP125E-TR, title: Diversified Commodity F0 Wheat Capped Building Block Total Return,
   underlying: MQCP125E}
- {<<: *total, id: MQCP126E-TR, title: Diversified Commodity F0 Equal Weighted Capped Building Block Total Return,
   underlying: MQCP126E}
- {<<: *total, id: MQCP127E-TR, title: Diversified Commodity F0 Ex-Soybeans Capped Building Block Total Return,
   underlying: MQCP127E}
- {<<: *total, id: MQCP128E-TR, title: Diversified Commodity F0 Ex-Wheat Capped Building Block Total Return,
   underlying: MQCP128E}
- {<<: *total, id: MQCP129E-TR, title: Diversified Commodity F0 Ex-Petroleum Capped Building Block Total Return,
   underlying: MQCP129E}
- {<<: *total, id: MQCP130E-TR, title: Diversified Commodity F0 Ex-Cattle Capped Building Block Total Return,
   underlying: MQCP130E}
- {<<: *total, id: MQCP131E-TR, title: Diversified Commodity F3 Soybean Oil Capped Building Block Total Return,
   underlying: MQCP131E}
- {<<: *total, id: MQCP132E-TR, title: Diversified Commodity F3 Corn Capped Building Block Total Return,
   underlying: MQCP132E}
- {<<: *total, id: MQCP133E-TR, title: Diversified Commodity F3 Crude Oil Capped Building Block Total Return,
   underlying: MQCP133E}
- {<<: *total, id: MQCP134E-TR, title: Diversified Commodity F3 Cotton Capped Building Block Total Return,
   underlying: MQCP134E}
- {<<: *total, id: MQCP135E-TR, title: Diversified Commodity F3 Feeder Cattle Capped Building Block Total Return,
   underlying: MQCP135E}
- {<<: *total, id: MQCP136E-TR, title: Diversified Commodity F3 Gold Capped Building Block Total Return,
   underlying: MQCP136E}
- {<<: *total, id: MQCP137E-TR, title: Diversified Commodity F3 Copper Capped Building Block Total Return,
   underlying: MQCP137E}
- {<<: *total, id: MQCP138E-TR, title: Diversified Commodity F3 Heating Oil Capped Building Block Total Return,
   underlying: MQCP138E}
- {<<: *total, id: MQCP139E-TR, title: Diversified Commodity F3 Coffee Capped Building Block Total Return,
   underlying: MQCP139E}
- {<<: *total, id: MQCP140E-TR, title: Diversified Commodity F3 Kansas Wheat Capped Building Block Total Return,
   underlying: MQCP140E}
- {<<: *total, id: MQCP141E-TR, title: Diversified Commodity F3 Live Cattle Capped Building Block Total Return,
   underlying: MQCP141E}
- {<<: *total, id: MQCP142E-TR, title: Diversified Commodity F3 Brent Crude Oil Capped Building Block Total Return,
   underlying: MQCP142E}
- {<<: *total, id: MQCP143E-TR, title: Diversified Commodity F3 GasOil Capped Building Block Total Return,
   underlying: MQCP143E}
- {<<: *total, id: MQCP144E-TR, title: Diversified Commodity F3 Lean Hogs Capped Building Block Total Return,
   underlying: MQCP144E}
- {<<: *total, id: MQCP145E-TR, title: Diversified Commodity F3 Aluminium Capped Building Block Total Return,
   underlying: MQCP145E}
- {<<: *total, id: MQCP146E-TR, title: Diversified Commodity F3 Nickel Capped Building Block Total Return,
   underlying: MQCP146E}
- {<<: *total, id: MQCP147E-TR, title: Diversified Commodity F3 Lead Capped Building Block Total Return,
   underlying: MQCP147E}
- {<<: *total, id: MQCP148E-TR, title: Diversified Commodity F3 Zinc Capped Building Block Total Return,
   underlying: MQCP148E}
- {<<: *total, id: MQCP149E-TR, title: Diversified Commodity F3 Natural Gas Capped Building Block Total Return,
   underlying: MQCP149E}
- {<<: *total, id: MQCP150E-TR, title: Diversified Commodity F3 Unleaded Gasoline Capped Building Block Total Return,
   underlying: MQCP150E}
- {<<: *total, id: MQCP151E-TR, title: Diversified Commodity F3 Soybeans Capped Building Block Total Return,
   underlying: MQCP151E}
- {<<: *total, id: MQCP152E-TR, title: Diversified Commodity F3 Sugar Capped Building Block Total Return,
   underlying: MQCP152E}
- {<<: *total, id: MQCP153E-TR, title: Diversified Commodity F3 Silver Capped Building Block Total Return,
   underlying: MQCP153E}
- {<<: *total, id: MQCP154E-TR, title: Diversified Commodity F3 Soybean Meal Capped Building Block Total Return,
   underlying: MQCP154E}
- {<<: *total, id: MQCP155E-TR, title: Diversified Commodity F3 Wheat Capped Building Block Total Return,
   underlying: MQCP155E}
- {<<: *total, id: MQCP156E-TR, title: Diversified Commodity F3 Equal Weighted Capped Building Block Total Return,
   underlying: MQCP156E}
- {<<: *total, id: MQCP157E-TR, title: Diversified Commodity F3 Ex-Soybeans Capped Building Block Total Return,
   underlying: MQCP157E}
- {<<: *total, id: MQCP158E-TR, title: Diversified Commodity F3 Ex-Wheat Capped Building Block Total Return,
   underlying: MQCP158E}
- {<<: *total, id: MQCP159E-TR, title: Diversified Commodity F3 Ex-Petroleum Capped Building Block Total Return,
   underlying: MQCP159E}
- {<<: *total, id: MQCP160E-TR, title: Diversified Commodity F3 Ex-Cattle Capped Building Block Total Return,
   underlying: MQCP160E}
- {<<: *total, id: MQCP208E-TR, title: Diversified Commodity F0 Cocoa Capped Building Block Total Return,
   underlying: MQCP208E}
- {<<: *total, id: MQCP209E-TR, title: Diversified Commodity F3 Cocoa Capped Building Block Total Return,
   underlying: MQCP209E}
