package dev.zonelens.explain;

/** The moment just before a step of a block. */
record Point(int block, int step) {}
