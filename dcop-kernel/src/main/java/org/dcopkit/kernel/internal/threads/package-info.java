/** The runtime that runs nodes at the same time, on a fixed number of threads. */
@NullMarked
package org.dcopkit.kernel.internal.threads;

import org.jspecify.annotations.NullMarked;
