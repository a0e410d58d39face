package nerode.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import nerode.assignment.Assignment;
import nerode.automata.Alphabet;
import nerode.automata.Word;
import nerode.exercise.Evidence;
import nerode.exercise.Mismatch;
import nerode.exercise.Points;
import nerode.exercise.Verdict;
import nerode.feedback.Feedback;
import nerode.grading.Result;
import nerode.intake.Unmatched;
import nerode.review.Adjustment;
import nerode.review.Graded;
import nerode.similar.Similarity;
import nerode.submissions.Stray;
import nerode.text.Sentence;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/** Everything that is written as JSON. docs/reports.md lists the keys. */
public final class Json {
  private static final int FORMAT = 1;

  private interface Body {
    void write(Json json) throws IOException;
  }

  private final JsonGenerator out;

  private Json(JsonGenerator out) {
    this.out = out;
  }

  private static void write(OutputStream stream, Body body) throws IOException {
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    try (JsonGenerator out = new JsonFactory().createGenerator(stream)) {
      out.setPrettyPrinter(
          new DefaultPrettyPrinter(separators).withObjectIndenter(new DefaultIndenter(" ", "\n")));
      out.writeStartObject();
      body.write(new Json(out));
      out.writeEndObject();
      out.writeRaw('\n');
    }
  }

