package nerode.cli;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import nerode.answer.Given;
import nerode.answer.Typed;
import nerode.automata.Word;
import nerode.feedback.Run;
import nerode.submissions.UsageException;
import nerode.text.UnreadableException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Run words on an automaton or regex.")
final class RunCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "F", description = Operands.DESCRIPTION)
  private String source;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "WORD",
      description = "The empty word is ε or \"\".")
  private List<String> words;

  @Mixin private Operands operands = new Operands();

  private final Console console;

  RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Operands.Operand operand = operands.read(source);
    operand.warnOfNotes(console);
    Given language = operand.language();
    for (String typed : words) {
      try {
        Word word = Typed.word(typed, language.alphabet(), 0);
        String path =
            Optional.ofNullable(language.machine())
                .flatMap(machine -> Run.of(machine, word))
                .map(
                    run ->
                        "  "
                            + run.path()
                            + (run.steps() < word.length()
                                ? ", then no arrow on " + run.symbol(run.steps())
                                : ""))
                .orElse("");
        console.print(
            language.alphabet().spell(word)
                + ": "
                + (language.nfa().accepts(word) ? "accept" : "reject")
                + path
                + "\n");
      } catch (UnreadableException e) {
        if (operands.hasAlphabet()) {
          throw new UsageException(e.flaw().reason());
        }
        console.print(typed + ": reject  it is not a word over " + language.alphabet() + "\n");
      }
    }
    return 0;
  }
}
