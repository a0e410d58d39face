package nerode.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs independent tasks on all cores, and gives their results in order. */
final class Workers {
  /** One answer at the limits can take this much memory. */
  private static final long BYTES_PER_THREAD = 110L << 20;

  interface Task<T> {
    T run(int index) throws IOException;
  }

  private Workers() {}

  static <T> List<T> map(int count, Task<T> task, IntConsumer progress) throws IOException {
    Runtime runtime = Runtime.getRuntime();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            (int)
                Math.max(
                    1,
                    Math.min(
                        runtime.availableProcessors(), runtime.maxMemory() / BYTES_PER_THREAD)));
    try {
      List<Future<T>> futures =
          IntStream.range(0, count).mapToObj(index -> pool.submit(() -> task.run(index))).toList();
      List<T> results = new ArrayList<>();
      for (Future<T> future : futures) {
        results.add(future.get());
        progress.accept(results.size());
      }
      return results;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      } else if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } finally {
      stop(pool);
    }
  }

  /** Waits, so that nothing is still writing when the caller cleans up. */
  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    try {
      pool.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
