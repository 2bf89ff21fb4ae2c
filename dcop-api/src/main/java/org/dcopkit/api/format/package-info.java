/** The SPI for reading and writing problem files. */
@NullMarked
package org.dcopkit.api.format;

import org.jspecify.annotations.NullMarked;
