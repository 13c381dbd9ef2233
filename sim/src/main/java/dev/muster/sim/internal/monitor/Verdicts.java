package dev.muster.sim.internal.monitor;

import dev.muster.sim.run.Verdict;
import java.util.List;

/** What is known just now of some requirements, which are indices into a list of them. */
public interface Verdicts {
  /**
   * What lies behind a requirement's verdict just now.
   *
   * @param robots those most concerned in a fault
   * @param detail a clause on the cause of a fault, such as "3 robots satisfy bridge"
   */
  record Evidence(List<Integer> robots, String detail) {}

  Verdict verdict(int requirement);

  Evidence evidence(int requirement);
}
