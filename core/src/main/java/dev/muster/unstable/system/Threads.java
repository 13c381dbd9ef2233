package dev.muster.unstable.system;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Background work that never keeps the JVM alive and whose errors reach the caller unwrapped. */
public final class Threads {
  private Threads() {}

  public static ThreadFactory daemons(String name) {
    return work -> {
      Thread thread = new Thread(work, "muster-" + name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Starts work on a thread of its own. */
  public static <T> Future<T> start(String name, Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    daemons(name).newThread(task).start();
    return task;
  }

  /**
   * The result of the work, or what it threw.
   *
   * @throws CancellationException if this thread is interrupted, which cancels the work too
   */
  public static <T> T await(Future<T> work) {
    return await(work, Double.POSITIVE_INFINITY).orElseThrow();
  }

  /** Like {@link #await(Future)}, but cancels the work and gives nothing after this long. */
  public static <T> Optional<T> await(Future<T> work, double seconds) {
    try {
      return Optional.of(work.get((long) (seconds * 1000), TimeUnit.MILLISECONDS));
    } catch (TimeoutException overrun) {
      work.cancel(true);
      return Optional.empty();
    } catch (InterruptedException interrupt) {
      work.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(failure);
    }
  }
}
