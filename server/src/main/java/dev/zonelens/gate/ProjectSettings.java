package dev.zonelens.gate;

import dev.zonelens.Build;
import dev.zonelens.DomainName;
import dev.zonelens.Options;
import dev.zonelens.report.CheckKind;
import dev.zonelens.report.Verdict;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The keys of {@code zonelens.json}, or the flags of the same names. Null means "not given".
 *
 * @param release the Java release that the sources are compiled for
 */
public record ProjectSettings(
    @Nullable List<Exclusion> exclude,
    @Nullable Path baseline,
    @Nullable Set<CheckKind> disable,
    @Nullable Boolean strict,
    @Nullable Charset encoding,
    @Nullable DomainName domain,
    @Nullable Integer release,
    @Nullable List<Path> sourcePath,
    @Nullable List<Path> classPath) {
  public static final ProjectSettings NONE =
      new ProjectSettings(null, null, null, null, null, null, null, null, null);

  /** These settings, with those of {@code defaults} for whatever they do not give. */
  public ProjectSettings over(ProjectSettings defaults) {
    return new ProjectSettings(
        either(exclude, defaults.exclude),
        either(baseline, defaults.baseline),
        either(disable, defaults.disable),
        either(strict, defaults.strict),
        either(encoding, defaults.encoding),
        either(domain, defaults.domain),
        either(release, defaults.release),
        either(sourcePath, defaults.sourcePath),
        either(classPath, defaults.classPath));
  }

  public boolean isStrict() {
    return Boolean.TRUE.equals(strict);
  }

  public boolean isEnabled(CheckKind code) {
    return disable == null || !disable.contains(code);
  }

  /** Whether a check with this verdict counts against the code. */
  public boolean isFinding(Verdict verdict) {
    return verdict.isFault() || (isStrict() && verdict == Verdict.UNPROVEN);
  }

  /** How to analyse under these settings. */
  public Options options(boolean idealIntegers) {
    Build build =
        new Build(
            Objects.requireNonNullElse(release, Build.NONE.release()),
            Objects.requireNonNullElse(sourcePath, List.of()),
            Objects.requireNonNullElse(classPath, List.of()));
    return new Options(Objects.requireNonNullElse(domain, DomainName.AUTO), idealIntegers, build);
  }

  private static <T> @Nullable T either(@Nullable T given, @Nullable T fallback) {
    return given != null ? given : fallback;
  }
}
