/** Not API: what passes between processes. */
@NullMarked
package org.dcopkit.cluster.internal.protocol;

import org.jspecify.annotations.NullMarked;
