package nerode.submissions;

/** A file that belongs to no student, and why not. */
public record Stray(Entry file, String reason) {
  public String path() {
    return file.path();
  }
}
