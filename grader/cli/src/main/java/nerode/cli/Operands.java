package nerode.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import nerode.answer.Answer;
import nerode.answer.Expression;
import nerode.answer.Given;
import nerode.answer.Machine;
import nerode.automata.Alphabet;
import nerode.automata.Budget;
import nerode.automata.Limits;
import nerode.document.Documents;
import nerode.regex.Plus;
import nerode.submissions.Disk;
import nerode.submissions.UsageException;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the toolbox reads what it is given: a file of any format, or a typed regex. */
final class Operands {
  static final String DESCRIPTION = "A file of any format that is read, or a regex.";

  private static final Pattern FILE_LIKE = Pattern.compile(".*\\.[A-Za-z]{2,5}|\\.{0,2}/.*/.*");

  @Option(
      names = "--alphabet",
      paramLabel = "SYMBOLS",
      description = "The alphabet, as in a,b. Default: the symbols used.")
  private @Nullable String symbols;

  @Option(
      names = "--regex-plus",
      paramLabel = "union|repeat",
      description = "What + means, where that makes a difference.")
  private @Nullable Plus plus;

  /** One operand, with an NFA for its machine if it is a regex. */
  record Operand(Given language, Machine machine) {
    List<String> notes() {
      return language.notes().stream().map(note -> note.sentence().text()).toList();
    }

    void warnOfNotes(Console console) {
      notes().forEach(note -> console.warn("Note: " + note));
    }
  }

  boolean hasAlphabet() {
    return symbols != null;
  }

  Operand read(String operand) {
    return read(List.of(operand)).get(0);
  }

  /** All over one alphabet. */
  List<Operand> read(List<String> operands) {
    List<Operand> alone =
        operands.stream()
            .map(operand -> read(operand, symbols == null ? null : alphabet(symbols)))
            .toList();
    Alphabet all =
        alone.stream()
            .map(operand -> operand.language().alphabet())
            .reduce((one, other) -> one.with(other.symbols()))
            .orElseThrow();
    return alone.stream().allMatch(operand -> operand.language().alphabet().equals(all))
        ? alone
        : operands.stream()
            .map(operand -> read(operand, Alphabet.of(new TreeSet<>(all.symbols()))))
            .toList();
  }

  private static Alphabet alphabet(String text) {
    List<String> items = Text.items(text.replaceAll("^[\\[{](.+)[\\]}]$", "$1"), ", ");
    return Alphabet.of(
        new LinkedHashSet<>(
            items.size() == 1 && !text.contains(",")
                ? text.strip().codePoints().mapToObj(Character::toString).toList()
                : items));
  }

  private Operand read(String operand, @Nullable Alphabet alphabet) {
    Optional<Path> file = file(operand);
    try {
      Answer answer =
          file.isPresent()
              ? AssignmentFile.ANSWERS.read(
                  Documents.text(Disk.read(file.get(), Limits.FILE_BYTES)), alphabet)
              : new Expression(Text.clean(operand), 0);
      Given language =
          Given.of(
              answer,
              alphabet,
              plus,
              "add --regex-plus union or --regex-plus repeat",
              Budget.standard());
      Machine drawn = language.machine();
      return new Operand(
          language, drawn != null ? drawn : Machine.of(language.nfa(), q -> "q" + q));
    } catch (UnreadableException e) {
      throw new UsageException(e.flaw().in(file.isPresent() ? operand : "regex"));
    }
  }

  /** The file that an operand names. A misspelt file name must not pass for a regex. */
  static Optional<Path> file(String operand) {
    try {
      Path path = Path.of(operand);
      return !operand.isEmpty()
              && ((Files.exists(path) && !Files.isDirectory(path))
                  || FILE_LIKE.matcher(operand).matches())
          ? Optional.of(path)
          : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  static List<Path> files(List<String> operands) {
    return operands.stream().flatMap(operand -> file(operand).stream()).toList();
  }
}
