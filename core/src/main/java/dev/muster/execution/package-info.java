/** The plugin interfaces for how robots wait and how long they travel. */
package dev.muster.execution;
