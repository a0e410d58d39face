package nerode.grading;

import nerode.format.UnreadableException;

/**
 * One file that a student handed in. It is read only when the student is graded.
 *
 * @param path within the submission, with / between folders
 */
public record Upload(String path, Content content) {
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
