/** Automata for outer formulas, built lazily: Büchi automata to plan, and verdicts to monitor. */
@NullMarked
package dev.muster.unstable.automata;

import org.jspecify.annotations.NullMarked;
