package nerode.cli;

import static java.util.Objects.requireNonNull;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import nerode.automata.TooLargeException;
import nerode.report.Resources;
import nerode.submissions.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code nerode} command. */
@Command(
    name = "nerode",
    description = "An exact autograder for automata homework.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footer =
        "%nExit status: 0 done; 1 check or equiv found an answer not correct; 2 the call or an"
            + " input is unusable.")
public final class Main {
  static final int NOT_CORRECT = 1;
  static final int UNUSABLE = 2;

  private static final List<String> COMMANDS =
      List.of(
          "grade",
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

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        run(
            args,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err)));
  }

  static int run(String[] args, OutputStream out, OutputStream err) {
    Console console = new Console(out, err);
    CommandLine line = new CommandLine(new Main());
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
          return UNUSABLE;
        });
    line.setExecutionExceptionHandler((e, command, parsed) -> fail(e, console));
    try {
      if (args.length == 0) {
        line.usage(console.err);
        return UNUSABLE;
      }
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      console.warn("Java ran out of memory; give it more, as in NERODE_OPTS=-Xmx1g");
      return UNUSABLE;
    } finally {
      console.out.flush();
      console.err.flush();
    }
  }

  private static Callable<Integer> command(String name, Console console) {
    return switch (name) {
      case "grade" -> new GradeCommand(console);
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

  private static int fail(Exception e, Console console) {
    if (e instanceof UsageException) {
      console.warn(String.valueOf(e.getMessage()));
    } else if (e instanceof TooLargeException) {
      console.warn("This is too large: it has " + e.getMessage() + ".");
    } else {
      console.warn("Nerode itself failed. Please report this, with the files that caused it:");
      e.printStackTrace(console.err);
    }
    return UNUSABLE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"nerode " + Resources.text("version.txt").strip()};
    }
  }
}
