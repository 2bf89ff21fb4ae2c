/** What the pipeline asks of a runtime whose nodes live in other processes. */
@NullMarked
package org.dcopkit.kernel.internal.remote;

import org.jspecify.annotations.NullMarked;
