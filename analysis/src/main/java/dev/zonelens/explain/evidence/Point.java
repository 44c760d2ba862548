package dev.zonelens.explain.evidence;

/** The moment just before a step of a block. */
public record Point(int block, int step) {}
