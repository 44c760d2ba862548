package dev.zonelens.lsp.client;

import dev.zonelens.DomainName;
import dev.zonelens.Options;
import dev.zonelens.gate.ProjectSettings;
import dev.zonelens.lsp.rpc.Params;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;

/** The user's settings, as docs/editors.md describes them. */
public record Settings(
    Options options,
    Run run,
    Unproven unproven,
    Hints inlayHints,
    boolean codeLens,
    boolean backgroundCheck) {
  public static final String SECTION = "zonelens";
  public static final Settings DEFAULT =
      new Settings(Options.DEFAULT, Run.ON_TYPE, Unproven.HINT, Hints.LOOPS, true, true);

  /** When diagnostics are brought up to date. */
  public enum Run {
    ON_TYPE,
    ON_SAVE
  }

  /** How an unproven check is shown. */
  public enum Unproven {
    OFF,
    HINT,
    INFORMATION,
    WARNING
  }

  /** Where inlay hints appear. */
  public enum Hints {
    OFF,
    LOOPS,
    ALL
  }

  /** Reads the {@code zonelens} section. A missing or wrong value gives the default. */
  public static Settings of(Params section, Consumer<String> complaints) {
    Reader read = new Reader(section, complaints);
    return new Settings(
        new Options(
            read.choice(
                "domain", DEFAULT.options.domain(), List.of(DomainName.values()), DomainName::id),
            read.flag("idealIntegers", DEFAULT.options.idealIntegers())),
        read.choice("run", DEFAULT.run),
        read.choice("unproven", DEFAULT.unproven),
        read.choice("inlayHints", DEFAULT.inlayHints),
        read.flag("codeLens", DEFAULT.codeLens),
        read.flag("backgroundCheck", DEFAULT.backgroundCheck));
  }

  /** How to analyse in a project. A domain that the user has chosen overrides the project's. */
  public Options optionsIn(ProjectSettings project) {
    DomainName chosen = options.domain() == DEFAULT.options.domain() ? null : options.domain();
    return new ProjectSettings(null, null, null, null, null, chosen, null, null, null)
        .over(project)
        .options(options.idealIntegers());
  }

  private record Reader(Params section, Consumer<String> complaints) {
    boolean flag(String key, boolean fallback) {
      return choice(key, fallback, List.of(true, false), String::valueOf);
    }

    <E extends Enum<E>> E choice(String key, E fallback) {
      List<E> values = Arrays.asList(fallback.getDeclaringClass().getEnumConstants());
      return choice(
          key, fallback, values, v -> v.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    <T> T choice(String key, T fallback, List<T> values, Function<T, String> id) {
      List<String> ids = values.stream().map(id).toList();
      String given = section.at(key).written().orElse(id.apply(fallback));
      if (ids.contains(given)) {
        return values.get(ids.indexOf(given));
      }
      complaints.accept(
          "%s.%s is '%s', which is not one of %s. Using '%s'."
              .formatted(SECTION, key, given, String.join(", ", ids), id.apply(fallback)));
      return fallback;
    }
  }
}
