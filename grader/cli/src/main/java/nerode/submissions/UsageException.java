package nerode.submissions;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** The call, an input or the output folder is unusable. The message is for the user. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  /** For a failure of the file system, as in "cannot read hw1.yaml: there is no such file". */
  public UsageException(String what, IOException cause) {
    super(what + ": " + reason(cause), cause);
  }

  /** The cause in plain words and without the path, which reports must not hold. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission is denied, or another program has it open";
    } else if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason = e instanceof FileSystemException failure ? failure.getReason() : e.getMessage();
    return reason == null ? "the file system refused" : reason.toLowerCase(Locale.ROOT);
  }
}
