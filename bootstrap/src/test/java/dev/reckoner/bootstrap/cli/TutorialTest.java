package dev.reckoner.bootstrap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows a page of the manual as its reader would. Each {@code sh} block is run, and a {@code
 * text} block right after it must be what it printed. With no such block it need only succeed.
 *
 * <p>After a change of wording, {@code -Drefresh-docs=true} writes the new output into the pages.
 */
class TutorialTest {
  private static final Pattern STEP =
      Pattern.compile("(?s)```sh\n(?<commands>.*?)```\n(?:\n```text\n(?<output>.*?)```\n)?");
  private static final Pattern COMMAND =
      Pattern.compile(
          "cat > (?<file>\\S+) <<EOF\n(?<content>(?s:.*?))EOF\n|reckoner (?<arguments>.+)\n");
  private static final Pattern ARGUMENT = Pattern.compile("'[^']*'|\\S+");
  private static final Pattern LEVEL = Pattern.compile("\\b\\d{2,3}\\.\\d{4}\\b");

  /** An installation's id is drawn afresh, and the chain's hashes cover it. */
  private static final Pattern RANDOM = Pattern.compile("[0-9a-f]{64}|[0-9a-f]{8}-[-0-9a-f]{27}");

  @TempDir private Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"tutorial.md", "restatement.md", "takeover.md"})
  void thePageShowsWhatItsCommandsPrint(String name) throws IOException {
    Path path = Path.of("../docs", name);
    String page = Files.readString(path).replace("\r\n", "\n");
    StringBuilder followed = new StringBuilder();
    StringBuilder printed = new StringBuilder();
    int copied = 0;
    for (Matcher step = STEP.matcher(page); step.find(); ) {
      String output = run(step.group("commands"));
      printed.append(output);
      if (step.group("output") == null) {
        assertThat(output).doesNotContain("(exit status");
      } else {
        followed.append(page, copied, step.start("output")).append(output);
        copied = step.end("output");
      }
    }
    followed.append(page.substring(copied));

    // Checked first, so that a refresh cannot hide a level that has changed.
    assertThat(all(LEVEL, STEP.matcher(page).replaceAll("")))
        .as("the levels that the prose of %s works out", name)
        .isNotEmpty()
        .isSubsetOf(all(LEVEL, printed.toString()));
    if (Boolean.getBoolean("refresh-docs")) {
      Files.writeString(path, followed);
    }
    assertThat(path)
        .as("%s; if only the wording has changed, run with -Drefresh-docs=true", name)
        .hasContent(followed.toString());
  }

  private String run(String commands) throws IOException {
    assertThat(COMMAND.matcher(commands).replaceAll("")).as("commands not understood").isBlank();
    Operator reader = new Operator(directory);
    StringBuilder output = new StringBuilder();
    for (Matcher command = COMMAND.matcher(commands); command.find(); ) {
      if (command.group("file") != null) {
        reader.file(command.group("file"), command.group("content"));
      } else {
        String[] words =
            all(ARGUMENT, command.group("arguments")).stream()
                .map(word -> word.replace("'", ""))
                .toArray(String[]::new);
        Operator.Result result = reader.run(words[0], Arrays.copyOfRange(words, 1, words.length));
        output.append(result.out()).append(result.err());
        if (result.status() != Exit.DONE) {
          output.append("(exit status ").append(result.status()).append(")\n");
        }
      }
    }
    String portable = output.toString().replaceAll(" *\\R", "\n");
    return RANDOM.matcher(portable).replaceAll("<id>");
  }

  private static List<String> all(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).toList();
  }
}
