/** The places where robots move. */
@NullMarked
package dev.muster.world;

import org.jspecify.annotations.NullMarked;
