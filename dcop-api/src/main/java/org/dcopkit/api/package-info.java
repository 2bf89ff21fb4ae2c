/** What every plugin shares: its name, its options and the errors it may raise. */
@NullMarked
package org.dcopkit.api;

import org.jspecify.annotations.NullMarked;
