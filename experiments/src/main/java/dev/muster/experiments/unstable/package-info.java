/** What the commands and the cluster share with experiments. */
@NullMarked
package dev.muster.experiments.unstable;

import org.jspecify.annotations.NullMarked;
