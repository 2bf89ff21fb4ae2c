/** Not API: connections between processes, on Apache Pekko. */
@NullMarked
package org.dcopkit.cluster.internal.transport;

import org.jspecify.annotations.NullMarked;
