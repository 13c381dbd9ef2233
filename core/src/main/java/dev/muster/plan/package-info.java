/** Plans: each robot's steps and waits. */
@NullMarked
package dev.muster.plan;

import org.jspecify.annotations.NullMarked;
