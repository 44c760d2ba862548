package dev.zonelens.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * The run from which the launcher saves classes. It loads all of Zonelens's own, since those that
 * are missed must be read and verified at every start.
 */
final class ClassArchive {
  private static final String SUFFIX = ".class";

  private ClassArchive() {}

  /** Takes the jar, and then the arguments of a typical run. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    try (JarFile jar = new JarFile(args[0])) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.startsWith("dev/zonelens/") && name.endsWith(SUFFIX)) {
          Class.forName(
              name.substring(0, name.length() - SUFFIX.length()).replace('/', '.'),
              false,
              ClassArchive.class.getClassLoader());
        }
      }
    }
    Main.main(Arrays.copyOfRange(args, 1, args.length));
  }
}
