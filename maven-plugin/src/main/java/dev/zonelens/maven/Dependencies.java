package dev.zonelens.maven;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.DefaultDependencyResolutionRequest;
import org.apache.maven.project.DependencyResolutionException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.graph.DependencyNode;

/**
 * What a module depends on. The other modules of the build are taken as sources, which tell more
 * than their jars, and are there before anything is compiled.
 */
record Dependencies(List<Path> sources, List<Path> classes) {
  static Dependencies of(
      MavenProject module, MavenSession session, ProjectDependenciesResolver resolver)
      throws DependencyResolutionException {
    DependencyResolutionResult result =
        resolver.resolve(
            new DefaultDependencyResolutionRequest(module, session.getRepositorySession())
                .setResolutionFilter((node, parents) -> moduleOf(node, session).isEmpty()));
    Set<Path> sources = new LinkedHashSet<>();
    addSources(result.getDependencyGraph(), session, sources);
    List<Path> classes =
        result.getResolvedDependencies().stream()
            .map(dependency -> dependency.getArtifact())
            .filter(artifact -> artifact.getExtension().equals("jar"))
            .map(artifact -> artifact.getFile().toPath())
            .toList();
    return new Dependencies(List.copyOf(sources), classes);
  }

  private static void addSources(DependencyNode user, MavenSession session, Set<Path> sources) {
    for (DependencyNode node : user.getChildren()) {
      boolean isTestJar = node.getArtifact().getClassifier().equals("tests");
      moduleOf(node, session)
          .map(
              other ->
                  isTestJar
                      ? Compilation.ofTests(other, session)
                      : Compilation.ofMain(other, session))
          .ifPresent(compilation -> sources.addAll(compilation.roots()));
      addSources(node, session, sources);
    }
  }

  private static Optional<MavenProject> moduleOf(DependencyNode node, MavenSession session) {
    Artifact artifact = node.getArtifact();
    return session.getProjects().stream()
        .filter(
            module ->
                artifact != null
                    && module.getGroupId().equals(artifact.getGroupId())
                    && module.getArtifactId().equals(artifact.getArtifactId())
                    && module.getVersion().equals(artifact.getBaseVersion()))
        .findFirst();
  }
}
