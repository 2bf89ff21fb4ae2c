/** Not API: the {@code dcop} command. */
@NullMarked
package org.dcopkit.cli;

import org.jspecify.annotations.NullMarked;
