package org.iilasso.internal.descent;

/** A feature outside the working set, and by how much its gradient passes its threshold. */
record Violator(int feature, int vector, double excess) {}
