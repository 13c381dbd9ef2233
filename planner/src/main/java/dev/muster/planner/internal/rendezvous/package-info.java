/** Intermittent connectivity, after Kantaros and Zavlanos: robots on edges meet at vertices. */
@NullMarked
package dev.muster.planner.internal.rendezvous;

import org.jspecify.annotations.NullMarked;
