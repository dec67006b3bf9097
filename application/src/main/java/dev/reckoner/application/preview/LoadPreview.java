package dev.reckoner.application.preview;

import dev.reckoner.application.intake.Intake;
import dev.reckoner.application.intake.PassedOver;
import dev.reckoner.application.intake.Receipt;
import dev.reckoner.application.intake.Replacement;
import dev.reckoner.application.intake.VendorUse;
import dev.reckoner.application.restatement.Effect;
import dev.reckoner.domain.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * What a load would do.
 *
 * @param newVendors those from which no file has come, and which no order names
 * @param replaced the first of the values in use that would be replaced
 * @param replacedInAll how many there are
 * @param summary the vendors and the replaced values, in sentences
 */
public record LoadPreview(
    List<Receipt> receipts,
    List<String> overlaps,
    List<VendorUse> vendors,
    List<String> newVendors,
    List<Replacement> replaced,
    int replacedInAll,
    List<PassedOver> passedOver,
    List<String> summary,
    Effect effect) {
  private static final int LISTED = 1000;

  static LoadPreview of(Intake.Findings found, List<String> knownVendors, Effect effect) {
    List<String> summary = new ArrayList<>();
    List<String> newVendors =
        found.vendors().stream()
            .map(VendorUse::vendor)
            .distinct()
            .filter(name -> !knownVendors.contains(name))
            .toList();
    for (String name : newVendors) {
      summary.add(
          "The vendor "
              + name
              + " is new"
              + (knownVendors.isEmpty()
                  ? ""
                  : "; check its name against those on record: " + Words.some(knownVendors)));
    }
    found.vendors().forEach(use -> summary.add(describe(use, newVendors.contains(use.vendor()))));
    List<Replacement> replaced = found.replaced();
    summary.add(
        replaced.isEmpty()
            ? "No value in use would be replaced"
            : "Values in use that would be replaced: "
                + replaced.size()
                + ", from "
                + Words.some(replaced.stream().map(Replacement::inUseFrom).distinct().toList()));
    return new LoadPreview(
        found.loaded().receipts(),
        found.loaded().overlaps(),
        found.vendors(),
        newVendors,
        replaced.stream().limit(LISTED).toList(),
        replaced.size(),
        found.passedOver(),
        List.copyOf(summary),
        effect);
  }

  private static String describe(VendorUse use, boolean isNew) {
    return "The vendor "
        + use.vendor()
        + switch (use.standing()) {
          case IN_USE -> isNew ? " would be in use at once" : " is in use";
          case IN_SHADOW -> " is in shadow, and so kept but not used,";
          case NOT_IN_ORDER -> " is not in the order of vendors, and so kept but not used,";
        }
        + " for "
        + use.values()
        + (use.values() == 1 ? " value" : " values");
  }
}
