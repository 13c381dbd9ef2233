package dev.muster.planner.internal.discrete.split;

import dev.muster.formula.Count;
import java.util.List;

/**
 * Parts that together are enough for a mission. The counts of meetings and of {@code always} have
 * no temporal operator inside.
 *
 * @param always what holds at every step: capacities
 * @param once chains of meetings, each to be held in its order
 * @param recurring meetings to be held in every lap
 * @param necessary counts that every plan for the mission reaches at its start, if no robots beyond
 *     their minimum can add to them
 */
record MissionSplit(
    List<Demand> demands,
    List<Count> always,
    List<List<Meeting>> once,
    List<Meeting> recurring,
    List<Count> necessary) {

  /**
   * So many robots of a group each meet a formula of their own.
   *
   * @param mustBeSeen whether the team's formula needs their visits to last for the spread
   */
  record Demand(Count count, boolean mustBeSeen) {}

  /**
   * Counts that are reached at one time.
   *
   * @param until counts that hold up to then
   */
  record Meeting(List<Count> counts, List<Count> until) {}
}