  private static String text(Body body) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(bytes, body);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(UTF_8);
  }

  /** results.json, for staff. */
  static void results(
      OutputStream stream,
      Assignment assignment,
      List<Graded> all,
      List<Stray> strays,
      List<Similarity.Pair> similar)
      throws IOException {
    write(
        stream,
        json -> {
          json.report(
              assignment,
              all,
              strays.stream().map(stray -> new Unmatched(stray.path(), stray.reason())).toList());
          json.out.writeArrayFieldStart("similar");
          for (Similarity.Pair pair : similar) {
            json.out.writeStartObject();
            json.strings("students", List.of(pair.one().id(), pair.other().id()));
            json.strings(
                "problems", pair.matches().stream().map(match -> match.problem().id()).toList());
            json.out.writeEndObject();
          }
          json.out.writeEndArray();
        });
  }

  /** The same shape for one student, with no more than they may see. */
  public static String check(Graded graded) {
    return text(
        json ->
            json.report(graded.assignment(), List.of(graded.with(Result::forStudent)), List.of()));
  }

  /** What {@code info --json} prints. */
  public static String info(
      String kind, Alphabet alphabet, int states, int minimalStates, List<String> notes) {
    return text(
        json -> {
          json.out.writeStringField("kind", kind);
          json.strings("alphabet", alphabet.symbols());
          json.count("states", states);
          json.count("minimal_states", minimalStates);
          json.strings("notes", notes);
        });
  }

  /**
   * Gradescope's results.json. Its top-level output would be read as HTML unless told otherwise.
   */
  public static String gradescope(Graded graded) {
    return text(
        json -> {
          json.points("score", graded.total());
          json.out.writeStringField("output", Text.safe(Terminal.submission(graded)));
          json.out.writeStringField("output_format", "text");
          json.out.writeArrayFieldStart("tests");
          for (Result result : graded.paper().results()) {
            json.out.writeStartObject();
            json.out.writeStringField("name", result.problem().id());
            // With no score, it is left to the rubric.
            if (!result.problem().exercise().isGradedByStaff()) {
              json.points("score", result.points());
              json.points("max_score", result.problem().points());
              json.out.writeStringField(
                  "status", result.verdict() == Verdict.CORRECT ? "passed" : "failed");
            }
            json.out.writeStringField("output", Text.safe(Terminal.answer(graded, result)));
            json.out.writeStringField("output_format", "text");
            json.out.writeEndObject();
          }
          json.out.writeEndArray();
        });
  }

  private void report(Assignment assignment, List<Graded> all, List<Unmatched> strays)
      throws IOException {
    out.writeNumberField("format", FORMAT);
    out.writeStringField("title", assignment.title());
    out.writeArrayFieldStart("students");
    for (Graded graded : all) {
      student(graded);
    }
    out.writeEndArray();
    unmatched(strays);
  }

  private void student(Graded graded) throws IOException {
    out.writeStartObject();
    out.writeStringField("id", graded.student().id());
    out.writeStringField("name", graded.student().name());
    optional("folder", graded.folder());
    points("points", graded.total());
    points("max_points", graded.maxPoints());
    out.writeBooleanField("late", graded.student().late());
    out.writeBooleanField("excused", graded.student().excused());
    points("late_penalty", graded.latePenalty());
    out.writeArrayFieldStart("problems");
    for (Result result : graded.paper().results()) {
      problem(graded, result);
    }
    out.writeEndArray();
    unmatched(graded.paper().unmatched());
    strings("notes", graded.notes());
    strings("review", graded.review());
    out.writeEndObject();
  }

  private void problem(Graded graded, Result result) throws IOException {
    out.writeStartObject();
    out.writeStringField("id", result.problem().id());
    optional("file", result.file());
    out.writeStringField("verdict", result.verdict().key());
    out.writeStringField("basis", result.evidence().exact() ? "exact" : "bounded");
    points("points", graded.points(result));
    points("max_points", result.problem().points());
    points("computed_points", result.points());
    optional("comment", graded.adjustment(result).map(Adjustment::comment).orElse(""));
    optional("redrawn", graded.adjustment(result).map(Adjustment::redrawn).orElse(""));
    count("states", result.evidence().states());
    count("minimal_states", result.evidence().minimalStates());
    Mismatch mismatch = result.mismatch();
    if (mismatch == null) {
      out.writeNullField("counterexample");
    } else {
      out.writeObjectFieldStart("counterexample");
      strings("symbols", mismatch.alphabet().symbolsOf(mismatch.counterexample()));
      out.writeStringField("expected", mismatch.shouldAccept() ? "accept" : "reject");
      out.writeEndObject();
    }
    word("wrongly_accepted", mismatch, Mismatch::wronglyAccepted);
    word("wrongly_rejected", mismatch, Mismatch::wronglyRejected);
    Evidence.Repair repair = result.repair();
    if (repair == null) {
      out.writeNullField("repair");
    } else {
      out.writeObjectFieldStart("repair");
      out.writeNumberField("edits", repair.edits());
      out.writeBooleanField("minimal", repair.minimal());
      out.writeEndObject();
    }
    optional("group", result.group());
    Feedback feedback = Feedback.of(result.withoutWork());
    List<String> told =
        Sentence.texts(List.of(feedback.lead()), feedback.why(), feedback.help(), feedback.score());
    told.addAll(Tex.advice(result));
    strings("feedback", told);
    strings("notes", Sentence.texts(feedback.notes()));
    strings("review", graded.review(result));
    out.writeEndObject();
  }

  private void word(
      String key, @Nullable Mismatch mismatch, Function<Mismatch, @Nullable Word> which)
      throws IOException {
    Word word = mismatch == null ? null : which.apply(mismatch);
    if (mismatch == null || word == null) {
      out.writeNullField(key);
    } else {
      strings(key, mismatch.alphabet().symbolsOf(word));
    }
  }

  private void unmatched(List<Unmatched> files) throws IOException {
    out.writeArrayFieldStart("unmatched");
    for (Unmatched file : files) {
      out.writeStartObject();
      out.writeStringField("file", file.file());
      out.writeStringField("reason", file.reason());
      out.writeEndObject();
    }
    out.writeEndArray();
  }

  private void strings(String key, List<String> values) throws IOException {
    out.writeArrayFieldStart(key);
    for (String value : values) {
      out.writeString(value);
    }
    out.writeEndArray();
  }

  private void optional(String key, String value) throws IOException {
    out.writeStringField(key, value.isEmpty() ? null : value);
  }

  private void count(String key, int value) throws IOException {
    out.writeFieldName(key);
    out.writeNumber(value == 0 ? null : Integer.toString(value));
  }

  private void points(String key, BigDecimal value) throws IOException {
    out.writeFieldName(key);
    out.writeNumber(Points.text(value));
  }
}
