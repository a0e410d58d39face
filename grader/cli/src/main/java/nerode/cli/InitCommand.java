package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import nerode.report.Resources;
import nerode.submissions.Disk;
import nerode.submissions.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a commented assignment to start from.")
final class InitCommand implements Callable<Integer> {
  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file to write. Default: assignment.yaml.")
  private Path file = Path.of("assignment.yaml");

  private final Console console;

  InitCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new UsageException(
          file + " is there already; name another file, as in nerode init hw2.yaml");
    }
    Disk.write(file, Resources.text("starter.yaml").getBytes(UTF_8), List.of());
    console.print("Wrote " + file + ". Edit it, then run: nerode validate " + file + "\n");
    return 0;
  }
}
