/** Scenarios: a team, its mission, and the strategies to compare. */
@NullMarked
package dev.muster.scenario;

import org.jspecify.annotations.NullMarked;
