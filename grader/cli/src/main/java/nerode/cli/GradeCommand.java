package nerode.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import nerode.report.ClassReport;
import nerode.review.Overrides;
import nerode.submissions.Downloads;
import nerode.submissions.Sheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "grade", description = "Grade a class, and write its reports.", sortOptions = false)
final class GradeCommand implements Callable<Integer> {
  @Mixin private final ClassOptions options = new ClassOptions();

  private final Console console;

  GradeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    try (Downloads opened = new Downloads()) {
      ClassReport report = options.open(opened, console);
      List<Sheet> sheets =
          options.overrides().stream()
              .map(file -> ClassOptions.sheet(file, Overrides.COLUMNS, console))
              .toList();
      options.write(
          report, Overrides.read(sheets, report.assignment(), report.course().students()), console);
    }
    return 0;
  }
}
