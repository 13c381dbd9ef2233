package dev.muster.planning;

import dev.muster.execution.TravelTimeModel;

/** A travel-time model from a plugin, whose mistakes are reported under its name. */
final class GuardedModel implements TravelTimeModel {
  private final TravelTimeModel plugin;
  private final PluginGuard guard;

  GuardedModel(TravelTimeModel plugin) {
    this.plugin = plugin;
    guard = PluginGuard.named("travel-time model", plugin, plugin::name);
  }

  @Override
  public String name() {
    return guard.name();
  }

  @Override
  public double factor(Move move) {
    double factor = guard.get("factor", () -> plugin.factor(move));
    if (!(factor > 0 && Double.isFinite(factor))) {
      throw guard.fault("gave a factor of " + factor + ", not a positive number.", null);
    }
    if ((factor < move.low() || factor > move.high()) && staysWithinDeviation()) {
      throw guard.fault(
          "gave a factor of " + factor + ", outside the deviation that it promises to keep.", null);
    }
    return factor;
  }

  @Override
  public boolean staysWithinDeviation() {
    return guard.get("staysWithinDeviation", plugin::staysWithinDeviation);
  }
}
