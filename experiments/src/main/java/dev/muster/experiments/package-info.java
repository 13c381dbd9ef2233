/** Campaigns and sweeps that are saved in a folder, and can be resumed or split. */
@NullMarked
package dev.muster.experiments;

import org.jspecify.annotations.NullMarked;
