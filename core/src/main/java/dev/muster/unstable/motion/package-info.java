/** Robots between their steps: bodies, holds, stalls, and the time that messages take. */
package dev.muster.unstable.motion;
