/** The YAML format of pyDcop. Not API. */
@NullMarked
package org.dcopkit.formats.internal.pydcop;

import org.jspecify.annotations.NullMarked;
