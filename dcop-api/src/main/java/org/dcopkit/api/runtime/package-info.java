/** The SPI for hosting nodes and carrying their messages. */
@NullMarked
package org.dcopkit.api.runtime;

import org.jspecify.annotations.NullMarked;
