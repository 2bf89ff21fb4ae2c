/**
 * The SPI for a runtime whose nodes live in other processes.
 *
 * <p>The solver's process is the coordinator. It hosts no node, and drives a {@link
 * org.dcopkit.kernel.remote.RemoteRun}. Each of the other processes has a {@link
 * org.dcopkit.kernel.remote.NodeHost}. What the kernel says to itself between them is an array of
 * bytes, which the runtime carries reliably and in order for each pair, and never reads. The
 * runtime also starts the processes, brings each its part of the problem, and finds out when a
 * phase is over.
 */
@NullMarked
package org.dcopkit.kernel.remote;

import org.jspecify.annotations.NullMarked;
