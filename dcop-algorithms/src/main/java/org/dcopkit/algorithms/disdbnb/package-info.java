/** Distributed dynamic branch and bound, with valued nogoods. */
@NullMarked
package org.dcopkit.algorithms.disdbnb;

import org.jspecify.annotations.NullMarked;
