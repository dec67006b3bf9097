package dev.reckoner.adapters.marketdata.definition;

import dev.reckoner.application.port.setting.Problems;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.reader.StreamReader;

/** Undoes what editors, mail and word processors do to YAML. No line changes its number. */
final class YamlText {
  /** SnakeYAML's time grows with the square of a value's length. */
  static final int LONGEST_LINE = 250_000;

  private static final Pattern TABS_BETWEEN_TOKENS =
      Pattern.compile("(?<=[:,\\-\\[{])[ \\t]++|(?<![ \\t])[ \\t]++(?=[#\\]}])");
  private static final Pattern DASH_AS_BULLET = Pattern.compile("^( *+)[\u2013\u2014] ");
  private static final Pattern CURLY_QUOTED_VALUE =
      Pattern.compile("([ -]*+[\\w-]++: ++)(?:[“„]([^“”]*+)[“”]|‘([^‘#]*)’)( ++#.*)?");

  private static final Set<String> FENCES = Set.of("```", "```yaml", "```yml");

  private YamlText() {}

  static Optional<String> mended(String text, String name, Problems problems) {
    StringBuilder mended = new StringBuilder(text.length() + 1);
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      String line = lines.next();
      number++;
      if (line.length() > LONGEST_LINE) {
        problems.add(
            name + ":" + number,
            "the line is longer than " + LONGEST_LINE + " characters; break it up");
        return Optional.empty();
      }
      if (!isPlain(line)) {
        line = mend(line);
        OptionalInt stray = line.codePoints().filter(c -> !StreamReader.isPrintable(c)).findFirst();
        if (stray.isPresent()) {
          problems.add(
              name + ":" + number,
              String.format(
                  Locale.ROOT,
                  "the character U+%04X does not belong in a text file; remove it, or save the file"
                      + " as plain text",
                  stray.getAsInt()));
          return Optional.empty();
        }
      }
      // A Markdown fence comes along when a snippet is copied, and is never valid YAML.
      mended.append(FENCES.contains(line) ? "" : line).append('\n');
    }
    return Optional.of(mended.toString());
  }

  private static boolean isPlain(String line) {
    for (int i = 0; i < line.length(); i++) {
      if (line.charAt(i) < ' ' || line.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static String mend(String original) {
    StringBuilder spaced = new StringBuilder();
    for (int i = 0; i < original.length(); i++) {
      char c = original.charAt(i);
      // Byte-order marks of joined files, zero-width spaces, and the end-of-file mark of DOS.
      if (c != 0xfeff && c != 0x200b && c != 0x1a) {
        spaced.append(Character.isSpaceChar(c) || c == 0x85 ? ' ' : c);
      }
    }
    String line = spaced.toString().stripTrailing();
    if (line.indexOf('\t') >= 0) {
      line = TABS_BETWEEN_TOKENS.matcher(line).replaceAll(gap -> gap.group().replace('\t', ' '));
    }
    line = DASH_AS_BULLET.matcher(line).replaceFirst("$1- ");
    Matcher quoted = CURLY_QUOTED_VALUE.matcher(line);
    if (!quoted.matches()) {
      return line;
    }
    String value = quoted.group(quoted.group(2) == null ? 3 : 2);
    return quoted.group(1) + "'" + value.replace("'", "''") + "'";
  }
}
