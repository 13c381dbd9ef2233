package dev.muster.planner.internal.discrete.team;

import java.util.function.IntUnaryOperator;

/** What keeps robots out of each other's way. */
public sealed interface Spacing {
  /** Any number of robots may share a place. */
  record None() implements Spacing {}

  /** No two robots use a place within so many steps of each other, or swap places. */
  record Apart(int steps) implements Spacing {}

  /** At each step a place holds no more robots than it has room for. */
  record Room(IntUnaryOperator ofPlace) implements Spacing {}
}
