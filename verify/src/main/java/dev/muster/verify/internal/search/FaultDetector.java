package dev.muster.verify.internal.search;

import dev.muster.verify.result.Finding.Fails;
import java.util.Optional;
import java.util.function.Function;

/** Looks for one kind of fault in single executions. */
interface FaultDetector {
  /** The execution up to its fault, or all of an endless one that is at fault as a whole. */
  Optional<Interleaving> faultIn(Interleaving execution);

  /** Puts a faulty execution into words. */
  Fails report(Interleaving faulty);

  /**
   * The fault that some disturbances of the robots cause, with as many of them set to zero as still
   * leaves a fault that is not much later.
   */
  default Optional<Interleaving> simplestFault(
      long[] disturbances, Function<long[], Optional<Interleaving>> execute) {
    Optional<Interleaving> fault = execute.apply(disturbances).flatMap(this::faultIn);
    if (fault.isEmpty()) {
      return fault;
    }
    int longest = 2 * fault.get().commits().size() + 1;
    long[] fewer = disturbances.clone();
    for (int robot = 0; robot < fewer.length; robot++) {
      if (fewer[robot] != 0) {
        fewer[robot] = 0;
        Optional<Interleaving> simpler =
            execute
                .apply(fewer)
                .flatMap(this::faultIn)
                .filter(found -> found.commits().size() <= longest);
        fewer[robot] = simpler.isPresent() ? 0 : disturbances[robot];
        fault = simpler.isPresent() ? simpler : fault;
      }
    }
    return fault;
  }
}
