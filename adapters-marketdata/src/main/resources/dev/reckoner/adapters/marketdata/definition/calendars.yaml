# Days with a settlement. New Year's Day on a Saturday leaves 31 December open.
- id: NYMEX
  type: calendar
  checked: 2004 to 2030
  holidays:
    - {day: january 1, weekend: sunday-to-monday}
    - {day: third monday of january, from: 1998}
    - {day: third monday of february}
    - {day: good friday}
    - {day: last monday of may}
    - {day: june 19, weekend: nearest-weekday, from: 2022}
    - {day: july 4, weekend: nearest-weekday}
    - {day: first monday of september}
    - {day: fourth thursday of november}
    - {day: december 25, weekend: nearest-weekday}
  closed: [2001-09-11, 2001-09-12, 2001-09-13,
           2004-01-02, 2004-06-11, 2004-11-26, 2004-12-31, 2005-11-25, 2006-07-03, 2006-11-24, 2007-01-02]

- id: FED
  type: calendar
  checked: 2004 to 2030
  holidays:
    - {day: january 1, weekend: sunday-to-monday}
    - {day: third monday of january, from: 1986}
    - {day: third monday of february}
    - {day: last monday of may}
    - {day: june 19, weekend: sunday-to-monday, from: 2022}
    - {day: july 4, weekend: sunday-to-monday}
    - {day: first monday of september}
    - {day: second monday of october}
    - {day: november 11, weekend: sunday-to-monday}
    - {day: fourth thursday of november}
    - {day: december 25, weekend: sunday-to-monday}

# It opened in 1999, with fewer holidays than it has had since.
- id: TARGET
  type: calendar
  checked: 1999 to 2030
  holidays:
    - {day: january 1}
    - {day: good friday, from: 2000}
    - {day: easter monday, from: 2000}
    - {day: may 1, from: 2000}
    - {day: december 25}
    - {day: december 26, from: 2000}
  closed: [1999-12-31, 2001-12-31]

# Days on which the FX fixing is published.
- id: FX
  type: calendar
  checked: 2004 to 2030
  holidays:
    - {day: january 1, weekend: sunday-to-monday}
    - {day: good friday}
    - {day: december 25, weekend: sunday-to-monday}

# Trading days of EUA futures. The exchange has not confirmed this calendar.
- id: EUA
  type: calendar
  checked: 2004 to 2030
  based-on: FX
  holidays:
    - {day: easter monday}
