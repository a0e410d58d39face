package nerode.lms;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nerode.automata.Limits;
import nerode.automata.TooLargeException;
import nerode.gradebook.Attempt;
import nerode.gradebook.ColumnChoice;
import nerode.gradebook.Gradebook;
import nerode.gradebook.Key;
import nerode.gradebook.Lms;
import nerode.submissions.Entry;
import nerode.submissions.Sheet;
import nerode.submissions.Student;
import nerode.submissions.UsageException;
import nerode.text.Decoder;
import nerode.text.Text;
import nerode.text.UnreadableException;
import nerode.yaml.Yaml;
import nerode.yaml.YamlNode;

/**
 * Gradescope's Export Submissions: a folder for each submission, and a YAML file of who made it.
 */
final class Gradescope implements Lms {
  private static final String METADATA = "submission_metadata.yml";
  private static final Pattern PATH = Pattern.compile("(?:.*?/)??(submission_\\d+)/(.+)");
  private static final Pattern RECORD = Pattern.compile("(?m)^(submission_\\d+):");
  private static final Pattern BINARY =
      Pattern.compile("!binary \\|-?\n((?: +[A-Za-z0-9+/=]+\n)++)");
  private static final Pattern CREATED =
      Pattern.compile("(?m)^  :created_at: (?:&\\w+ )?'?([\\d-]+)[ T]([\\d:]+)");

  @Override
  public String name() {
    return "Gradescope";
  }

  @Override
  public boolean claims(String path) {
    return path.endsWith(METADATA)
        || (path.contains("submission_") && PATH.matcher(path).matches());
  }

  @Override
  public List<Attempt> attempts(List<Entry> files, Set<String> knownIds, Consumer<Entry> strays) {
    Map<String, List<Entry>> submissions = new TreeMap<>();
    Map<String, String> records = new HashMap<>();
    for (Entry file : files) {
      Matcher path = PATH.matcher(file.path());
      if (path.matches()) {
        submissions
            .computeIfAbsent(path.group(1), key -> new ArrayList<>())
            .add(file.at(path.group(2)));
      } else if (file.name().equals(METADATA)) {
        records.putAll(records(file));
      } else {
        strays.accept(file);
      }
    }
    records.keySet().forEach(key -> submissions.putIfAbsent(key, List.of()));
    List<Attempt> attempts = new ArrayList<>();
    submissions.forEach(
        (key, own) -> attempts.addAll(ofSubmission(key, own, records.getOrDefault(key, ""))));
    return attempts;
  }

  /** Cut as text, so that one odd record, or a long history, does not cost the rest. */
  private static Map<String, String> records(Entry metadata) {
    String text;
    try {
      text = Text.clean(Decoder.characters(metadata.read(Limits.SHEET_BYTES)));
    } catch (IOException e) {
      throw new UsageException("cannot read " + metadata.path(), e);
    }
    List<MatchResult> heads = RECORD.matcher(text).results().toList();
    Map<String, String> records = new HashMap<>();
    for (int i = 0; i < heads.size(); i++) {
      records.put(
          heads.get(i).group(1),
          text.substring(
              heads.get(i).end(), i + 1 < heads.size() ? heads.get(i + 1).start() : text.length()));
    }
    return records;
  }

  private static List<Attempt> ofSubmission(String key, List<Entry> files, String record) {
    Matcher created = CREATED.matcher(record);
    String when = created.find() ? created.group(1) + " " + created.group(2) : "";
    List<Attempt> attempts = new ArrayList<>();
    try {
      List<YamlNode> submitters = submitters(record);
      for (YamlNode node : submitters) {
        List<Key> ids =
            Stream.of(
                    new Key(Key.Kind.NUMBER, field(node, ":sid")),
                    new Key(Key.Kind.EMAIL, field(node, ":email")))
                .filter(id -> !id.value().isEmpty())
                .toList();
        Student student =
            new Student(
                ids.isEmpty() ? key + "-" + (attempts.size() + 1) : ids.get(0).value(),
                field(node, ":name"),
                files);
        attempts.add(
            new Attempt(
                submitters.size() > 1
                    ? student.noting("This is group work, and every member gets its grade.")
                    : student,
                when,
                "",
                ids));
      }
    } catch (UnreadableException | TooLargeException | IllegalArgumentException e) {
      attempts.clear();
    }
    return attempts.isEmpty()
        ? List.of(
            new Attempt(
                new Student(key, key, files)
                    .flagging(METADATA + " does not say who submitted this."),
                when,
                ""))
        : attempts;
  }

  private static List<YamlNode> submitters(String record) throws UnreadableException {
    String block =
        record
            .lines()
            .dropWhile(line -> !line.startsWith("  :submitters:"))
            .skip(1)
            .takeWhile(line -> line.startsWith("  -") || line.startsWith("   "))
            .map(line -> line + "\n")
            .collect(joining());
    String decoded =
        BINARY
            .matcher(block)
            .replaceAll(
                binary ->
                    Matcher.quoteReplacement(
                        Yaml.scalar(
                                Decoder.characters(Base64.getMimeDecoder().decode(binary.group(1))))
                            + "\n"));
    return Yaml.parse(decoded).asList();
  }

  private static String field(YamlNode submitter, String key) throws UnreadableException {
    Optional<YamlNode> value = submitter.asMapping().optional(key);
    String text = value.isPresent() ? value.get().asText().strip() : "";
    return text.equals("null") || text.equals("~") ? "" : text;
  }

  @Override
  public Optional<Gradebook> gradebook(Sheet sheet, ColumnChoice choice) {
    return Optional.empty();
  }

  @Override
  public String exportAdvice() {
    return "an export of your LMS's gradebook, since Gradescope imports no grades (or let it grade:"
        + " see nerode gradescope)";
  }

  @Override
  public boolean hasGradebook() {
    return false;
  }

  @Override
  public String gradesStep() {
    return "";
  }
}
