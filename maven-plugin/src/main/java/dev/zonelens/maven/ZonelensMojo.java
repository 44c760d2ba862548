package dev.zonelens.maven;

import dev.zonelens.cli.Main;
import dev.zonelens.cli.result.ExitStatus;
import dev.zonelens.cli.terminal.Streams;
import dev.zonelens.gate.ProjectFile;
import dev.zonelens.gate.ProjectFiles;
import dev.zonelens.gate.ProjectSettings;
import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.jspecify.annotations.Nullable;

/** What both goals do: run the command on a module's sources, in this JVM. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
abstract class ZonelensMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject module;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  /** Does nothing. */
  @Parameter(property = "zonelens.skip", defaultValue = "false")
  boolean skip;

  /** Checks the test sources too. */
  @Parameter(property = "zonelens.includeTests", defaultValue = "true")
  boolean includeTests;

  /** The baseline, in place of the one that zonelens.json names. */
  @Parameter(property = "zonelens.baseline")
  @Nullable File baseline;

  /** More options for the command, such as --strict. */
  @Parameter(property = "zonelens.arguments")
  List<String> arguments = List.of();

  private final ProjectDependenciesResolver resolver;

  ZonelensMojo(ProjectDependenciesResolver resolver) {
    this.resolver = resolver;
  }

  /**
   * The goal's own options.
   *
   * @param name tells the module's runs apart, where its tests need one of their own
   */
  abstract List<String> options(Path root, String name) throws MojoExecutionException;

  /** Whether a run that ends with this status fails the build. */
  abstract boolean fails(int status);

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Zonelens is skipped.");
      return;
    }
    Compilation main = Compilation.ofMain(module, session);
    Compilation tests = Compilation.ofTests(module, session);
    int status;
    if (!includeTests) {
      status = run(main, List.of(), "zonelens");
    } else if (main.isLike(tests)) {
      status = run(main.plus(tests), List.of(), "zonelens");
    } else {
      status =
          Math.max(run(main, List.of(), "zonelens"), run(tests, main.roots(), "zonelens-tests"));
    }
    if (fails(status)) {
      throw new MojoFailureException(
          status == ExitStatus.FINDINGS
              ? "Zonelens has new findings, listed above. Fix them, or accept them with"
                  + " '// zonelens:ignore' or 'mvn zonelens:baseline'."
              : "Zonelens could not check this module, for the reason above.");
    }
  }

  private int run(Compilation compilation, List<Path> seen, String name)
      throws MojoExecutionException {
    // What the build generates is read, but is nobody's to fix.
    Path output = Path.of(module.getBuild().getDirectory());
    List<Path> checked =
        compilation.roots().stream().filter(root -> !root.startsWith(output)).toList();
    if (checked.isEmpty()) {
      return ExitStatus.CLEAN;
    }
    List<String> command = new ArrayList<>(List.of("check"));
    addUnlessGiven(command, "--release", compilation.release());
    addUnlessGiven(command, "--encoding", compilation.encoding());
    command.addAll(
        paths(checked.get(0), Stream.concat(compilation.roots().stream(), seen.stream())));
    command.addAll(options(checked.get(0), name));
    command.addAll(arguments);
    checked.forEach(root -> command.add(root.toString()));
    getLog().debug("zonelens " + String.join(" ", command));

    // Gathered first, so that the modules of a parallel build do not mix their lines.
    StringWriter text = new StringWriter();
    Streams streams = new Streams(text, new PrintWriter(text), false, false, Map.of());
    int status = Main.run(streams, command.toArray(String[]::new));
    Consumer<CharSequence> log =
        fails(status)
            ? getLog()::error
            : status == ExitStatus.CLEAN ? getLog()::info : getLog()::warn;
    log.accept(text.toString().stripTrailing());
    return status;
  }

  private void addUnlessGiven(List<String> command, String option, @Nullable String value) {
    if (value != null && arguments.stream().noneMatch(argument -> argument.startsWith(option))) {
      command.add(option + "=" + value);
    }
  }

  /** The build's source path and class path, followed by whatever zonelens.json adds to them. */
  private List<String> paths(Path root, Stream<Path> ownSources) throws MojoExecutionException {
    Dependencies dependencies;
    try {
      dependencies = Dependencies.of(module, session, resolver);
    } catch (DependencyResolutionException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    }
    ProjectFile project = new ProjectFiles().nearest(root);
    ProjectSettings shared = project == null ? ProjectSettings.NONE : project.settings();
    return List.of(
        "--source-path="
            + joined(
                Stream.concat(ownSources, dependencies.sources().stream()), shared.sourcePath()),
        "--class-path=" + joined(dependencies.classes().stream(), shared.classPath()));
  }

  private static String joined(Stream<Path> ofBuild, @Nullable List<Path> shared) {
    return Stream.concat(ofBuild, shared == null ? Stream.empty() : shared.stream())
        .filter(Files::exists)
        .map(Path::toString)
        .distinct()
        .collect(Collectors.joining(File.pathSeparator));
  }
}
