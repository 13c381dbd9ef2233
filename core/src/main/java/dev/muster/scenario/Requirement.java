package dev.muster.scenario;

import dev.muster.formula.Formula;

/**
 * One named part of the mission.
 *
 * @param text the formula as the user wrote it
 */
public record Requirement(String name, String text, Formula formula) {}
