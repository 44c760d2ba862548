package dev.zonelens.maven;

import dev.zonelens.cli.result.ExitStatus;
import dev.zonelens.files.IoFailure;
import dev.zonelens.gate.ProjectFile;
import dev.zonelens.gate.ProjectFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;

/** Accepts a module's present findings, and leaves those of other modules as they are. */
@Mojo(name = "baseline", threadSafe = true)
public final class BaselineMojo extends ZonelensMojo {
  private static final String BASELINE_KEY = "\"baseline\": \"zonelens-baseline.json\"";

  @Inject
  public BaselineMojo(ProjectDependenciesResolver resolver) {
    super(resolver);
  }

  @Override
  List<String> options(Path root, String name) throws MojoExecutionException {
    return List.of("--update-baseline=" + (baseline != null ? baseline : sharedBaseline(root)));
  }

  @Override
  boolean fails(int status) {
    return status != ExitStatus.CLEAN;
  }

  /** The editor and the command know a baseline only through a project file, so one is made. */
  private Path sharedBaseline(Path root) throws MojoExecutionException {
    ProjectFile project;
    // The session's request is the one object that all modules of a parallel build share.
    synchronized (session.getRequest()) {
      project = new ProjectFiles().nearest(root);
      if (project == null) {
        project = createProjectFile(topFolder(root).resolve(ProjectFile.NAME));
      }
    }
    if (!project.problems().isEmpty()) {
      throw new MojoExecutionException(project.problems().get(0).text());
    }
    Path named = project.settings().baseline();
    if (named == null) {
      throw new MojoExecutionException(
          project.path() + " names no baseline. Add " + BASELINE_KEY + " to it.");
    }
    return named;
  }

  private ProjectFile createProjectFile(Path file) throws MojoExecutionException {
    try {
      Files.writeString(file, "{\n  " + BASELINE_KEY + "\n}\n", StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw new MojoExecutionException(
          "Cannot write " + file + ": " + IoFailure.reason(e) + ".", e);
    }
    getLog().info("Created " + file + ". Commit it with the baseline.");
    return ProjectFile.read(file);
  }

  /** The outermost folder of this build, or of the module's parents, that holds a source root. */
  private Path topFolder(Path root) {
    return Stream.concat(
            session.getAllProjects().stream(),
            Stream.iterate(module, Objects::nonNull, MavenProject::getParent))
        .filter(project -> project.getBasedir() != null)
        .map(project -> project.getBasedir().toPath())
        .filter(root::startsWith)
        .min(Comparator.comparingInt(Path::getNameCount))
        .orElse(root);
  }
}
