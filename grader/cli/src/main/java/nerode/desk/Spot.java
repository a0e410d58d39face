package nerode.desk;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a page of the desk is about, by positions in the class. Those that do not apply are -1. */
record Spot(int student, int problem, int stray) {
  private static final Pattern ADDRESS =
      Pattern.compile("answer-(\\d{1,6})-(\\d{1,6})|student-(\\d{1,6})|stray-(\\d{1,6})");

  static Spot answer(int student, int problem) {
    return new Spot(student, problem, -1);
  }

  static Spot submission(int student) {
    return new Spot(student, -1, -1);
  }

  static Spot ofStray(int stray) {
    return new Spot(-1, -1, stray);
  }

  static Optional<Spot> parse(String address) {
    Matcher parts = ADDRESS.matcher(address);
    if (!parts.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        parts.group(1) != null
            ? answer(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)))
            : parts.group(3) != null
                ? submission(Integer.parseInt(parts.group(3)))
                : ofStray(Integer.parseInt(parts.group(4))));
  }

  String address() {
    return stray >= 0
        ? "stray-" + stray
        : problem < 0 ? "student-" + student : "answer-" + student + "-" + problem;
  }
}
