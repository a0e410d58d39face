package nerode.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import nerode.assignment.Problem;
import nerode.automata.TooLargeException;
import nerode.document.Documents;
import nerode.text.Flaw;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** Sorts one student's files to problems, by their names and headings and never by their score. */
public final class Sorting {
  /**
   * A file, or a part of one, that could answer a problem.
   *
   * @param flaw why it has no text
   */
  public record Candidate(
      Upload upload, boolean part, String text, @Nullable Flaw flaw, boolean tooLarge) {
    public String file() {
      return upload.path();
    }

    /**
     * Whether it is text without the signs of XML, LaTeX and DOT, whose authors know their format.
     */
    public boolean isTyped() {
      return !text.isBlank() && !Text.containsAny(text, "<\\;");
    }

    public boolean isCopyOf(Candidate other) {
      return equals(other)
          || (flaw == null && other.flaw == null && text.strip().equals(other.text.strip()));
    }
  }

  private final ProblemNames names;
  private final Map<String, List<Candidate>> candidates = new HashMap<>();
  private final List<Unmatched> unmatched = new ArrayList<>();
  private final List<Candidate> unnamed = new ArrayList<>();

  /** With {@code only}, every file is taken to be named after that problem. */
  public Sorting(ProblemNames names, List<Upload> files, @Nullable Problem only) {
    this.names = names;
    for (Upload file : files) {
      List<Problem> named = only != null ? List.of(only) : names.of(file);
      sort(read(file), named);
    }
    if (names.all().size() == 1 && candidates.isEmpty()) {
      candidates.put(names.all().get(0).id(), unnamed);
      return;
    }
    for (Candidate file : unnamed) {
      List<Problem> named = names.of(file.upload());
      String reason =
          named.isEmpty() ? "its name matches no problem" : "its name matches several problems";
      Flaw flaw = file.flaw();
      unmatched.add(
          new Unmatched(
              file.file(),
              flaw == null ? reason : reason + ", and " + flaw.reason(),
              false,
              flaw != null,
              named.isEmpty() ? names.parts(file.upload()) : named));
    }
  }

  private static Candidate read(Upload file) {
    try {
      return new Candidate(file, false, Documents.text(file.content().read()), null, false);
    } catch (UnreadableException e) {
      return new Candidate(file, false, "", e.flaw(), false);
    } catch (TooLargeException e) {
      return tooLarge(file, e);
    } catch (RuntimeException e) {
      return new Candidate(file, false, "", Flaw.ownFault(e), false);
    }
  }

  private static Candidate tooLarge(Upload file, TooLargeException e) {
    return new Candidate(file, false, "", new Flaw("it has " + e.getMessage(), 0), true);
  }

  private void sort(Candidate file, List<Problem> named) {
    Problem own = named.size() == 1 ? named.get(0) : null;
    List<Sections.Section> sections = List.of();
    try {
      sections = Sections.of(file.text(), names, own);
    } catch (TooLargeException e) {
      file = tooLarge(file.upload(), e);
    } catch (RuntimeException e) {
      file = new Candidate(file.upload(), false, "", Flaw.ownFault(e), false);
    }
    if (sections.isEmpty()) {
      (own == null ? unnamed : candidatesFor(own)).add(file);
    }
    Map<String, Sections.Section> seen = new HashMap<>();
    for (Sections.Section section : sections) {
      Problem problem = section.problem();
      if (problem == null) {
        unmatched.add(
            new Unmatched(
                file.file(), "the part on line " + section.line() + " is tied to no problem"));
        continue;
      }
      Sections.Section earlier = seen.putIfAbsent(problem.id(), section);
      List<Candidate> list = candidatesFor(problem);
      Flaw flaw = null;
      if (earlier != null) {
        list.remove(list.size() - 1);
        flaw =
            new Flaw(
                problem.id()
                    + " is answered twice in this file, also on line "
                    + earlier.line()
                    + "; keep one answer"
                    + (Latex.hasPicture(section.text())
                        ? ", or put the line \"% nerode: "
                            + problem.id()
                            + "\" above the one to grade"
                        : ""),
                section.line());
      }
      list.add(
          new Candidate(
              file.upload(),
              !problem.equals(own),
              flaw == null ? section.text() : "",
              flaw,
              false));
    }
  }

  private List<Candidate> candidatesFor(Problem problem) {
    return candidates.computeIfAbsent(problem.id(), id -> new ArrayList<>());
  }

  /** The files that could answer a problem, with the one to take first. */
  public List<Candidate> candidates(Problem problem) {
    List<Candidate> list = candidatesFor(problem);
    if (list.size() > 1) {
      list.sort(
          Comparator.comparing((Candidate c) -> c.text().isBlank())
              .thenComparing(c -> !ProblemNames.claims(problem, c.file()))
              .thenComparing(Candidate::part)
              .thenComparing(c -> -ProblemNames.copyNumber(c.upload().name()))
              .thenComparing(c -> Text.split(c.file(), '/').size())
              .thenComparing(c -> Extensions.stem(c.upload().name()).length())
              .thenComparing(Candidate::file));
    }
    return list;
  }

  /** The files that are named after no one problem. */
  public List<Candidate> loose() {
    return unnamed;
  }

  public List<Unmatched> unmatched() {
    return unmatched;
  }
}
