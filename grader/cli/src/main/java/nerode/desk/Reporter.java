package nerode.desk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import nerode.report.ClassReport;
import nerode.review.Overrides;
import nerode.submissions.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * Writes the reports again after decisions, in the background. Until it has, there is no file for
 * the LMS to upload by mistake.
 */
public final class Reporter implements AutoCloseable {
  private static final long PAUSE_MILLIS = 400;

  private final ClassReport report;
  private final Path folder;
  private final Consumer<String> warn;
  private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
  private final Thread onInterrupt = new Thread(this::warnIfBehind);
  private ClassReport.Outcome outcome;

  /** What the reports do not have yet. */
  private @Nullable Overrides pending;

  private String failure = "";

  public Reporter(
      ClassReport report, Path folder, ClassReport.Outcome first, Consumer<String> warn) {
    this.report = report;
    this.folder = folder;
    this.outcome = first;
    this.warn = warn;
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  public synchronized ClassReport.Outcome outcome() {
    return outcome;
  }

  synchronized boolean isBehind() {
    return pending != null;
  }

  /** Why the last attempt failed; empty if it did not. */
  synchronized String failure() {
    return failure;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failure is kept, and shown on the page.
  synchronized void follow(Overrides overrides) {
    pending = overrides;
    withdraw();
    thread.schedule(() -> write(overrides), PAUSE_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Waits until the reports have every decision, and fails if they cannot be written. */
  void catchUp() {
    CompletableFuture.runAsync(() -> Optional.ofNullable(pending()).ifPresent(this::write), thread)
        .join();
    if (isBehind()) {
      throw new UsageException(failure());
    }
  }

  private synchronized @Nullable Overrides pending() {
    return pending;
  }

  private void write(Overrides overrides) {
    if (!overrides.equals(pending())) {
      return;
    }
    try {
      written(overrides, report.write(folder, overrides, done -> {}));
    } catch (RuntimeException e) {
      failed(e);
    }
  }

  private synchronized void written(Overrides overrides, ClassReport.Outcome fresh) {
    outcome = fresh;
    failure = "";
    if (overrides.equals(pending)) {
      pending = null;
    } else {
      withdraw();
    }
  }

  private synchronized void failed(Exception e) {
    failure = "The reports could not be brought up to date: " + e.getMessage();
  }

  private void withdraw() {
    try {
      ClassReport.withdrawUploads(folder);
    } catch (IOException e) {
      failed(e);
    }
  }

  private void warnIfBehind() {
    if (isBehind()) {
      warn.accept(
          "Your decisions are saved, but the reports do not have the last of them. Run the same"
              + " command again.");
    }
  }

  @Override
  public void close() {
    thread.shutdown();
    Runtime.getRuntime().removeShutdownHook(onInterrupt);
  }
}
