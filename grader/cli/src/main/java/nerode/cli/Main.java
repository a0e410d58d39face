package nerode.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import nerode.automata.TooLargeException;
import nerode.submissions.UsageException;

/** The {@code nerode} command. */
public final class Main {
  static final int NOT_CORRECT = 1;
  static final int UNUSABLE = 2;

  private Main() {}

  public static void main(String[] args) {
    System.exit(
        run(
            args,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err)));
  }

  static int run(String[] args, OutputStream out, OutputStream err) {
    Console console = new Console(out, err);
    try {
      CheckCommand check = CheckCommand.quickly(args, console);
      return check != null ? check.call() : Commands.run(args, console);
    } catch (RuntimeException e) {
      return fail(e, console);
    } catch (OutOfMemoryError e) {
      console.warn("Java ran out of memory; give it more, as in NERODE_OPTS=-Xmx1g");
      return UNUSABLE;
    } finally {
      console.out.flush();
      console.err.flush();
    }
  }

  static int fail(Exception e, Console console) {
    if (e instanceof UsageException || e instanceof InvalidPathException) {
      console.warn(String.valueOf(e.getMessage()));
    } else if (e instanceof TooLargeException) {
      console.warn("This is too large: it has " + e.getMessage() + ".");
    } else {
      console.warn("Nerode itself failed. Please report this, with the files that caused it:");
      e.printStackTrace(console.err);
    }
    return UNUSABLE;
  }
}
