/** The contract between a node and the framework, and helpers for writing nodes. */
@NullMarked
package org.dcopkit.api.agent;

import org.jspecify.annotations.NullMarked;
