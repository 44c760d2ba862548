package dev.zonelens.java.classfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The classes of Java SE, as the running JDK has them or as it records an earlier release. */
public final class Platform {
  /** The exported packages of the running JDK, by their internal names. */
  private static final Map<String, Module> MODULES = new TreeMap<>();

  static {
    for (Module module : ModuleLayer.boot().modules()) {
      for (ModuleDescriptor.Exports exports : module.getDescriptor().exports()) {
        if (module.getName().startsWith("java.") && !exports.isQualified()) {
          MODULES.put(exports.source().replace('.', '/'), module);
        }
      }
    }
  }

  public static final Platform RUNNING = new Platform(null, Map.of());

  private final @Nullable ZipFile history;
  private final Map<String, String> entries;

  private Platform(@Nullable ZipFile history, Map<String, String> entries) {
    this.history = history;
    this.entries = entries;
  }

  /**
   * A release, or null if the running JDK does not describe it. In javac's {@code ct.sym}, an entry
   * such as {@code 9AB/java.base/java/lang/Math.sig} serves releases 9, 10 and 11.
   */
  public static @Nullable Platform of(int release) {
    if (release == 0 || release == Runtime.version().feature()) {
      return RUNNING;
    }
    char digit = Character.toUpperCase(Character.forDigit(release, Character.MAX_RADIX));
    try {
      ZipFile zip = new ZipFile(Path.of(System.getProperty("java.home"), "lib", "ct.sym").toFile());
      Map<String, String> entries = new HashMap<>();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String[] parts = entry.getName().split("/", 3);
        if (parts.length == 3
            && parts[0].indexOf(digit) >= 0
            && parts[1].startsWith("java.")
            && parts[2].endsWith(".sig")) {
          entries.put(parts[2].substring(0, parts[2].lastIndexOf('.')), entry.getName());
        }
      }
      if (!entries.isEmpty()) {
        return new Platform(zip, entries);
      }
      zip.close();
      return null;
    } catch (IOException e) {
      return null;
    }
  }

  /** The packages that {@code import module} brings from a module itself. */
  public static List<String> packagesOf(String module) {
    return MODULES.entrySet().stream()
        .filter(entry -> entry.getValue().getName().equals(module))
        .map(entry -> entry.getKey().replace('/', '.'))
        .toList();
  }

  /** Whether a class with this internal name could be here; a quick way to say no. */
  public boolean mayHave(String name) {
    return history == null
        ? MODULES.containsKey(Archives.packageOf(name))
        : entries.containsKey(name);
  }

  /** The class with an internal name, or null if there is none. */
  public @Nullable ClassFile read(String name) {
    try (InputStream in = open(name)) {
      return in == null ? null : ClassFile.read(in);
    } catch (IOException e) {
      throw new UncheckedIOException("The JDK's " + name + " cannot be read.", e);
    }
  }

  private @Nullable InputStream open(String name) throws IOException {
    if (history != null) {
      String entry = entries.get(name);
      return entry == null ? null : history.getInputStream(history.getEntry(entry));
    }
    Module module = MODULES.get(Archives.packageOf(name));
    return module == null ? null : module.getResourceAsStream(name + ".class");
  }
}
