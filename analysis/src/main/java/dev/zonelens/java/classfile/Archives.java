package dev.zonelens.java.classfile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Reads jars and class files. It keeps nothing open, so that a build can replace them. */
public final class Archives {
  private Archives() {}

  /** What tells one state of a file from the next. */
  public record Stamp(boolean isFile, long size, long modified) {}

  /** Null if nothing is there. */
  public static @Nullable Stamp stamp(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      return file.isRegularFile()
          ? new Stamp(true, file.size(), file.lastModifiedTime().toMillis())
          : new Stamp(false, 0, 0);
    } catch (IOException e) {
      return null;
    }
  }

  /** The internal names of the packages that have classes in a jar. */
  public static Set<String> packagesIn(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.endsWith(".class"))
          .map(Archives::packageOf)
          .collect(Collectors.toSet());
    } catch (IllegalArgumentException e) {
      throw new IOException("a malformed name", e);
    }
  }

  /** The internal name of a class's package. */
  public static String packageOf(String name) {
    return name.substring(0, Math.max(name.lastIndexOf('/'), 0));
  }

  /** Null if the jar has no such class. */
  public static @Nullable ClassFile readFromJar(Path jar, String name) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry entry = zip.getEntry(name + ".class");
      return entry == null ? null : checked(zip.getInputStream(entry), name);
    }
  }

  /** Null if the file holds another class, as it may where names ignore case. */
  public static @Nullable ClassFile readFile(Path file, String name) throws IOException {
    return checked(Files.newInputStream(file), name);
  }

  private static @Nullable ClassFile checked(InputStream source, String name) throws IOException {
    try (InputStream in = source) {
      ClassFile read = ClassFile.read(in);
      read.validate();
      return read.name().equals(name) ? read : null;
    }
  }
}
