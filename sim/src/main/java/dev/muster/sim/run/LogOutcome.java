package dev.muster.sim.run;

import java.util.List;
import java.util.Optional;

/**
 * What a log shows.
 *
 * @param deviations a line for each robot that has made a step of a plan
 * @param toleranceAdvice names a tolerance under which the log has fewer faults
 */
public record LogOutcome(
    RunResult result, List<String> deviations, Optional<String> toleranceAdvice) {}
