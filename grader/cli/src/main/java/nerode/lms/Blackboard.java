package nerode.lms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.automata.Limits;
import nerode.automata.TooLargeException;
import nerode.gradebook.Attempt;
import nerode.gradebook.Cells;
import nerode.gradebook.ColumnChoice;
import nerode.gradebook.ColumnChoice.Candidate;
import nerode.gradebook.Gradebook;
import nerode.gradebook.Key;
import nerode.gradebook.Lms;
import nerode.gradebook.Status;
import nerode.intake.Upload;
import nerode.submissions.Entry;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import nerode.text.Decoder;
import nerode.text.Text;
import nerode.text.UnreadableException;

/**
 * Blackboard: flat files {@code title_username_attempt_time[_file]}, with a receipt for each
 * attempt.
 */
final class Blackboard implements Lms {
  private static final Pattern NAME =
      Pattern.compile("(.+)_\\p{L}+_(\\d{4}(?:-\\d\\d){2})-(\\d\\d-\\d\\d-\\d\\d)(?:\\.txt|_(.+))");
  private static final Pattern PERSON = Pattern.compile("[^:\n]+: *(.*?)(?: \\(([^()]+)\\))? *");
  private static final Pattern BLOCK = Pattern.compile("(?m)^[^\\s<:][^<:\n]{2,40}: *$");
  private static final Pattern FILE_PAIR =
      Pattern.compile("(?m)^[\t ]+[^:\n]+: *(.+)\n[\t ]+[^:\n]+: *(.+)$");
  private static final Pattern COLUMN =
      Pattern.compile("(.*?) *\\[[^\\]\\d]*(\\d(?:[\\d.,' ]*\\d)?)[^\\]]*\\] *\\|(\\d+)");

  private static final Pattern NOT_IN_POINTS =
      Pattern.compile("\\d (Percentage|Letter|Text|Complete/Incomplete)\\]");

  @Override
  public String name() {
    return "Blackboard";
  }

  @Override
  public boolean claims(String path) {
    return path.contains("_") && NAME.matcher(Upload.name(path)).matches();
  }

  @Override
  public List<Attempt> attempts(List<Entry> files, Set<String> knownIds, Consumer<Entry> strays) {
    Map<String, List<Entry>> byAttempt = new TreeMap<>();
    Map<String, Entry> mangled = new LinkedHashMap<>();
    for (Entry file : files) {
      Matcher name = NAME.matcher(file.name());
      if (name.matches()) {
        byAttempt
            .computeIfAbsent(file.name().substring(0, name.end(3)), key -> new ArrayList<>())
            .add(file);
      } else {
        mangled.put(file.name(), file);
      }
    }
    List<Attempt> attempts =
        byAttempt.values().stream().map(own -> attempt(own, mangled, knownIds)).toList();
    mangled.values().forEach(strays);
    return attempts;
  }

  /** Takes out of {@code mangled} the files that only this attempt's receipt ties to it. */
  private static Attempt attempt(
      List<Entry> entries, Map<String, Entry> mangled, Set<String> knownIds) {
    Map<String, Entry> files = new TreeMap<>();
    String receipt = "";
    String owner = "";
    String when = "";
    for (Entry entry : entries) {
      Matcher name = NAME.matcher(entry.name());
      if (name.matches()) {
        owner = name.group(1);
        when = name.group(2) + " " + name.group(3).replace('-', ':');
        if (name.group(4) != null) {
          files.put(entry.name(), entry.at(name.group(4)));
        } else {
          receipt = text(entry);
        }
      }
    }
    List<String> review = new ArrayList<>();
    List<MatchResult> blocks = BLOCK.matcher(receipt).results().toList();
    int fileBlock = blocks.isEmpty() ? receipt.length() : blocks.get(blocks.size() - 1).end();
    for (Matcher pair = FILE_PAIR.matcher(receipt.substring(fileBlock)); pair.find(); ) {
      String stored = pair.group(2).strip();
      Entry file = files.containsKey(stored) ? files.get(stored) : mangled.remove(stored);
      if (file != null) {
        files.put(stored, file.at(pair.group(1).strip().replaceAll("[/\\\\]", "_")));
      }
    }
    if (FILE_PAIR.matcher(receipt.substring(fileBlock)).results().count() > files.size()) {
      review.add("The receipt lists a file that is not in the download.");
    }
    List<Entry> all = new ArrayList<>(files.values());
    if (blocks.size() >= 3) {
      // Typed text is HTML; an empty block holds a stock sentence, in any language, that is not.
      String field =
          receipt.substring(blocks.get(0).end(), blocks.get(blocks.size() - 2).start()).strip();
      String typed =
          field.contains("<")
              ? TextBox.text(field, false)
              : field.contains(" ") && field.endsWith(".") ? "" : field;
      if (!typed.isBlank()) {
        all.add(Entry.of(TextBox.FILE_NAME, typed.getBytes(UTF_8)));
      }
    }
    Matcher person = PERSON.matcher(receipt.strip().lines().findFirst().orElse(""));
    boolean named = person.matches();
    String prefix = owner;
    // Both the title and the username may hold underscores.
    String id =
        named && person.group(2) != null && owner.endsWith(person.group(2))
            ? person.group(2)
            : knownIds.stream()
                .filter(known -> prefix.endsWith("_" + known))
                .max(Comparator.comparingInt(String::length))
                .orElse(owner.substring(owner.indexOf('_') + 1));
    if (!knownIds.contains(id) && !(named && id.equals(person.group(2)))) {
      review.add(
          "No receipt gives a username for this attempt. If it is group work, the members are not"
              + " named.");
    }
    if (all.isEmpty()) {
      review.add("The latest attempt has no files.");
    }
    return new Attempt(
        new Student(id, named ? person.group(1) : id, all).flagging(review), when, "");
  }

