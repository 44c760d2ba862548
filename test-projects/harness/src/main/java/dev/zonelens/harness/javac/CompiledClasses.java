package dev.zonelens.harness.javac;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Loads classes that were compiled in memory, and then those of some jars. */
public final class CompiledClasses extends URLClassLoader {
  private final Map<String, byte[]> classes;

  public CompiledClasses(Map<String, byte[]> classes, List<Path> jars, ClassLoader parent) {
    super(jars.stream().map(CompiledClasses::url).toArray(URL[]::new), parent);
    this.classes = classes;
    setDefaultAssertionStatus(false);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    return bytes == null ? super.findClass(name) : defineClass(name, bytes, 0, bytes.length);
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
