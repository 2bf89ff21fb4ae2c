/** Not API: channels between processes, on Pekko Streams. */
@NullMarked
package org.dcopkit.cluster.internal.transport;

import org.jspecify.annotations.NullMarked;
