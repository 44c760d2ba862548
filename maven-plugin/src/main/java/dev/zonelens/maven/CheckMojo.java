package dev.zonelens.maven;

import dev.zonelens.cli.result.ExitStatus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.jspecify.annotations.Nullable;

/** Checks a module, and fails the build on a finding that nobody has accepted. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends ZonelensMojo {
  /** Whether a new finding fails the build; otherwise it is only a warning. */
  @Parameter(property = "zonelens.failOnFindings", defaultValue = "true")
  boolean failOnFindings;

  /** The reports to write to the build directory: any of json, sarif and html. */
  @Parameter(property = "zonelens.reports")
  List<String> reports = List.of();

  /** Reports only on what differs from this git revision, and on the code that rests on it. */
  @Parameter(property = "zonelens.since")
  @Nullable String since;

  @Inject
  public CheckMojo(ProjectDependenciesResolver resolver) {
    super(resolver);
  }

  @Override
  List<String> options(Path root, String name) {
    List<String> options = new ArrayList<>();
    if (baseline != null) {
      options.add("--baseline=" + baseline);
    }
    if (since != null) {
      options.add("--since=" + since);
    }
    for (String format : reports) {
      Path file = Path.of(module.getBuild().getDirectory(), name + "." + format.strip());
      options.add("--report=" + format.strip() + "=" + file);
    }
    return options;
  }

  @Override
  boolean fails(int status) {
    return status == ExitStatus.ERROR || (status == ExitStatus.FINDINGS && failOnFindings);
  }
}
