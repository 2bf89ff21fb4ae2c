package org.dcopkit.api.agent;

/**
 * What nodes send each other. Implement it with a record of primitives, strings, enums, arrays,
 * lists and other records. Neither sender nor receiver may change it, or an array in it, once it is
 * sent. Metrics name it by its simple class name in capitals.
 */
public interface Message {}
