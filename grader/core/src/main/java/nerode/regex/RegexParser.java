package nerode.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import nerode.automata.Alphabet;
import nerode.automata.Limits;
import nerode.regex.Regex.Node;
import nerode.regex.Regex.Operator;
import org.jspecify.annotations.Nullable;

/**
 * Parses this grammar, with open groups on an explicit stack.
 *
 * <pre>
 * union   = concat (UNION concat)*
 * concat  = repeat (CONCAT? repeat)*
 * repeat  = operand REPEAT*
 * operand = OPERAND | OPEN union CLOSE | OPEN CLOSE
 * </pre>
 */
final class RegexParser {
  /** A group being read. Its finished parts are already in the output. */
  private static final class Group {
    final int offset;
    boolean hasAlternative;

    /** Operands of the current alternative that are not joined yet: 0, 1 or 2. */
    int operands;

    /** Where the last operand starts in the output. */
    int operandStart;

    /** The last sign, if it still waits for its right side. */
    @Nullable Token pending;

    Group(int offset) {
      this.offset = offset;
    }
  }

  private final String text;
  private final Dialect dialect;
  private final RegexLexer lexer;
  private final List<Node> output = new ArrayList<>();
  private final Deque<Group> enclosing = new ArrayDeque<>();
  private Group group = new Group(0);

  RegexParser(String text, Dialect dialect) {
    this.text = text;
    this.dialect = dialect;
    this.lexer = new RegexLexer(text, dialect);
  }

  Regex parse() throws RegexException {
    while (true) {
      Token token = lexer.next(afterOperand());
      switch (token.kind()) {
        case OPERAND -> {
          beginOperand();
          emit(token.nodes());
        }
        case OPEN -> {
          beginOperand();
          enclosing.push(group);
          Limits.check(enclosing.size(), Limits.REGEX_NESTING, "nested parentheses");
          group = new Group(token.offset());
        }
        case CLOSE -> {
          if (enclosing.isEmpty()) {
            throw new RegexException("this ) closes nothing", token.offset());
          }
          if (group.operands == 0 && !group.hasAlternative) {
            emit(Operator.EPSILON);
          } else {
            endAlternative();
          }
          group = enclosing.pop();
        }
        case REPEAT -> {
          requireLeftSide(token);
          repeat(token.min(), token.max());
        }
        case CONCAT -> {
          requireLeftSide(token);
          group.pending = token;
        }
        case UNION -> {
          requireLeftSide(token);
          endAlternative();
          group.pending = token;
        }
        case END -> {
          return finish();
        }
      }
    }
  }

  private Regex finish() throws RegexException {
    if (!enclosing.isEmpty()) {
      throw new RegexException("this ( is never closed", group.offset);
    }
    if (output.isEmpty()) {
      throw new RegexException(
          "the regex is empty; write ε for the empty word or ∅ for no word", 0);
    }
    endAlternative();
    Alphabet alphabet = dialect.alphabet();
    return new Regex(
        output,
        alphabet == null ? Alphabet.of(lexer.used()) : alphabet,
        lexer.readings,
        text,
        dialect);
  }

  private boolean afterOperand() {
    return group.operands > 0 && group.pending == null;
  }

  private void requireLeftSide(Token token) throws RegexException {
    if (!afterOperand()) {
      failIfPending();
      throw new RegexException(sign(token) + " needs something before it", token.offset());
    }
  }

  private void failIfPending() throws RegexException {
    Token pending = group.pending;
    if (pending != null) {
      String sign = sign(pending);
      throw new RegexException(
          sign.equals("+")
              ? "+ means \"or\" here, so it needs something after it; for one or more, write aa*"
              : sign + " needs something after it; write ε for the empty word",
          pending.offset());
    }
  }

  private String sign(Token token) {
    char first = text.charAt(token.offset());
    return first == '\\' || first == '{' ? "this operator" : String.valueOf(first);
  }

  private void beginOperand() {
    joinOperands();
    group.operands++;
    group.operandStart = output.size();
    group.pending = null;
  }

  private void joinOperands() {
    if (group.operands == 2) {
      emit(Operator.CONCAT);
      group.operands = 1;
    }
  }

  private void endAlternative() throws RegexException {
    failIfPending();
    joinOperands();
    if (group.hasAlternative) {
      emit(Operator.UNION);
    }
    group.hasAlternative = true;
    group.operands = 0;
  }

  /** Writes x{2,4} out as xx(x(x)?)?, whose subsets stay small. */
  private void repeat(int min, int max) {
    if (min <= 1 && max == Token.UNBOUNDED) {
      emit(min == 0 ? Operator.STAR : Operator.ONE_OR_MORE);
      return;
    }
    if (min == 1 && max == 1) {
      return;
    }
    if (min == 0 && max == 1) {
      emit(Operator.OPTIONAL);
      return;
    }
    List<Node> operand = new ArrayList<>(output.subList(group.operandStart, output.size()));
    // The operand stays in place, joined with ∅, so that repeating it never shrinks the output and
    // the size limit also bounds the copying.
    if (min == 0) {
      emit(Operator.SYMBOLS);
      emit(Operator.CONCAT);
      emit(Operator.OPTIONAL);
    }
    for (int i = 1; i < min; i++) {
      emit(operand);
      emit(Operator.CONCAT);
    }
    if (max == Token.UNBOUNDED) {
      emit(operand);
      emit(Operator.STAR);
    }
    for (int i = min; i < max; i++) {
      emit(operand);
    }
    for (int i = min; i < max; i++) {
      if (i > min) {
        emit(Operator.CONCAT);
      }
      emit(Operator.OPTIONAL);
    }
    if (max != min) {
      emit(Operator.CONCAT);
    }
  }

  private void emit(Operator operator) {
    emit(List.of(new Node(operator)));
  }

  private void emit(List<Node> nodes) {
    Limits.check(
        (long) output.size() + nodes.size(),
        Limits.REGEX_SIZE,
        "symbols and operators in its regex");
    output.addAll(nodes);
  }
}
