/** Decides whether robots with radii can overlap. */
@NullMarked
package dev.muster.verify.internal.bodies;

import org.jspecify.annotations.NullMarked;
