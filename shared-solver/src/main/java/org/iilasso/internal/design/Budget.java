package org.iilasso.internal.design;

/**
 * The bytes that one design's caches may take. Caches change speed, not results.
 *
 * @param running while a thread works on it
 * @param paused while it waits its turn
 */
public record Budget(long running, long paused) {}
