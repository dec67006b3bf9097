package dev.reckoner.domain.index;

import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.fact.Rule;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The commodities from which a manual's weighting rules choose. */
public record Universe(String id, List<Commodity> commodities) implements Rule {
  /** Front month, or three months forward. */
  public enum Curve {
    F0,
    F3
  }

  /**
   * A commodity and its components.
   *
   * @param group its commodity group (capped manual) or its sector (heavy manual)
   */
  public record Commodity(String name, @Nullable String group, String f0, @Nullable String f3) {
    String component(Curve curve) {
      String component = curve == Curve.F0 ? f0 : f3;
      if (component == null) {
        throw Refusal.of(name + " has no F3 component; use F0, or give it one");
      }
      return component;
    }
  }

  public Universe {
    commodities = List.copyOf(commodities);
  }

  public Commodity commodity(String name) {
    for (Commodity commodity : commodities) {
      if (commodity.name().equalsIgnoreCase(name)) {
        return commodity;
      }
    }
    throw Refusal.of(
        "universe "
            + id
            + " has no commodity '"
            + name
            + "'; it has: "
            + String.join(", ", commodities.stream().map(Commodity::name).toList()));
  }

  /** The group of that name, as this universe spells it. */
  String group(String name) {
    List<String> groups =
        commodities.stream().map(Commodity::group).filter(Objects::nonNull).distinct().toList();
    return groups.stream()
        .filter(name::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.of(
                    "universe "
                        + id
                        + " has no group or sector '"
                        + name
                        + "'; it has: "
                        + String.join(", ", groups)));
  }

  @Override
  public String subject() {
    return id;
  }

  @Override
  public LocalDate bearsFrom() {
    return ALWAYS;
  }

  @Override
  public String describe() {
    return "universe " + id;
  }
}