  private static String text(Entry receipt) {
    try {
      return Decoder.decode(receipt.read(Limits.FILE_BYTES));
    } catch (IOException | UnreadableException | TooLargeException e) {
      return ""; // The attempt is then listed as one without a receipt.
    }
  }

  @Override
  public Optional<Gradebook> gradebook(Sheet whole, ColumnChoice choice) {
    return whole
        .fromHeader(
            row ->
                row.cells().stream()
                    .anyMatch(cell -> COLUMN.matcher(Text.clean(cell).strip()).matches()))
        .map(sheet -> read(sheet, choice));
  }

  private Gradebook read(Sheet sheet, ColumnChoice choice) {
    Sheet.Row header = sheet.header();
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < header.cells().size(); i++) {
      Matcher title = COLUMN.matcher(header.text(i));
      if (title.matches()) {
        candidates.add(new Candidate(i, title.group(1), title.group(3), title.group(2)));
      }
    }
    Candidate column = choice.among(candidates, sheet);
    // Where the headers are translated, the order still holds.
    boolean english = header.column("Username") >= 0;
    int username = english ? header.column("Username") : 2;
    int last = english ? header.column("Last Name") : 0;
    int first = english ? header.column("First Name") : 1;
    int number = english ? header.column("Student ID") : candidates.get(0).index() > 3 ? 3 : -1;
    int comment = candidates.size() == 1 ? header.column("Feedback to Learner") : -1;
    int format = comment >= 0 ? header.column("Feedback Format") : -1;
    List<Integer> kept =
        Cells.present(last, first, username, number, column.index(), comment, format);
    List<Gradebook.Row> rows = new ArrayList<>();
    for (Sheet.Row row : sheet.body()) {
      List<String> cells = new ArrayList<>(Cells.project(row, kept));
      if (format >= 0 && row.text(format).isEmpty()) {
        cells.set(kept.indexOf(format), "SMART_TEXT");
      }
      if (!row.text(username).isEmpty() && !row.text(username).endsWith("_previewuser")) {
        rows.add(
            new Gradebook.Row(
                row.text(username),
                (row.text(first) + " " + row.text(last)).strip(),
                List.of(
                    new Key(Key.Kind.LOGIN, row.text(username)),
                    new Key(Key.Kind.NUMBER, row.text(number))),
                Status.ofGrade(row.text(column.index())),
                cells));
      }
    }
    return Gradebook.of(
        sheet,
        rows,
        Gradebook.Target.of(
            this,
            sheet,
            maximum(column.maxPoints(), english),
            Cells.project(header, kept),
            kept.indexOf(column.index()),
            kept.indexOf(comment)));
  }

  @Override
  public boolean quotesEveryCell() {
    return true;
  }

  /** A header groups thousands. Outside English it may do so with a point, as in 1.000. */
  private static String maximum(String written, boolean english) {
    boolean grouped = written.matches(english ? ".*,\\d{3}" : ".*[.,]\\d\\d0");
    return grouped ? Cells.ungrouped(written, ' ') : written;
  }

  @Override
  public boolean isOfOnePerson(Attempt attempt, Gradebook gradebook) {
    return attempt.student().review().isEmpty();
  }

  @Override
  public List<String> uploadAdvice(Gradebook.Target target, List<Gradebook.Row> zeros) {
    List<String> advice = new ArrayList<>();
    Matcher display = NOT_IN_POINTS.matcher(target.title());
    if (display.find()) {
      advice.add(
          "The column is shown as "
              + display.group(1)
              + ", and the upload holds points. Set the column's display to Score first, or"
              + " Blackboard may misread them.");
    }
    if (target.dialect().separator() == '\t') {
      advice.add("When Blackboard asks for the delimiter, choose Tab.");
    }
    return advice;
  }

  @Override
  public String exportAdvice() {
    return "the file from the gradebook's Download, or from Work Offline > Download";
  }

  @Override
  public String gradesStep() {
    return "In Blackboard's gradebook, choose Upload (or Work Offline > Upload) and upload";
  }
}
