/** Not API: a process that joins a coordinator, hosts nodes and reports on them. */
@NullMarked
package org.dcopkit.cluster.internal.party;

import org.jspecify.annotations.NullMarked;
