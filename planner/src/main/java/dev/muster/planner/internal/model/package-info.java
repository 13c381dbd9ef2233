/** What several planners need to know of a scenario's robots and mission. */
@NullMarked
package dev.muster.planner.internal.model;

import org.jspecify.annotations.NullMarked;
