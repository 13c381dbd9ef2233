package dev.muster.planner.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.muster.planning.Deadline;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class WatchedSessionTest {
  @Test
  void leavesBehindAnEngineThatIgnoresItsLimit() {
    Semaphore never = new Semaphore(0);
    Engine stubborn =
        job -> {
          never.acquireUninterruptibly();
          return job.infeasible();
        };
    assertThat(new WatchedSession(stubborn, new Model(), Deadline.after(0.05)).solve())
        .isInstanceOf(Result.Limit.class);
    never.release();
  }

  @Test
  void doesNotBelieveInfeasibleFromAnEngineThatWasCutShort() {
    Semaphore stopped = new Semaphore(0);
    Engine confused =
        job ->
            job.stoppable(
                stopped::release,
                () -> {
                  stopped.acquireUninterruptibly();
                  return job.infeasible();
                });
    assertThat(new WatchedSession(confused, new Model(), Deadline.after(0.05)).solve())
        .isInstanceOf(Result.Limit.class);
  }

  @Test
  void refusesASolutionThatBreaksTheModel() {
    Model model = new Model();
    model.atLeast(2, Linear.of(model.real(0, 5)));
    Engine wrong = job -> job.solved(true, column -> 1);
    assertThat(new WatchedSession(wrong, model, Deadline.after(60)).solve())
        .isInstanceOfSatisfying(
            Result.Limit.class, limit -> assertThat(limit.reason()).contains("breaks the model"));
  }
}
