/** Damped Max-Sum with value propagation. */
@NullMarked
package org.dcopkit.algorithms.maxsum;

import org.jspecify.annotations.NullMarked;
