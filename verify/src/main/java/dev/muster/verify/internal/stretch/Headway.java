package dev.muster.verify.internal.stretch;

import dev.muster.verify.internal.synthesis.Ordering;

/**
 * An ordering whose commits must lie so many steps apart in the stretched plan. Robots past the end
 * of the team are clocks, which stand for the anchor time.
 */
record Headway(Ordering ordering, int steps) {}
