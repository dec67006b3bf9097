package dev.reckoner.adapters.marketdata.definition;

import dev.reckoner.application.port.setting.Section;
import dev.reckoner.domain.index.Terms;
import java.util.Optional;

/** Reads the terms of a total-return index. */
final class TotalReturnKeys implements TermsKeys<Terms.TotalReturn> {
  @Override
  public Optional<Terms.TotalReturn> read(Section item) {
    Optional<String> underlying = item.required("underlying", Names::label);
    Optional<String> rate = item.required("rate", Names::label);
    return underlying.isPresent() && rate.isPresent()
        ? Optional.of(new Terms.TotalReturn(underlying.get(), rate.get()))
        : Optional.empty();
  }
}
