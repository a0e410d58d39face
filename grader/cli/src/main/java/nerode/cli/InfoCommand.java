package nerode.cli;

import java.util.concurrent.Callable;
import nerode.answer.Machine;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "info", description = "Say what an automaton or regex is, and how it was read.")
final class InfoCommand implements Callable<Integer> {
  @Parameters(paramLabel = "F", description = Operands.DESCRIPTION)
  private String source;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Mixin private Operands operands = new Operands();

  private final Console console;

  InfoCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Operands.Operand operand = operands.read(source);
    Machine drawn = operand.language().machine();
    String kind = drawn == null ? "regex" : drawn.isDeterministic() ? "dfa" : "nfa";
    Alphabet alphabet = operand.language().alphabet();
    int index = operand.language().minimal(Budget.standard()).size();
    if (json) {
      console.print(
          Json.info(kind, alphabet, drawn == null ? 0 : drawn.size(), index, operand.notes()));
    } else {
      console.print(
          "kind: "
              + kind
              + "\nalphabet: "
              + alphabet
              + "\n"
              + (drawn == null ? "" : "states: " + drawn.size() + "\n")
              + "minimal states: "
              + index
              + "\n");
      operand.notes().forEach(note -> console.print("note: " + note + "\n"));
    }
    return 0;
  }
}
