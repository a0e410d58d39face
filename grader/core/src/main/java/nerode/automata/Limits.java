package nerode.automata;

/** Every limit on input and work. A test holds the table in docs/limits.md to these values. */
public final class Limits {
  /** Bytes of one answer, assignment or referenced file. */
  public static final int FILE_BYTES = 4 << 20;

  /** Bytes of a gradebook, an overrides file or the metadata of a download. */
  public static final int SHEET_BYTES = 32 << 20;

  /** States that one file may draw. */
  public static final int DRAWN_STATES = 20_000;

  /** States of any automaton that is computed. */
  public static final int STATES = 300_000;

  /** Cells of one computed table: transitions, subsets or pairs. */
  public static final int TABLE_CELLS = 6_000_000;

  /** Symbols of an alphabet. */
  public static final int SYMBOLS = 256;

  /** Characters of one label, state name or typed word. */
  public static final int LABEL_LENGTH = 2_000;

  /** Characters on one line of YAML, JSON or a table. */
  public static final int LINE_LENGTH = 200_000;

  /** Looking for an answer among words can take time quadratic in this. */
  public static final int SENTENCE_LENGTH = 20_000;

  /** Depth of parentheses in a regex. */
  public static final int REGEX_NESTING = 1_000;

  /** Symbols and operators of a regex, with its repetitions written out. */
  public static final int REGEX_SIZE = 100_000;

  /** Depth of YAML, JSON, XML and DOT. */
  public static final int NESTING = 64;

  /** Values of a YAML, JSON or XML file, with aliases written out. */
  public static final int NODES = 300_000;

  /** Steps spent on the verdict of one answer, or on one reference. */
  public static final int WORK = 200_000_000;

  /** Steps spent on the search for one repair, and again on one diagnosis. */
  public static final int HINT_WORK = 40_000_000;

  /** States of a DFA, the student's or the reference's, whose repair is searched for. */
  public static final int REPAIR_STATES = 256;

  /** Arrows of an automaton whose repair is searched for. */
  public static final int REPAIR_ARROWS = 4_000;

  /** States of an NFA whose repair is searched for; they must fit the bits of an int. */
  public static final int NFA_REPAIR_STATES = 30;

  /** Signs of a regex whose repair is searched for. */
  public static final int REPAIR_SIGNS = 120;

  /** Parts of a file that answers several problems. */
  public static final int PARTS = 200;

  /** Pictures of a LaTeX document. */
  public static final int PICTURES = 100;

  /** Circles of a picture that is geometry alone. */
  public static final int CIRCLES = 1_000;

  /** Regexes of one list of classes. */
  public static final int REGEXES = 128;

  /** Characters that the macros and loops of a LaTeX document may write. */
  public static final int MACRO_WORK = 2_000_000;

  /** Operators of one term or condition, and blocks of one pattern. */
  public static final int FORMULA_SIZE = 300;

  /** Variables of a linear claim that are in play at once. */
  public static final int UNKNOWNS = 8;

  /** Bits of a number in an argument or a set. */
  public static final int NUMBER_BITS = 10_000;

  /** Symbols of a word that must be written out to be checked. */
  public static final int WORD_LENGTH = 100_000;

  /** Ways to read one answer. */
  public static final int READINGS = 64;

  /** States of an automaton that is drawn, or whose pairs are tabulated. */
  public static final int DIAGRAM_STATES = 64;

  /** Files in one download. */
  public static final int CLASS_FILES = 200_000;

  /** Files of one student, with their zips unpacked. */
  public static final int STUDENT_FILES = 1_000;

  /** Bytes read for one student, with their zips unpacked. */
  public static final int STUDENT_BYTES = 32 << 20;

  /** Depth of zips inside a student's zips. */
  public static final int ZIP_NESTING = 3;

  private Limits() {}

  /** Throws unless {@code count <= limit}; {@code what} is a plural noun, such as "states". */
  public static void check(long count, int limit, String what) {
    if (count > limit) {
      throw new TooLargeException(limit, what);
    }
  }
}
