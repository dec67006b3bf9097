package dev.reckoner.application.intake;

import dev.reckoner.domain.Remedy;
import dev.reckoner.domain.Words;

/**
 * A remedy for a file that a source brought: the source's own setting says how to read its files.
 */
final class SourceWording implements Remedy.Wording {
  @Override
  public String of(Remedy.Give input) {
    return "with the source's setting '" + Words.of(input) + "'";
  }

  @Override
  public String of(Remedy.Use task) {
    return task == Remedy.Use.LOAD_REFERENCE ? "with the source's setting 'reference'" : "";
  }
}
