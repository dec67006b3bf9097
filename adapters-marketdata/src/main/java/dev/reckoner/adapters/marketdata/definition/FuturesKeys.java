package dev.reckoner.adapters.marketdata.definition;

import dev.reckoner.application.port.setting.Scalars;
import dev.reckoner.application.port.setting.Section;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.index.Terms;
import dev.reckoner.domain.market.Contract;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the terms of a rolling futures index. */
final class FuturesKeys implements TermsKeys<Terms.Futures> {
  private static final Pattern CODE = Pattern.compile("[" + Contract.MONTH_CODES + "]\\+{0,9}");
  private static final Pattern MONTH = Pattern.compile("(19|20|21)\\d\\d-(0[1-9]|1[0-2])");
  private static final int MOST_MONTHS_FORWARD = 120;

  @Override
  public Optional<Terms.Futures> read(Section item) {
    Optional<String> root = item.required("root", Names::root);
    Optional<List<String>> table = table(item);
    int forward = item.integer("months-forward", 0, 0, MOST_MONTHS_FORWARD);
    Optional<Integer> start = item.required("roll-start", FuturesKeys::days);
    Optional<Integer> days = item.required("roll-days", FuturesKeys::days);
    Map<YearMonth, String> exceptions = exceptions(item.section("contract-exceptions"), root);
    if (start.isEmpty() || days.isEmpty()) {
      return Optional.empty();
    }
    if (start.get() + days.get() - 1 > IndexItems.MOST_BUSINESS_DAYS) {
      item.problem(
          "roll-days",
          "the roll would end after business day "
              + IndexItems.MOST_BUSINESS_DAYS
              + ", which no month has; start it earlier or shorten it");
    }
    return root.isPresent() && table.isPresent()
        ? Optional.of(
            new Terms.Futures(
                root.get(), table.get(), forward, start.get(), days.get(), exceptions))
        : Optional.empty();
  }

  private static int days(String text) {
    return Scalars.integer(text, 1, IndexItems.MOST_BUSINESS_DAYS);
  }

  private static Optional<List<String>> table(Section item) {
    List<String> codes =
        List.of(
            String.join(" ", item.texts("contracts")).toUpperCase(Locale.ROOT).split("[ ,]+", -1));
    if (codes.size() != 12 || !codes.stream().allMatch(CODE.asMatchPredicate())) {
      item.problem(
          "contracts",
          "'contracts' needs 12 month codes from "
              + Contract.MONTH_CODES
              + ", January first, with + for next year");
      return Optional.empty();
    }
    for (int month = 0; month < 12; month++) {
      String code = codes.get(month);
      if (code.length() == 1 && Contract.MONTH_CODES.indexOf(code) < month) {
        item.problem(
            "contracts",
            "contracts: "
                + code
                + " has expired by month "
                + (month + 1)
                + "; write "
                + code
                + "+ for next year's");
      }
    }
    return Optional.of(codes);
  }

  private static Map<YearMonth, String> exceptions(Section written, Optional<String> root) {
    Map<YearMonth, String> exceptions = new HashMap<>();
    for (String key : written.keys()) {
      if (!MONTH.matcher(key).matches()) {
        written.problem(key, "'" + key + "' is not a month; write it as 2020-05");
      } else if (root.isPresent()) {
        YearMonth month = YearMonth.parse(key);
        written
            .required(key, text -> contract(root.get(), month, text))
            .ifPresent(series -> exceptions.put(month, series));
      }
    }
    return exceptions;
  }

  private static String contract(String root, YearMonth inMonth, String text) {
    String name = text.toUpperCase(Locale.ROOT);
    Contract contract =
        Contract.find(name)
            .or(() -> Contract.find(root + name))
            .filter(found -> found.root().equals(root))
            .orElseThrow(
                () ->
                    Refusal.of(
                        "'"
                            + text
                            + "' is not a contract of "
                            + root
                            + "; write it as "
                            + root
                            + "N2020"));
    if (contract.month().isBefore(inMonth)) {
      throw Refusal.of(
          contract.series() + " has expired by " + inMonth + "; name a later contract");
    }
    return contract.series();
  }
}
