/** Files, threads and the limits on input. */
package dev.muster.unstable.system;
