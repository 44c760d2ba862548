package dev.zonelens.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Source folders of a module, with what the compiler is told of them. */
record Compilation(List<Path> roots, @Nullable String release, @Nullable String encoding) {
  private static final String COMPILER = "org.apache.maven.plugins:maven-compiler-plugin";

  static Compilation ofMain(MavenProject module, MavenSession session) {
    return of(
        module,
        session,
        module.getCompileSourceRoots(),
        "default-compile",
        List.of("release", "source"));
  }

  static Compilation ofTests(MavenProject module, MavenSession session) {
    return of(
        module,
        session,
        module.getTestCompileSourceRoots(),
        "default-testCompile",
        List.of("testRelease", "release", "testSource", "source"));
  }

  /** Whether one run can check both. */
  boolean isLike(Compilation other) {
    return Objects.equals(release, other.release) && Objects.equals(encoding, other.encoding);
  }

  Compilation plus(Compilation other) {
    return new Compilation(
        Stream.concat(roots.stream(), other.roots.stream()).distinct().toList(), release, encoding);
  }

  private static Compilation of(
      MavenProject module,
      MavenSession session,
      List<String> roots,
      String execution,
      List<String> releaseNames) {
    String release =
        releaseNames.stream()
            .flatMap(
                name ->
                    parameter(module, session, execution, name, "maven.compiler." + name).stream())
            .findFirst()
            .orElse(null);
    String encoding =
        parameter(module, session, execution, "encoding", "project.build.sourceEncoding")
            .orElse(null);
    Path base = module.getBasedir().toPath();
    return new Compilation(
        roots.stream()
            .map(root -> base.resolve(root).normalize())
            .filter(Files::isDirectory)
            .toList(),
        release,
        encoding);
  }

  /** A parameter of the compiler plugin, looked for where Maven would look. */
  private static Optional<String> parameter(
      MavenProject module, MavenSession session, String execution, String name, String property) {
    Plugin compiler = module.getPlugin(COMPILER);
    List<@Nullable String> values = new ArrayList<>();
    if (compiler != null) {
      PluginExecution step = compiler.getExecutionsAsMap().get(execution);
      values.add(step == null ? null : child(step.getConfiguration(), name));
      values.add(child(compiler.getConfiguration(), name));
    }
    values.add(session.getUserProperties().getProperty(property));
    values.add(module.getProperties().getProperty(property));
    return values.stream()
        .filter(Objects::nonNull)
        .filter(value -> !value.isBlank() && !value.contains("${"))
        .findFirst();
  }

  private static @Nullable String child(@Nullable Object configuration, String name) {
    Xpp3Dom child = configuration instanceof Xpp3Dom parent ? parent.getChild(name) : null;
    return child == null ? null : child.getValue();
  }
}
