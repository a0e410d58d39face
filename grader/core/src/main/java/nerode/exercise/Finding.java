package nerode.exercise;

import java.util.HashMap;
import java.util.Map;
import nerode.text.Sentence;

/**
 * One fact about an answer.
 *
 * @param facts words, names and numbers, under the names that the type's sentence uses
 * @param state the student's state to mark in the diagram, or -1
 */
public record Finding(Type type, Map<String, String> facts, int state) {
  /** Where a finding is shown. Within a role, the order is the judgement's. */
  public enum Role {
    /** Says why the verdict is what it is. */
    LEAD,
    /** Stands in where the level hides every lead. */
    SUMMARY,
    /** Adds a fault, after the lead. */
    FAULT,
    /** Helps to put the answer right. */
    HELP,
    /** Explains the points. */
    SCORE,
    /** Is a reason for a person to look. */
    REVIEW
  }

  /** What the review list is grouped by. */
  public enum Cause {
    NONE,
    UNREAD,
    READING,
    FILES,
    STRAY_FILE,
    FORM,
    CREDIT,
    BOUND,
    MANUAL
  }

  /**
   * A finding without its facts.
   *
   * @param level the lowest at which a student may see it
   * @param template as {@link Sentence#of} fills it
   */
  public record Type(Role role, Level level, Cause cause, String template) {
    /** Facts come as name and value in turn. */
    public Finding with(Object... facts) {
      Map<String, String> named = new HashMap<>();
      for (int i = 0; i < facts.length; i += 2) {
        named.put(facts[i].toString(), facts[i + 1].toString());
      }
      return new Finding(this, Map.copyOf(named), -1);
    }

    /** The same sentence, kept from students below another level. */
    public Type from(Level other) {
      return new Type(role, other, cause, template);
    }
  }

  /** Shows a right answer. */
  public static final Type MODEL = help(Level.SOLUTION, "A right answer is `answer`.");

  public static Type lead(Level level, String template) {
    return new Type(Role.LEAD, level, Cause.NONE, template);
  }

  public static Type summary(String template) {
    return new Type(Role.SUMMARY, Level.VERDICT, Cause.NONE, template);
  }

  /** A fault of form, which every level tells. */
  public static Type fault(String template) {
    return new Type(Role.FAULT, Level.VERDICT, Cause.NONE, template);
  }

  public static Type help(Level level, String template) {
    return new Type(Role.HELP, level, Cause.NONE, template);
  }

  public static Type score(String template) {
    return new Type(Role.SCORE, Level.HINT, Cause.NONE, template);
  }

  public static Type review(Level level, Cause cause, String template) {
    return new Type(Role.REVIEW, level, cause, template);
  }

  public Finding at(int markedState) {
    return new Finding(type, facts, markedState);
  }

  public Sentence sentence() {
    return Sentence.of(type.template, facts);
  }
}
