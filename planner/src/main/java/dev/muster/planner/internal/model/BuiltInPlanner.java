package dev.muster.planner.internal.model;

import dev.muster.planning.Planner;
import dev.muster.scenario.Option;
import dev.muster.scenario.Scenario;
import java.util.List;

/** A planner whose description is fixed. */
public abstract class BuiltInPlanner implements Planner {
  private final String name;
  private final String summary;
  private final List<Option<?>> options;
  private final List<String> limits;

  protected BuiltInPlanner(String name, String summary, List<Option<?>> options, String... limits) {
    this.name = name;
    this.summary = summary;
    this.options = options;
    this.limits = List.of(limits);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String summary() {
    return summary;
  }

  @Override
  public List<Option<?>> options() {
    return options;
  }

  @Override
  public List<String> limits() {
    return limits;
  }

  /** Unless a planner says otherwise, its plans do not depend on how they are simulated. */
  @Override
  public List<Object> assumptions(Scenario scenario) {
    return List.of();
  }
}
