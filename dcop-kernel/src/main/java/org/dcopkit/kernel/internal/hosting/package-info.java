/** Not API: the kernel on both sides of a runtime whose nodes live in other processes. */
@NullMarked
package org.dcopkit.kernel.internal.hosting;

import org.jspecify.annotations.NullMarked;
