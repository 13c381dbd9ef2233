/** The muster commands, with their runs simulated by Spark's executors. */
@NullMarked
package dev.muster.cluster.internal;

import org.jspecify.annotations.NullMarked;
