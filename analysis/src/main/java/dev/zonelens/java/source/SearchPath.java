package dev.zonelens.java.source;

import java.nio.file.Path;
import java.util.List;

/** Where classes are looked for, besides the source roots that are found around each file. */
public record SearchPath(List<Path> sources, List<Path> classes) {}
