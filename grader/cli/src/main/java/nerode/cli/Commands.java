package nerode.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.Callable;
import nerode.report.Resources;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Parses the command line, and runs the command that it names. */
@Command(
    name = "nerode",
    description = "An exact autograder for automata homework.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Commands.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footer =
        "%nExit status: 0 done; 1 check or equiv found an answer not correct; 2 the call or an"
            + " input is unusable.")
final class Commands {
  private static final List<String> COMMANDS =
      List.of(
          "grade",
          "review",
          "check",
          "validate",
          "init",
          "pack",
          "gradescope",
          "info",
          "run",
          "equiv",
          "minimize",
          "determinize",
          "classes",
          "convert",
          "gradescope-run");

  private Commands() {}

  static int run(String[] args, Console console) {
    CommandLine line = new CommandLine(new Commands());
    // Inspecting every command takes longer than checking an answer.
    boolean named = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : named ? List.of(args[0]) : COMMANDS) {
      line.addSubcommand(name, command(name, console));
    }
    if (!named) {
      line.addSubcommand(new CommandLine(new picocli.AutoComplete.GenerateCompletion()));
      requireNonNull(line.getSubcommands().get("generate-completion"))
          .getCommandSpec()
          .usageMessage()
          .hidden(true);
    }
    line.setOut(console.out)
        .setErr(console.err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpWidth(100);
    line.setParameterExceptionHandler(
        (e, all) -> {
          console.warn(String.valueOf(e.getMessage()));
          CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err);
          console.warn("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
          return Main.UNUSABLE;
        });
    line.setExecutionExceptionHandler((e, command, parsed) -> Main.fail(e, console));
    if (args.length == 0) {
      line.usage(console.err);
      return Main.UNUSABLE;
    }
    return line.execute(args);
  }

  private static Callable<Integer> command(String name, Console console) {
    return switch (name) {
      case "grade" -> new GradeCommand(console);
      case "review" -> new ReviewCommand(console);
      case "check" -> new CheckCommand(console);
      case "validate" -> new ValidateCommand(console);
      case "init" -> new InitCommand(console);
      case "pack" -> new PackCommand(console);
      case "gradescope" -> new GradescopeCommand(console);
      case "gradescope-run" -> new GradescopeCommand.Autograder();
      case "info" -> new InfoCommand(console);
      case "run" -> new RunCommand(console);
      case "equiv" -> new WorkedCommand.Equiv(console);
      case "minimize" -> new WorkedCommand.Minimize(console);
      case "determinize" -> new WorkedCommand.Determinize(console);
      case "classes" -> new WorkedCommand.Classes(console);
      case "convert" -> new ConvertCommand(console);
      default -> throw new IllegalArgumentException(name);
    };
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"nerode " + Resources.text("version.txt").strip()};
    }
  }
}
