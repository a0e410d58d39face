package nerode.intake;

import nerode.automata.Limits;
import nerode.text.UnreadableException;

/**
 * One file that a student handed in. It is read only when the student is graded.
 *
 * @param path within the submission, with / between folders
 * @param label what of the path may name a problem: all but the student's own id
 */
public record Upload(String path, String label, Content content) {
  public Upload(String path, Content content) {
    this(path, path, content);
  }

  /** Reads the file, or as much of it as shows that it is past {@link Limits#FILE_BYTES}. */
  public interface Content {
    byte[] read() throws UnreadableException;
  }

  public static Upload of(String path, byte[] bytes) {
    return new Upload(path, () -> bytes);
  }

  public String name() {
    return name(path);
  }

  /** The last part of a path. */
  public static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  public Upload at(String otherPath) {
    return new Upload(otherPath, content);
  }
}
