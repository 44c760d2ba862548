package dev.zonelens.cli;

import dev.zonelens.DomainName;
import dev.zonelens.files.PathNames;
import dev.zonelens.gate.Exclusion;
import dev.zonelens.gate.PathPattern;
import dev.zonelens.gate.ProjectSettings;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that override the keys of {@code zonelens.json}. */
final class SettingFlags {
  @Option(names = "--strict", negatable = true, description = "Count unproven checks as findings.")
  @Nullable Boolean strict;

  @Option(
      names = "--disable",
      paramLabel = "CODE",
      converter = Converters.ToCodes.class,
      description = "Leave out the checks with these codes, separated by commas. May be repeated.")
  @Nullable List<Converters.Codes> disabled;

  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      converter = Converters.ToExclusion.class,
      description = "Skip the files and folders that match. May be repeated.")
  @Nullable List<Exclusion> exclusions;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      converter = Converters.ToCharset.class,
      description = "The sources' encoding, if it is not UTF-8, UTF-16 or windows-1252.")
  @Nullable Charset encoding;

  @Option(
      names = "--release",
      paramLabel = "N",
      converter = Converters.ToRelease.class,
      description = "The Java release that the sources are compiled for.")
  @Nullable Integer release;

  @Option(
      names = "--source-path",
      paramLabel = "PATH",
      description = "More folders of sources, to read but not to check.")
  @Nullable List<String> sourcePath;

  @Option(
      names = "--class-path",
      paramLabel = "PATH",
      description = "Jars and folders of classes, to read types and constants from.")
  @Nullable List<String> classPath;

  @Option(
      names = "--domain",
      paramLabel = "NAME",
      converter = Converters.ToDomain.class,
      description =
          "auto (the default, and the strongest), constant, interval, congruence,"
              + " interval-congruence, equality, zone, zone-congruence or product.")
  @Nullable DomainName domain;

  ProjectSettings settings(@Nullable Path baseline) {
    return new ProjectSettings(
        exclusions,
        baseline,
        disabled == null
            ? null
            : disabled.stream()
                .flatMap(codes -> codes.kinds().stream())
                .collect(Collectors.toSet()),
        strict,
        encoding,
        domain,
        release,
        paths(sourcePath, PathPattern::sources),
        paths(classPath, PathPattern::classes));
  }

  private static @Nullable List<Path> paths(
      @Nullable List<String> values, BiFunction<Path, String, List<Path>> expand) {
    return values == null
        ? null
        : values.stream()
            .flatMap(value -> Stream.of(value.split(File.pathSeparator)))
            .filter(entry -> !entry.isEmpty())
            .flatMap(entry -> expand.apply(PathNames.WORKING_FOLDER, entry).stream())
            .toList();
  }
}
