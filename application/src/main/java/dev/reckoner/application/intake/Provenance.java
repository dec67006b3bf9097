package dev.reckoner.application.intake;

import dev.reckoner.application.ledger.Recorded;
import dev.reckoner.application.ledger.View;
import dev.reckoner.domain.market.Observation;
import dev.reckoner.domain.market.Origin;
import dev.reckoner.domain.market.VendorOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Tells the {@link Trust} of recorded values, from their receipts and from people's decisions. */
final class Provenance {
  private record Batch(long commit, String file, String hash, String series) {}

  private final View view;
  private final Suspects suspects;
  private final Map<Batch, List<Receipt.Spell>> reported = new HashMap<>();

  /** The receipts after this commit have been read. */
  private long known;

  Provenance(View view, Suspects suspects) {
    this.view = view;
    this.suspects = suspects;
    known = view.commit();
  }

  Trust of(String series, Observation value) {
    Origin origin = value.origin();
    if (origin.vendor().equals(VendorOrder.MANUAL) || suspects.wasAccepted(series, value)) {
      return Trust.CONFIRMED;
    }
    readBackTo(origin.commit());
    for (Receipt.Spell spell :
        reported.getOrDefault(
            new Batch(origin.commit(), origin.file(), origin.hash(), series), List.of())) {
      if (!value.date().isBefore(spell.from()) && !value.date().isAfter(spell.to())) {
        return Trust.REPORTED;
      }
    }
    return Trust.CHECKED;
  }

  private void readBackTo(long commit) {
    if (commit > known) {
      return;
    }
    for (Recorded<Receipt> each : view.asOf(known).since(Receipt.KIND, commit - 1)) {
      Receipt receipt = each.entry();
      for (Receipt.Spell spell :
          Objects.requireNonNullElse(receipt.untrusted(), List.<Receipt.Spell>of())) {
        reported
            .computeIfAbsent(
                new Batch(each.commit(), receipt.file(), receipt.hash(), spell.series()),
                key -> new ArrayList<>())
            .add(spell);
      }
    }
    known = commit - 1;
  }
}
