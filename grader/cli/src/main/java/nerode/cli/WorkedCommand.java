package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.format.Format;
import nerode.submissions.Disk;
import nerode.toolbox.Comparisons;
import nerode.toolbox.Determinization;
import nerode.toolbox.Document;
import nerode.toolbox.Quotient;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The toolbox commands that can show their work, as text and as a page. */
abstract class WorkedCommand implements Callable<Integer> {
  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also write the working as a page with diagrams.")
  private @Nullable Path html;

  @Mixin private Operands operands = new Operands();

  private final Console console;
  private List<Path> inputs = List.of();

  WorkedCommand(Console console) {
    this.console = console;
  }

  List<Machine> read(String... sources) {
    List<Operands.Operand> read = operands.read(List.of(sources));
    read.forEach(operand -> operand.warnOfNotes(console));
    inputs = Operands.files(List.of(sources));
    return read.stream().map(Operands.Operand::machine).toList();
  }

  /** Prints the working, or just the resulting automaton in YAML if there is one. */
  void show(Supplier<Document> working, @Nullable Machine result) {
    if (html != null) {
      Disk.write(html, working.get().html(new ElkLayout()).getBytes(UTF_8), inputs);
    }
    console.print(result == null ? working.get().text() : Format.YAML.write(result, List::of));
  }

  @Command(
      name = "equiv",
      description = "Tell whether two automata or regexes have the same language.")
  static final class Equiv extends WorkedCommand {
    @Parameters(index = "0", paramLabel = "A", description = Operands.DESCRIPTION)
    private String left;

    @Parameters(index = "1", paramLabel = "B", description = "Another.")
    private String right;

    Equiv(Console console) {
      super(console);
    }

    @Override
    public Integer call() {
      List<Quotient> both = read(left, right).stream().map(Quotient::new).toList();
      show(() -> Comparisons.equivalence(left, both.get(0), right, both.get(1)), null);
      return both.get(0).minimal().equals(both.get(1).minimal()) ? 0 : Main.NOT_CORRECT;
    }
  }

  @Command(name = "minimize", description = "Print the minimal DFA.")
  static final class Minimize extends WorkedCommand {
    @Parameters(paramLabel = "F", description = Operands.DESCRIPTION)
    private String source;

    @Option(
        names = "--steps",
        description = "Show the marking table round by round, and the blocks.")
    private boolean steps;

    Minimize(Console console) {
      super(console);
    }

    @Override
    public Integer call() {
      Quotient quotient = new Quotient(read(source).get(0));
      show(quotient::steps, steps ? null : quotient.result());
      return 0;
    }
  }

  @Command(name = "determinize", description = "Print the DFA of the subset construction.")
  static final class Determinize extends WorkedCommand {
    @Parameters(paramLabel = "F", description = Operands.DESCRIPTION)
    private String source;

    @Option(names = "--steps", description = "Show the ε-closures and the table of subsets.")
    private boolean steps;

    Determinize(Console console) {
      super(console);
    }

    @Override
    public Integer call() {
      Determinization subsets = new Determinization(read(source).get(0));
      show(subsets::steps, steps ? null : subsets.result());
      return 0;
    }
  }

  @Command(
      name = "classes",
      description = "List the Myhill-Nerode classes, with a suffix that separates each pair.")
  static final class Classes extends WorkedCommand {
    @Parameters(paramLabel = "F", description = Operands.DESCRIPTION)
    private String source;

    Classes(Console console) {
      super(console);
    }

    @Override
    public Integer call() {
      Dfa minimal = read(source).get(0).language(Budget.standard());
      show(() -> Comparisons.classes(minimal), null);
      return 0;
    }
  }
}
