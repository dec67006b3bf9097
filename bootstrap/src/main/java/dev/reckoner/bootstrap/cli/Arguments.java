package dev.reckoner.bootstrap.cli;

import dev.reckoner.application.knowledge.BackgroundTask;
import dev.reckoner.application.port.setting.Scalars;
import dev.reckoner.bootstrap.wiring.Workplace;
import dev.reckoner.domain.Refusal;
import dev.reckoner.domain.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Parses a command's arguments. */
final class Arguments {
  private Arguments() {}

  static int parseAndRun(
      Commands.Entry entry, List<String> args, Terminal terminal, @Nullable Workplace served)
      throws IOException {
    Action action = entry.create();
    if (served == null) {
      // What fails here fails again in the command itself, which reports it.
      BackgroundTask.start(
          "preparing",
          () -> {
            action.prepare();
            return action;
          });
    }
    CommandLine line = of(entry, action);
    try {
      line.parseArgs(args.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      terminal.note(
          "error: "
              + e.getMessage()
              + "\n'reckoner "
              + entry.name()
              + " --help' shows how it is used.");
      return Exit.USAGE;
    }
    if (line.isUsageHelpRequested()) {
      terminal.out().print(line.getUsageMessage(CommandLine.Help.Ansi.OFF));
      List<String> related = Commands.relatedTo(entry);
      if (!related.isEmpty()) {
        terminal.say("\nSee also: " + String.join(", ", related));
      }
      return Exit.DONE;
    }
    return served == null ? action.run(terminal) : action.runInAgent(terminal, served);
  }

  static CommandLine of(Commands.Entry entry, Action action) {
    // Its converters for SQL and time types are found by reflection, at each start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // Looking for Groovy would open every jar on the class path.
    System.setProperty("picocli.disable.closures", "true");
    CommandLine line =
        new CommandLine(action)
            .setExpandAtFiles(false)
            .setCommandName("reckoner " + entry.name())
            .setUsageHelpWidth(100);
    CommandSpec spec = line.getCommandSpec();
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Shows this help.").build());
    if (action instanceof HomeAction onHome && !onHome.needsHome()) {
      OptionSpec home = spec.findOption("--home");
      spec.remove(home).addOption(home.toBuilder().required(false).build());
    }
    spec.usageMessage()
        .header(entry.summary(), "")
        .sortOptions(false)
        .footerHeading("%nExamples:%n");
    register(line, LocalDate.class, Scalars::date);
    register(line, Instant.class, Scalars::instant);
    register(line, BigDecimal.class, Scalars::decimal);
    spec.args().stream()
        .flatMap(arg -> Arrays.stream(arg.auxiliaryTypes()))
        .filter(Class::isEnum)
        .distinct()
        .forEach(type -> registerWords(line, type));
    return line;
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // The type was just seen to be an enum.
  private static void registerWords(CommandLine line, Class type) {
    register(line, type, text -> Words.parse(type, (String) text));
  }

  private static <T> void register(CommandLine line, Class<T> type, Function<String, T> parser) {
    line.registerConverter(type, new Converter<>(parser));
  }

  /** Not a lambda, which would keep picocli's own converters out of the class archive. */
  private record Converter<T>(Function<String, T> parser) implements CommandLine.ITypeConverter<T> {
    @Override
    public T convert(String text) {
      try {
        return parser.apply(text);
      } catch (Refusal refusal) {
        throw new CommandLine.TypeConversionException(refusal.getMessage());
      }
    }
  }
}
