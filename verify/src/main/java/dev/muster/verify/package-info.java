/**
 * Decides whether a plan keeps its mission in all executions, and adds the waits that make it so.
 */
package dev.muster.verify;
