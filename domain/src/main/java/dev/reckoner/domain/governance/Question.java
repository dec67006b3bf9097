package dev.reckoner.domain.governance;

import java.util.List;

/**
 * What is put to a panel.
 *
 * @param impact the id of the impact that is shown now
 * @param authors those who proposed or raised it; none of them has a vote
 */
public record Question(String matter, String impact, Panel panel, List<String> authors) {
  public Question {
    authors = List.copyOf(authors);
  }
}
