/** How the command line reaches the GUI. It may change in any release. */
@NullMarked
package dev.muster.gui.unstable;

import org.jspecify.annotations.NullMarked;
