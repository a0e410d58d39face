package nerode.exercise.construction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.automata.Alphabet;
import nerode.automata.Dfa;
import nerode.automata.Word;
import nerode.automata.Words;
import nerode.exercise.Finding;
import nerode.exercise.Level;
import nerode.regex.Parts;
import nerode.regex.Regex;

/**
 * Tells how a regex matches the counterexample, or how far it gets with it. It needs no reference.
 */
final class Matching {
  private static final int MOST_PIECES = 8;

  private Matching() {}

  static Finding of(Regex regex, Dfa language, Word word) {
    Alphabet alphabet = language.alphabet();
    List<Parts.Piece> pieces = Parts.of(regex, word);
    Map<String, String> facts = new HashMap<>(Map.of("word", alphabet.spell(word)));
    String template;
    if (language.accepts(word)) {
      template =
          pieces.isEmpty()
              ? "The regex as a whole matches `word`."
              : "How it matches `word`: " + told(pieces, word, alphabet, facts) + ".";
    } else {
      int read = 0;
      int state = language.start();
      int dead = language.deadState();
      while (read < word.length() && language.next(state, word.at(read)) != dead) {
        state = language.next(state, word.at(read++));
      }
      // A part that matches no word at all, such as a∅, can read further than the whole.
      boolean fits = !pieces.isEmpty() && pieces.get(pieces.size() - 1).to() == read;
      List<Parts.Piece> taking =
          fits ? pieces.stream().filter(piece -> piece.to() > piece.from()).toList() : List.of();
      facts.put("read", alphabet.spell(stretch(word, 0, read)));
      String how = taking.isEmpty() ? "" : " (" + told(taking, word, alphabet, facts) + ")";
      Optional<Word> rest = Words.first(language.startingAt(state));
      if (rest.isEmpty()) {
        template = "It gets nowhere with `word`, since ∅ leaves it no word to match.";
      } else if (read < word.length()) {
        facts.put("next", alphabet.symbol(word.at(read)));
        template =
            read == 0
                ? "It gets nowhere with `word`: nothing that it matches starts with `next`."
                : "With `word` it gets as far as `read`"
                    + how
                    + ", and there it cannot go on with `next`.";
      } else {
        facts.put("whole", alphabet.spell(word.concat(rest.get())));
        facts.put("part", fits ? pieces.get(pieces.size() - 1).part() : "");
        template =
            (word.isEmpty()
                    ? "It cannot match `word`, since "
                    : "It gets to the end of `word`" + how + ", but ")
                + (fits ? "`part`" : "it")
                + " needs more. The shortest match from there is `whole`.";
      }
    }
    return new Finding(Finding.help(Level.COUNTEREXAMPLE, template), Map.copyOf(facts), -1);
  }

  /** A template for some pieces, whose facts go into {@code facts}. */
  private static String told(
      List<Parts.Piece> pieces, Word word, Alphabet alphabet, Map<String, String> facts) {
    List<String> clauses = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      Parts.Piece piece = pieces.get(i);
      if (i < MOST_PIECES - 1 || i == pieces.size() - 1) {
        facts.put("part" + i, piece.part());
        facts.put("taken" + i, alphabet.spell(stretch(word, piece.from(), piece.to())));
        clauses.add(
            "`part"
                + i
                + "` takes "
                + (piece.from() == piece.to() ? "nothing" : "`taken" + i + "`"));
      } else if (i == MOST_PIECES - 1) {
        clauses.add("…");
      }
    }
    return String.join(", then ", clauses);
  }

  private static Word stretch(Word word, int from, int to) {
    return Word.of(IntStream.range(from, to).map(word::at).toArray());
  }
}
