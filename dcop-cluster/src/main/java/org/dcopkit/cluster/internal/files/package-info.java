/** Not API: the manifest and the files of the parties. */
@NullMarked
package org.dcopkit.cluster.internal.files;

import org.jspecify.annotations.NullMarked;
