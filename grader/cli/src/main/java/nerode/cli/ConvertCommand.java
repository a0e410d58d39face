package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.diagram.Diagram;
import nerode.diagram.Layout;
import nerode.diagram.Markup;
import nerode.format.Format;
import nerode.regex.StateElimination;
import nerode.submissions.Disk;
import nerode.submissions.UsageException;
import nerode.text.Text;
import nerode.toolbox.Conversions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Write an automaton or regex in another form.")
final class ConvertCommand implements Callable<Integer> {
  private static final String TARGETS =
      "yaml, jff, dot, tikz, table, svg, regex, nfa or epsilon-free";

  @Parameters(paramLabel = "F", description = Operands.DESCRIPTION)
  private String source;

  @Option(names = "--to", required = true, paramLabel = "FORMAT", description = TARGETS + ".")
  private String target;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file instead of standard output.")
  private @Nullable Path output;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also write a page with the original and the result.")
  private @Nullable Path html;

  @Mixin private Operands operands = new Operands();

  private final Console console;
  private final Layout layout = new ElkLayout();

  ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Operands.Operand operand = operands.read(source);
    operand.warnOfNotes(console);
    Machine machine = operand.machine();
    String format = target.toLowerCase(Locale.ROOT);
    Machine result =
        switch (format) {
          case "nfa" -> machine.withoutWords();
          case "epsilon-free" ->
              Conversions.withoutEpsilon(machine, operand.language().machine() == null);
          default -> machine;
        };
    String text =
        switch (format) {
          case "yaml", "nfa", "epsilon-free" -> Format.YAML.write(result, List::of);
          case "jff", "dot", "tikz", "table" ->
              Format.valueOf(format.toUpperCase(Locale.ROOT))
                  .write(result, () -> layout.positions(result));
          case "regex" -> StateElimination.regex(machine.toNfa(), Budget.standard()) + "\n";
          case "svg" -> svg(result);
          default -> throw new UsageException("--to is " + TARGETS + ", not " + Text.quote(target));
        };
    List<Path> inputs = Operands.files(List.of(source));
    if (html != null) {
      Disk.write(
          html,
          Conversions.sideBySide(operand.language(), format.equals("regex") ? null : result, text)
              .html(layout)
              .getBytes(UTF_8),
          inputs);
    }
    if (output != null) {
      Disk.write(output, text.getBytes(UTF_8), inputs);
    } else {
      console.print(text);
    }
    return 0;
  }

  private String svg(Machine machine) {
    if (!Diagram.fits(machine)) {
      throw new UsageException(
          "with "
              + machine.size()
              + " states and "
              + machine.edges().size()
              + " arrows, this automaton is too large to draw");
    }
    Markup svg = new Markup();
    Diagram.draw(svg, machine, layout, Diagram.Emphasis.none());
    return svg.finish() + "\n";
  }
}
