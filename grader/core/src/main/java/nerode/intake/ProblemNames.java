package nerode.intake;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nerode.assignment.Problem;
import nerode.text.Text;
import nerode.text.Tokens;
import nerode.text.Tokens.Token;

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

  /** A problem's number with no word for it: alone, or after the homework's, as in hw1_3. */
  private static final Pattern BARE_NUMBER =
      Pattern.compile(
          "(?i)^(\\d{1,2}[ _.-]?[a-z]?)$|(?:^|["
              + " _.-])(?:hw|homework|h|ps|pset|a|assignment|lab|l|list|lista|sheet)[ _-]?\\d{1,2}["
              + " _.-]+(\\d{1,2}(?:[ _.-]?[a-z])?)(?=$|[ _.-][^\\d])");

  /** Where a problem's id stands in a name, in characters. */
  public record Match(Problem problem, int from, int to) {
    private boolean surrounds(Match inner) {
      return from <= inner.from && to >= inner.to && to - from > inner.to - inner.from;
    }
  }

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
    return of(path, path);
  }

  public List<Problem> of(Upload file) {
    return of(file.path(), file.label());
  }

  /** The problems that a name is one letter short of, as q1 is of q1a and q1b. */
  List<Problem> parts(Upload file) {
    Tokens name = tokens(Extensions.stem(file.name()));
    List<Token> list = name.list();
    Set<String> stems = new HashSet<>();
    for (int i = 1; i < list.size(); i++) {
      if (list.get(i).isNumber() && (i + 1 == list.size() || !list.get(i + 1).glued())) {
        stems.add(name.key(i - 1, i + 1));
      }
    }
    return IntStream.range(0, keys.size())
        .filter(p -> stems.contains(keys.get(p).replaceFirst("[a-z]+$", "")))
        .mapToObj(problems::get)
        .toList();
  }

  private List<Problem> of(String path, String label) {
    List<String> parts = Text.split(label, '/');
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
    String stem = Extensions.stem(name);
    Matcher copy = COPY.matcher(stem);
    if (!copy.find()) {
      return inStem(stem);
    }
    // In q1-1 the last digit may be part of an id; in q1 (1) it never is.
    List<Match> whole = copy.group(1) == null ? inStem(stem) : List.of();
    return whole.size() == 1 ? whole : inStem(stem.substring(0, copy.start()));
  }

  private List<Match> inStem(String stem) {
    List<Match> matches = within(stem);
    Matcher number = BARE_NUMBER.matcher(stem);
    if (!matches.isEmpty() || !number.find()) {
      return matches;
    }
    int group = number.group(1) != null ? 1 : 2;
    return byNumber(number.group(group))
        .map(problem -> List.of(new Match(problem, number.start(group), number.end(group))))
        .orElse(List.of());
  }

  /** The one problem that is a word for "problem" and this number, as q2a is for "2a". */
  public Optional<Problem> byNumber(String text) {
    String key = Tokens.of(text).key();
    List<Problem> found = new ArrayList<>();
    for (int p = 0; p < keys.size(); p++) {
      if (!key.isEmpty() && key.equals(number(keys.get(p)))) {
        found.add(problems.get(p));
      }
    }
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  /**
   * Every place where a name could mean a problem, from left to right. Unlike {@link #inFileName},
   * this expects a student's id beside it, which may start with an initial or hold a problem's
   * name.
   */
  public List<Match> places(String stem) {
    Tokens tokens = tokens(stem);
    List<Match> all = new ArrayList<>(find(tokens, false, true));
    all.addAll(find(tokens, true, true));
    List<Match> places = new ArrayList<>();
    for (Match match : outermost(all.isEmpty() ? inStem(stem) : all)) {
      if (places.stream().noneMatch(other -> other.from() == match.from())) {
        places.add(withWordBefore(match, tokens));
      }
    }
    places.sort(Comparator.comparingInt(Match::from));
    return places;
  }

  /** For the problem 1, the q of ada_q1 is not part of the student's id. */
  private static Match withWordBefore(Match match, Tokens tokens) {
    List<Token> list = tokens.list();
    for (int i = 1; i < list.size(); i++) {
      Token word = list.get(i - 1);
      if (list.get(i).from() == match.from()
          && list.get(i).isNumber()
          && SYNONYMS.contains(word.text())
          && (list.get(i).glued() || word.text().length() > 2)) {
        return new Match(match.problem(), word.from(), match.to());
      }
    }
    return match;
  }

  /** 2 for "q1 (2).jff" or "q1-2.jff"; 0 for a first copy. */
  static int copyNumber(String name) {
    Matcher copy = COPY.matcher(Extensions.stem(name));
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
    Tokens tokens = tokens(text);
    List<Match> matches = find(tokens, false, false);
    Map<String, Match> kept = new LinkedHashMap<>();
    for (Match match : outermost(matches.isEmpty() ? find(tokens, true, false) : matches)) {
      kept.put(match.problem().id(), match);
    }
    return List.copyOf(kept.values());
  }

  private static Tokens tokens(String text) {
    return Tokens.of(text.substring(0, Math.min(text.length(), 200)));
  }

  private static List<Match> outermost(List<Match> all) {
    return all.size() <= 1
        ? all
        : all.stream()
            .filter(match -> all.stream().noneMatch(other -> other.surrounds(match)))
            .toList();
  }

  private List<Match> find(Tokens tokens, boolean bySynonym, boolean beforeInitial) {
    List<Token> list = tokens.list();
    List<Match> matches = new ArrayList<>();
    for (int from = 0; from < list.size(); from++) {
      for (int to = from + 1; to <= Math.min(list.size(), from + 12); to++) {
        boolean initial = beforeInitial && to < list.size() && !list.get(to).glued();
        if (!mayStart(list, from) || !(initial || mayEnd(list, to))) {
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
