package dev.muster.internal.parse;

import java.util.Map;
import java.util.Set;

/**
 * The names that a formula may use.
 *
 * @param groupSizes by group name, robots' own names included
 */
public record Vocabulary(Set<String> labels, Map<String, Integer> groupSizes, int teamSize) {}
