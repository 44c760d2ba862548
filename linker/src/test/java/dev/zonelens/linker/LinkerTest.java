package dev.zonelens.linker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkerTest {
  private static final String PACKAGE = "dev/zonelens/linker";

  private Path jar;

  @BeforeEach
  void linkTheSamples(@TempDir Path folder) throws IOException {
    jar = folder.resolve("samples.jar");
    try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"));
        Stream<Path> classes = Files.list(Path.of("target/test-classes", PACKAGE))) {
      Path inside = Files.createDirectories(zip.getPath(PACKAGE));
      for (Path file : classes.filter(each -> each.toString().contains("Samples")).toList()) {
        Files.copy(file, inside.resolve(file.getFileName().toString()));
      }
    }
    Linker.main(new String[] {jar.toString(), PACKAGE});
  }

  @Test
  void linkedCodeGivesWhatTheJvmDoes() throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      Object linked = loader.loadClass(Samples.class.getName()).getConstructor().newInstance();

      assertThat(((Supplier<?>) linked).get()).isEqualTo(new Samples().get());
    }
  }

  @Test
  void noLambdaIsLeftToTheJvm() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      assertThat(Files.readString(zip.getPath(PACKAGE, "Samples.class"), ISO_8859_1))
          .contains("Samples$$Lambda0")
          .doesNotContain("LambdaMetafactory");
    }
  }
}
