package nerode.format.listing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nerode.automata.Limits;
import nerode.text.Text;

/** A state's name, with the marks for start and accepting taken off. The name may be empty. */
record Marked(String name, boolean start, boolean accepting) {
  static final String START_WORD = "(?:start(?:ing)?|initial|init|begin)";
  static final String ACCEPT_WORD = "(?:accept(?:ing|ed|s|ance)?|finals?|acc|end)";

  private static final List<String> START_SIGNS =
      Text.items("--> -> –> —> => → ⇒ ⟶ ➔ ➜ ➡ ► ▶ ▷ ⊳ >", " ");
  private static final List<String> ACCEPT_SIGNS = Text.items("* ∗ ⋆ ★ ✓ ✔ ◎ # + <- ←", " ");
  private static final Pattern WORD =
      Pattern.compile(
          "(?i)(?:("
              + START_WORD
              + "|s|i)|("
              + ACCEPT_WORD
              + "|f)|states?|and|also|&|(dead|trap|sink|reject(?:ing)?|non-?accepting))");
  private static final Pattern REMARK =
      Pattern.compile("(.*?) ?[(\\[]([A-Za-z ,/&+-]{1,40}+)[)\\]] ?(.*)");

  private static final Pattern RINGED = Pattern.compile("\\(\\(?([^(),]++)\\)?\\)");

  static Marked of(String cell) {
    // Excel needs an apostrophe before "->".
    Marked marked = new Marked(cell.replaceFirst("^'(?=[-=+])", "").strip(), false, false);
    for (int round = 0; round < 3 && marked.name.length() <= Limits.LABEL_LENGTH; round++) {
      marked = marked.withoutSigns().withoutWords();
    }
    Matcher ringed = RINGED.matcher(marked.name);
    return ringed.matches() ? new Marked(ringed.group(1).strip(), marked.start, true) : marked;
  }

  private Marked withoutSigns() {
    String rest =
        START_SIGNS.stream()
            .filter(name::startsWith)
            .findFirst()
            .map(sign -> name.substring(sign.length()).strip())
            .orElse(name);
    String bare =
        ACCEPT_SIGNS.stream()
            .filter(rest::startsWith)
            .findFirst()
            .map(sign -> rest.substring(sign.length()).strip())
            .orElse(rest);
    String shorter =
        bare.length() > 1 && "*∗✓★".indexOf(bare.charAt(bare.length() - 1)) >= 0
            ? bare.substring(0, bare.length() - 1).strip()
            : bare;
    boolean both = name.startsWith("↔") || name.startsWith("±");
    return new Marked(
        both ? name.substring(1).strip() : shorter,
        start || both || !rest.equals(name),
        accepting || both || !shorter.equals(rest));
  }

  private Marked withoutWords() {
    Matcher remark = REMARK.matcher(name);
    // Alone, (F) is a state in a ring.
    if (remark.matches()
        && (remark.group(2).length() > 1 || !(remark.group(1) + remark.group(3)).isEmpty())) {
      return ofWords(remark.group(2))
          .map(words -> words.named((remark.group(1) + remark.group(3)).strip()).with(this))
          .orElse(this);
    }
    List<String> tokens = Text.items(name, " :");
    for (int at : tokens.size() < 2 ? List.<Integer>of() : List.of(0, tokens.size() - 1)) {
      Optional<Marked> words =
          tokens.get(at).length() > 1 ? ofWords(tokens.get(at)) : Optional.empty();
      if ((words.isPresent()
              && (words.get().isMarked() || tokens.get(at).equalsIgnoreCase("state"))
              && at == 0)
          || (words.isPresent() && words.get().isMarked())) {
        return words
            .get()
            .named(String.join(" ", tokens.subList(at == 0 ? 1 : 0, at == 0 ? tokens.size() : at)))
            .with(this);
      }
    }
    return this;
  }

  /** What words such as "start, accept" say; empty if they say anything else. */
  static Optional<Marked> ofWords(String text) {
    Marked marked = new Marked("", false, false);
    for (String token : Text.items(text, " ,/+")) {
      Matcher word = WORD.matcher(token);
      if (!word.matches()) {
        return Optional.empty();
      }
      marked = marked.with(new Marked("", word.group(1) != null, word.group(2) != null));
    }
    return Optional.of(marked);
  }

  Marked named(String other) {
    return new Marked(other, start, accepting);
  }

  /** With another's marks too. */
  Marked with(Marked other) {
    return new Marked(name, start || other.start, accepting || other.accepting);
  }

  boolean isMarked() {
    return start || accepting;
  }
}
