package nerode.format;

/** One file format. A reader fails, with the line, on any state or arrow it does not understand. */
interface Reader {
  /** Whether the text is meant to be in this format, even if it is broken. */
  boolean recognizes(String text);

  Answer read(String text) throws UnreadableException;
}
