package dev.reckoner.adapters.marketdata.definition;

import static java.util.Objects.requireNonNull;

import dev.reckoner.application.catalogue.DefinitionFiles;
import dev.reckoner.application.intake.SourceFile;
import dev.reckoner.domain.fact.Rule;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Definitions and reference data as YAML lists. */
public final class YamlDefinitions implements DefinitionFiles {
  private static final List<String> BUILT_IN =
      List.of(
          "calendars.yaml",
          "currencies.yaml",
          "series.yaml",
          "capped.yaml",
          "heavy.yaml",
          "carry.yaml");

  private @Nullable List<Rule> builtIn;

  @Override
  public synchronized List<Rule> builtIn() {
    if (builtIn == null) {
      List<SourceFile> files = new ArrayList<>();
      for (String name : BUILT_IN) {
        files.add(resource(name));
      }
      builtIn = List.copyOf(Items.read(files).rules());
    }
    return builtIn;
  }

  @Override
  public Map<Rule, String> read(List<SourceFile> files) {
    return Items.read(files).places();
  }

  private static SourceFile resource(String name) {
    try (InputStream in = YamlDefinitions.class.getResourceAsStream(name)) {
      return new SourceFile("built-in " + name, requireNonNull(in, name).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
