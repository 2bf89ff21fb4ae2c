/** Not API: admission, the phases of a run, pricing and embedded processes. */
@NullMarked
package org.dcopkit.cluster.internal.coordinator;

import org.jspecify.annotations.NullMarked;
