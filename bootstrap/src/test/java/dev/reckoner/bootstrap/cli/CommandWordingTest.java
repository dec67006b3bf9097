package dev.reckoner.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reckoner.domain.Remedy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CommandWordingTest {
  @ParameterizedTest
  @EnumSource
  void eachRemedyIsACommand(Remedy.Use task) {
    String command = CommandWording.command(task);
    assertThat(Commands.ALL)
        .map(Commands.Entry::name)
        .anyMatch(name -> name.equals(command) || name.startsWith(command + " "));
  }

  @Test
  void eachInputIsAnOption() {
    assertThat(
            Commands.ALL.stream()
                .flatMap(
                    entry ->
                        Arguments.of(entry, entry.create())
                            .getCommandSpec()
                            .optionsMap()
                            .keySet()
                            .stream())
                .map(option -> "with " + option))
        .containsAll(Arrays.stream(Remedy.Give.values()).map(new CommandWording()::of).toList());
  }

  /** What only the host can do, such as 'reckoner init', is written with the program's name. */
  @Test
  void theCoreNamesNoOptionAndNoCommand() throws IOException {
    String commands =
        Stream.concat(
                Commands.ALL.stream().map(Commands.Entry::name),
                Arrays.stream(Remedy.Use.values()).map(CommandWording::command))
            .filter(name -> !Set.of("manual", "indices").contains(name))
            .collect(Collectors.joining("|"));
    Pattern naming =
        Pattern.compile(
            "\".*(?<!reckoner evidence verify PACK.zip)[ '(\"]--[a-z]{2}|[ \"]'("
                + commands
                + ")'");
    List<String> found = new ArrayList<>();
    for (String module :
        List.of(
            "domain",
            "application",
            "adapters-marketdata",
            "adapters-publication",
            "adapters-persistence")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Files.readAllLines(file).stream()
              .filter(naming.asPredicate())
              .forEach(line -> found.add(file.getFileName() + ": " + line.strip()));
        }
      }
    }
    assertThat(found).isEmpty();
    assertThat("\"; choose one with --vendor\"").containsPattern(naming);
    assertThat("\"; run 'verify'\"").containsPattern(naming);
  }
}
