/** Carries out campaigns for the commands. */
@NullMarked
package dev.muster.cli.internal.campaign;

import org.jspecify.annotations.NullMarked;
