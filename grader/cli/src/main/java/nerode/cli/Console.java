package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import nerode.text.Decoder;
import nerode.text.Text;

/** Standard output and error, in UTF-8 and with nothing in them that could steer a terminal. */
final class Console {
  final PrintWriter out;
  final PrintWriter err;

  Console(OutputStream out, OutputStream err) {
    this.out = new PrintWriter(out, false, UTF_8);
    this.err = new PrintWriter(err, false, UTF_8);
  }

  /** A result, which brings its own line ends. */
  void print(String text) {
    out.print(Text.safe(text));
    out.flush();
  }

  /** One line of progress, warning or error. */
  void warn(String line) {
    err.print(Text.safe(line) + "\n");
    err.flush();
  }

  /** Nothing in a file tells one code page from another, so the guess is made known. */
  void warnOfCodePage(Path file, Decoder.Encoding encoding) {
    if (encoding == Decoder.Encoding.WINDOWS_1252) {
      warn(
          file
              + ": warning: this is not UTF-8, and was read as Windows-1252; if letters look wrong,"
              + " save it as UTF-8");
    }
  }

  /** Whether a person is watching. From Java 22 on, a console may exist without a terminal. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isTerminal() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
