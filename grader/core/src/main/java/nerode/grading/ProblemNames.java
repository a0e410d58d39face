package nerode.grading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.assignment.Problem;
import nerode.format.Text;
import nerode.format.Tokens;
import nerode.format.Tokens.Token;

/** Tells which problem a file name or a heading means. */
public final class ProblemNames {
  /** Words for "problem". With a number, any of them stands for any other: problem2 answers q2. */
  private static final List<String> SYNONYMS =
      List.of(
          "q",
          "p",
          "question",
          "problem",
          "prob",
          "exercise",
          "ex",
          "task",
          "answer",
          "solution",
          "aufgabe");

  /** What browsers, file managers and Canvas add to the name of a second copy. */
  private static final Pattern COPY = Pattern.compile(" ?\\((\\d{1,3})\\)$|-(\\d{1,2})$");

  /** Where a problem's id stands in a name, in characters. */
  public record Match(Problem problem, int from, int to) {}

  private final List<Problem> problems;
  private final List<String> keys = new ArrayList<>();

  public ProblemNames(List<Problem> problems) {
    this.problems = problems;
    for (Problem problem : problems) {
      keys.add(Tokens.of(problem.id()).key());
    }
  }

  public List<Problem> all() {
    return problems;
  }

  /** The problems that a file's name or, failing that, its nearest folder names. */
  public List<Problem> ofPath(String path) {
    List<String> parts = Text.split(path, '/');

    List<Problem> named = new ArrayList<>();
    for (Problem problem : problems) {
      if (claims(problem, path)) {
        named.add(problem);
      }
    }
    for (int i = parts.size() - 1; i >= 0 && named.isEmpty(); i--) {
      for (Match match : inFileName(parts.get(i))) {
        named.add(match.problem());
      }
    }
    return named;
  }

  /** Whether one of a problem's patterns fits a file's name or, if it has a /, its path. */
  static boolean claims(Problem problem, String path) {
    for (String glob : problem.files()) {
      if (Glob.matches(glob, glob.contains("/") ? path : Upload.name(path))) {
        return true;
      }
    }
    return false;
  }

  /** One match for each problem that a file's name holds. */
  public List<Match> inFileName(String name) {
    String stem = stem(name);
    Matcher copy = COPY.matcher(stem);
    if (!copy.find()) {
      return within(stem);
    }
    // In q1-1 the last digit may be part of an id; in q1 (1) it never is.
    List<Match> whole = copy.group(1) == null ? within(stem) : List.of();
    return whole.size() == 1 ? whole : within(stem.substring(0, copy.start()));
  }

  /** A name without its extensions. The .2 of 1.2.jff is none. */
  public static String stem(String name) {
    String stem =
        name.endsWith("~") && name.length() > 1 ? name.substring(0, name.length() - 1) : name;
    for (int count = 0; count < 3; count++) {
      int dot = stem.lastIndexOf('.');
      String extension = stem.substring(dot + 1);

      if (dot <= 0
          || !isLetters(extension)
          || extension.length() < 2
          || extension.length() > (count == 0 ? 8 : 5)) {
        break;
      }
      stem = stem.substring(0, dot);
    }
    return stem;
  }

  private static boolean isLetters(String text) {
    int at = 0;
    while (at < text.length() && Character.isLetter(text.charAt(at))) {
      at++;
    }
    return at == text.length();
  }

  /** 2 for "q1 (2).jff" or "q1-2.jff"; 0 for a first copy. */
  static int copyNumber(String name) {
    Matcher copy = COPY.matcher(stem(name));
    return copy.find()
        ? Integer.parseInt(copy.group(1) != null ? copy.group(1) : copy.group(2))
        : 0;
  }

  /** The problem that the whole of a text names, as "q2", "Q2" or "Problem 2" do. */
  public Optional<Problem> exactly(String text) {
    List<Token> tokens = Tokens.of(text).list();
    for (Match match : within(text)) {
      int first = tokens.size() > 1 && SYNONYMS.contains(tokens.get(0).text()) ? 1 : 0;
      if (match.from() <= tokens.get(first).from()
          && match.to() == tokens.get(tokens.size() - 1).to()) {
        return Optional.of(match.problem());
      }
    }
    return Optional.empty();
  }

  /**
   * One match for each problem named in a text. An id inside a longer id's match does not count.
   */
  List<Match> within(String text) {
    Tokens tokens = Tokens.of(text.substring(0, Math.min(text.length(), 200)));
    List<Match> matches = find(tokens, false);
    List<Match> all = matches.isEmpty() ? find(tokens, true) : matches;
    if (all.size() <= 1) {
      return all;
    }
    Map<String, Match> kept = new LinkedHashMap<>();
    for (Match match : all) {
      if (all.stream()
          .noneMatch(
              other ->
                  other.from() <= match.from()
                      && other.to() >= match.to()
                      && other.to() - other.from() > match.to() - match.from())) {
        kept.put(match.problem().id(), match);
      }
    }
    return List.copyOf(kept.values());
  }

  private List<Match> find(Tokens tokens, boolean bySynonym) {
    List<Token> list = tokens.list();
    List<Match> matches = new ArrayList<>();
    for (int from = 0; from < list.size(); from++) {
      for (int to = from + 1; to <= Math.min(list.size(), from + 12); to++) {
        if (!mayStart(list, from) || !mayEnd(list, to)) {
          continue;
        }
        String key = tokens.key(from, to);
        for (int p = 0; p < keys.size(); p++) {
          if (bySynonym
              ? !number(key).isEmpty() && number(key).equals(number(keys.get(p)))
              : key.equals(keys.get(p))) {
            matches.add(new Match(problems.get(p), list.get(from).from(), list.get(to - 1).to()));
          }
        }
      }
    }
    return matches;
  }

  /** The 1 of hw1 or L1 is no problem's number, nor is the a of 2a a problem of its own. */
  private static boolean mayStart(List<Token> list, int at) {
    Token token = list.get(at);
    if (at == 0) {
      return true;
    }
    String before = list.get(at - 1).text();
    return token.isNumber()
        ? SYNONYMS.contains(before)
            || !(token.glued() || List.of("hw", "homework", "list", "sheet").contains(before))
        : !token.glued() || token.text().length() > 1 || at + 1 < list.size();
  }

  /** q1 never claims q1a or q1_a, and q2a never claims q2a1. */
  private static boolean mayEnd(List<Token> list, int next) {
    if (next == list.size()) {
      return true;
    }
    Token token = list.get(next);
    boolean version =
        next + 1 < list.size() && list.get(next + 1).glued() && list.get(next + 1).isNumber();
    if (token.isNumber()) {
      return !token.glued();
    }
    return !list.get(next - 1).isNumber()
        || version
        || token.text().length() > (token.glued() ? 3 : 1)
        || List.of("dfa", "nfa").contains(token.text());
  }

  /** "2a" for q2a or problem2a; empty for any other key. */
  private static String number(String key) {
    for (String synonym : SYNONYMS) {
      if (key.length() > synonym.length()
          && key.startsWith(synonym)
          && Character.isDigit(key.charAt(synonym.length()))) {
        return key.substring(synonym.length());
      }
    }
    return "";
  }
}
