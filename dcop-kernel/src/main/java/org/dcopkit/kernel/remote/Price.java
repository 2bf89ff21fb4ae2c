package org.dcopkit.kernel.remote;

import org.dcopkit.api.model.Score;

/**
 * What an assignment costs, in all or in part.
 *
 * @param score zero unless the valuation is lexicographic
 */
public record Price(long cost, Score score) {}
