package nerode.page;

import java.util.List;
import nerode.arithmetic.Notation;
import nerode.arithmetic.Term;
import nerode.automata.Alphabet;
import nerode.automata.TooLargeException;
import nerode.diagram.Markup;
import nerode.language.set.Block;
import nerode.language.set.Shaped;
import nerode.text.UnreadableException;
import nerode.yaml.Fields;

/**
 * Sets one field of an argument as MathML, from what was parsed, so that it shows how the field was
 * read.
 */
public record Preview(Markup html, Alphabet alphabet) {
  /** A field is a pattern, or else a count. */
  public void field(String text, boolean count) {
    String plain = Notation.plain(text);
    int colon = plain.indexOf(':');
    try {
      if (count) {
        Term term = Notation.term(colon < 0 ? plain : plain.substring(0, colon));
        html.open("math");
        term(term, 0);
      } else {
        List<Block> blocks = Shaped.parse(text, alphabet, false).blocks();
        html.open("math");
        blocks(blocks);
      }
      html.close().text(colon < 0 ? "" : " where " + plain.substring(colon + 1).strip());
    } catch (UnreadableException | TooLargeException e) {
      html.text("…"); // It is being typed; the verdict tells what is wrong with it.
    }
  }

  private void blocks(List<Block> blocks) {
    html.open("mrow");
    if (blocks.isEmpty()) {
      html.leaf("mi", "ε");
    }
    for (Block block : blocks) {
      boolean raised = !block.exponent().equals(Term.ONE);
      html.open(raised ? "msup" : "mrow").open("mrow");
      if (block.symbol() >= 0) {
        html.leaf("mtext", alphabet.symbol(block.symbol()));
      } else {
        sign("(");
        blocks(block.group());
        sign(")");
      }
      html.close();
      if (raised) {
        term(block.exponent(), 0);
      }
      html.close();
    }
    html.close();
  }

  /** In parentheses if it binds less tightly than its place needs. */
  private void term(Term term, int needed) {
    int binding =
        switch (term.operator()) {
          case PLUS, MINUS -> 1;
          case TIMES, OVER, MOD -> 2;
          case POWER, FACTORIAL -> 3;
          default -> 4;
        };
    List<Term> parts = term.parts();
    html.open("mrow");
    sign(binding < needed ? "(" : "");
    switch (term.operator()) {
      case NUMBER -> html.leaf("mn", term.name());
      case VARIABLE -> html.leaf("mi", term.name());
      case FACTORIAL -> {
        term(parts.get(0), 4);
        sign("!");
      }
      case POWER -> {
        html.open("msup");
        term(parts.get(0), 4);
        term(parts.get(1), 0);
        html.close();
      }
      case MIN, MAX, ABS, GCD -> {
        html.leaf("mi", Fields.key(term.operator()));
        for (int i = 0; i < parts.size(); i++) {
          sign(i == 0 ? "(" : ",");
          term(parts.get(i), 0);
        }
        sign(")");
      }
      default -> {
        term(parts.get(0), binding);
        sign(
            switch (term.operator()) {
              case PLUS -> "+";
              case MINUS -> "−";
              case TIMES -> "·";
              case OVER -> "/";
              default -> "\u00A0mod\u00A0";
            });
        term(parts.get(1), binding + 1);
      }
    }
    sign(binding < needed ? ")" : "");
    html.close();
  }

  private void sign(String sign) {
    if (!sign.isEmpty()) {
      html.leaf("mo", sign, "stretchy", "false");
    }
  }
}
