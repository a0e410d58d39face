package nerode.notation;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.answer.Note;
import nerode.answer.Reading;
import nerode.answer.Typed;
import nerode.automata.Alphabet;
import nerode.automata.Word;
import nerode.text.Latex;
import nerode.text.Text;
import nerode.text.UnreadableException;

/** Finds one word, or the claim that there is none, in a text. */
public final class WordFinder {
  private static final Pattern NONE =
      Pattern.compile(
          "(?i)\\b(?:none|n/a|impossible|(?:does ?n[o']t|do not) exist|no"
              + " (?:such|suffix|string|word|z|counter-?example|(?:distinguishing|separating)"
              + " \\w++)|(?<!not |non-|n't )(?:equivalent|indistinguishable|in the same"
              + " (?:equivalence )?class)|(?:not|cannot be|can't be)"
              + " (?:distinguish|separa)\\w++)\\b|^(?:no|∅|-|nothing)\\.?$");

  /** "Equivalent" in a sentence that denies it. */
  private static final Pattern DENIED =
      Pattern.compile(
          "(?i)(?:\\bnot|\\bnever|\\bcannot|n't)(?:"
              + " (?!distinguish|separa|so\\b|hence|thus|therefore|since|because|as\\b)[a-z]++){0,4}"
              + " (?:equivalent|indistinguishable)|(?:equivalent|indistinguishable)\\? *+no\\b");

  private static final Pattern EMPTY = Pattern.compile("(?i)(?:the )?empty (?:string|word|suffix)");
  private static final Pattern CUE =
      Pattern.compile(
          "(?i)is|be|suffix|string|word|take|choose|use|using|append|appending|add|adding|try|with|by|pick|counter-?example|on|yes,?");

  private WordFinder() {}

  /** {@code what} names the word in an error. */
  public static List<Reading<Optional<Word>>> read(String text, String what, Alphabet alphabet)
      throws UnreadableException {
    TypedAnswer answer = TypedAnswer.of(text, alphabet);
    Candidates<Optional<Word>> candidates = new Candidates<>();
    for (TypedAnswer.Line line : answer.lines()) {
      offer(line, answer.prose(), alphabet, candidates);
    }
    if (candidates.isEmpty()) {
      TypedAnswer.Line line = answer.lines().get(answer.lines().size() - 1);
      throw new UnreadableException(
          Text.quote(line.whole())
              + " is not a word over the alphabet "
              + alphabet
              + "; give one "
              + what
              + " on a line of its own, or write none",
          line.number());
    }
    return candidates.readings(answer);
  }

  private static void offer(
      TypedAnswer.Line line,
      Prose prose,
      Alphabet alphabet,
      Candidates<Optional<Word>> candidates) {
    String text = EMPTY.matcher(Latex.plain(line.text())).replaceAll("ε");
    Matcher named =
        Pattern.compile(
                "(?:^|\\b(?:[Ll]et|[Tt]ake|[Cc]hoose|suffix|[Ww]ith) )([s-z]) ?= ?([^ ,;]++(?: [^"
                    + " ,;](?![^ ,;]))*+)")
            .matcher(text);
    boolean isNamed =
        named.find()
            && !alphabet.contains(named.group(1))
            && (!named.group(1).matches("[xyuv]") || !text.substring(named.end()).contains("="));
    String bare = isNamed && named.start() == 0 ? text.substring(named.start(2)) : text;
    Candidates.Rank alone = line.isFinal() ? Candidates.Rank.FINAL : Candidates.Rank.ALONE;
    List<String> choices =
        Text.items(bare.replace(" or ", ","), alphabet.contains(",") ? "\n" : ",");
    if (!choices.isEmpty()
        && choices.stream().allMatch(choice -> Typed.tryWord(choice, alphabet).isPresent())) {
      choices.forEach(
          choice -> candidates.add(alone, choice, line.number(), Typed.tryWord(choice, alphabet)));
      return;
    }
    if (isNamed && Typed.tryWord(named.group(2), alphabet).isPresent()) {
      candidates.add(
          Candidates.Rank.ANNOUNCED,
          named.group(2),
          line.number(),
          Typed.tryWord(named.group(2), alphabet));
      return;
    }
    String whole = Latex.plain(line.whole());
    if (NONE.matcher(whole).find() && !DENIED.matcher(whole).find()) {
      // This may as well say that the problem was left out, or that two words are not equivalent.
      boolean vague = whole.matches("(?i)(?:n/a|no|-|nothing)\\.?|.* but .*");
      candidates.add(
          prose.words(text) <= 4 ? alone : Candidates.Rank.ANNOUNCED,
          "none",
          line.number(),
          List.of(
              Reading.of(
                  Optional.empty(),
                  vague
                      ? List.of(Note.of(Note.Kind.MAY_MEAN_OTHERWISE, whole, "\"there is none\""))
                      : List.of())));
      return;
    }
    for (Prose.Run run : prose.runs(text)) {
      String first = Text.items(run.trimmed() + " .", " ").get(0).replaceFirst("[,;:]$", "");
      boolean leads =
          run.before().isEmpty()
              && (run.after().matches("(?i)\\(.*|because|since|as|works|separates|distinguishes")
                  || run.text().matches("\\S++ ?[(–—-].*|[^ ,:;]++[,:;].*|\\S+\\.(?: .*)?"));
      // Before a noun, "a" is no word of the language; and what is "in L" is the working.
      boolean follows =
          CUE.matcher(run.before()).matches()
              && !(run.text().equals("a")
                  && !run.after()
                      .matches("|because|since|as|works|separates|distinguishes|to|gives|\\(.*"));
      if ((leads || follows)
          && !run.text().matches("\\S++ ?[∈∉].*")
          && Typed.tryWord(first, alphabet).isPresent()) {
        candidates.add(
            Candidates.Rank.ANNOUNCED, first, line.number(), Typed.tryWord(first, alphabet));
        return;
      }
    }
  }
}
