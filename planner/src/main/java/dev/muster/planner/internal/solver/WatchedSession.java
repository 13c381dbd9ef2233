package dev.muster.planner.internal.solver;

import dev.muster.planning.Deadline;
import dev.muster.unstable.system.Threads;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Enforces the deadline from outside. The engine works on a daemon thread; at the deadline or an
 * interrupt it is told to stop, and is left behind unless it does so within a moment.
 */
record WatchedSession(Engine engine, Model model, Deadline deadline) implements Session {
  private static final long POLL_MILLIS = 10;
  private static final int POLLS_OF_GRACE = 25;

  @Override
  public Result solveWithin(long budget, int... assumptions) {
    if (deadline.hasPassed()) {
      return new Result.Limit(deadline.describe());
    }
    Job job = new Job(model, assumptions, budget, deadline);
    Future<Result> search = Threads.start("solver", () -> engine.solve(job));
    boolean interrupted = false;
    for (int grace = POLLS_OF_GRACE; grace > 0 && !search.isDone(); ) {
      interrupted |= isInterruptedWaitingFor(search);
      if (interrupted || deadline.secondsLeft() == 0) {
        // Again and again: a solver that has not begun yet may forget the request.
        job.stop();
        grace--;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return search.isDone() ? Threads.await(search) : job.limit();
  }

  private static boolean isInterruptedWaitingFor(Future<Result> search) {
    try {
      search.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return false;
    } catch (ExecutionException | TimeoutException dealtWithByTheCaller) {
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }
}
