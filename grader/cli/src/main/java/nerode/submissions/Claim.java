package nerode.submissions;

/**
 * A file, and the student whom its path names.
 *
 * @param student empty if it names none
 * @param rest what else in the path could be a person's name, in a form for comparing
 * @param pattern how the path was read, in the notation of {@code --names}
 * @param doubt why this may be wrong; empty if it is sure
 */
record Claim(Entry file, String student, String rest, String pattern, String doubt) {
  Claim(Entry file, String student, String pattern) {
    this(file, student, "", pattern, "");
  }

  Claim doubting(String reason) {
    return new Claim(file, student, rest, pattern, reason);
  }
}
