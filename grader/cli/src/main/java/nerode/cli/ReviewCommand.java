package nerode.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import nerode.desk.Desk;
import nerode.desk.Reporter;
import nerode.desk.Server;
import nerode.report.ClassReport;
import nerode.review.Decisions;
import nerode.review.Overrides;
import nerode.submissions.Downloads;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "review",
    description = "Grade a class, and settle what is in doubt in the browser.",
    sortOptions = false)
final class ReviewCommand implements Callable<Integer> {
  @Mixin private final ClassOptions options = new ClassOptions();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on this computer. Default: any that is free.")
  private int port;

  @Option(names = "--no-browser", description = "Only print the desk's address.")
  private boolean noBrowser;

  private final Console console;

  ReviewCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    // Otherwise the socket is an IPv6 one, which lists of ports show in a form that hardly reads as
    // loopback.
    System.setProperty("java.net.preferIPv4Stack", "true");
    try (Downloads opened = new Downloads();
        Server server = new Server(port)) {
      ClassReport report = options.open(opened, console);
      List<Path> files =
          options.overrides().isEmpty()
              ? List.of(options.folder().resolve("overrides.csv"))
              : options.overrides();
      Decisions decisions = new Decisions(files, report.assignment(), report.course().students());
      Overrides overrides = decisions.read();
      try (Reporter reporter =
          new Reporter(
              report, options.folder(), options.write(report, overrides, console), console::warn)) {
        server.start(new Desk(report, decisions, overrides, reporter));
        console.print(
            "\nThe desk is at "
                + server.address()
                + "\nDecisions are saved at once in "
                + decisions.file()
                + ". End with Finish on the page, or with Ctrl-C.\n");
        if (!noBrowser) {
          browse(server.address());
        }
        server.awaitFinish();
        console.print("\n");
        ClassOptions.print(reporter.outcome(), console);
      }
    }
    return 0;
  }

  private void browse(String address) {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    List<String> command =
        system.startsWith("windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      console.warn("No browser could be started; open that address yourself.");
    }
  }
}
