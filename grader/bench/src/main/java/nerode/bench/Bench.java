package nerode.bench;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks that are named, or all. */
final class Bench {
  private Bench() {}

  public static void main(String[] args) throws Exception {
    for (String name :
        args.length == 0 ? List.of("process", "engine", "credit", "proofs") : List.of(args)) {
      switch (name) {
        case "process" -> new WholeProcess().run();
        case "engine" -> {
          engine("nerode.bench");
          bricsOnce();
        }
        case "worst" -> engine("MinimizeWorst");
        case "proofs" -> Proofs.run();
        case "credit" -> RandomCredit.run();
        default ->
            throw new IllegalArgumentException("choose process, engine, worst, credit or proofs");
      }
    }
  }

  private static void engine(String which) throws RunnerException {
    TimeValue time = TimeValue.milliseconds(500);
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(which)
        .forks(2)
        // Otherwise whoever first touches a page of the growing heap is charged for it.
        .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
        .jvmArgsAppend("-Dslf4j.internal.verbosity=ERROR")
        .warmupIterations(3)
        .warmupTime(time)
        .measurementIterations(4)
        .measurementTime(time)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MICROSECONDS)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    for (RunResult result : new Runner(options.build()).run()) {
      String size =
          result.getParams().getParamsKeys().stream()
              .map(result.getParams()::getParam)
              .findFirst()
              .orElse("");
      print(
          "%-40s %7s %14.2f ± %.2f µs",
          result.getParams().getBenchmark().replace("nerode.bench.Engine.", ""),
          size,
          result.getPrimaryResult().getScore(),
          result.getPrimaryResult().getScoreError());
    }
  }

  private static void bricsOnce() {
    Engine.MinimizeBrics slow = new Engine.MinimizeBrics();
    slow.states = 100_000;
    slow.setUp();
    long start = System.nanoTime();
    slow.brics();
    print(
        "%-40s %7d %14.1f s, one call",
        "MinimizeBrics.brics", slow.states, (System.nanoTime() - start) / 1e9);
  }

  @SuppressWarnings("AnnotateFormatMethod")
  static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }

  /** A benchmark whose sides disagree measures nothing. */
  static void requireSame(List<?> results) {
    if (results.stream().distinct().count() != 1) {
      throw new IllegalStateException("the results differ");
    }
  }
}
