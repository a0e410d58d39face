package nerode.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.util.List;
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
      return isPlainCheck(args)
          ? new CheckCommand(console, List.of(args).subList(1, args.length)).call()
          : Commands.run(args, console);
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

  /** Students run this over and over, and starting picocli takes as long as the check itself. */
  private static boolean isPlainCheck(String[] args) {
    boolean plain = args.length > 1 && args[0].equals("check");
    for (String arg : args) {
      plain &= !arg.startsWith("-");
    }
    return plain;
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
