package dev.zonelens.linker;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Rewrites the classes of a jar, which then behave as before. */
public final class Linker {
  private Linker() {}

  /** Takes the jar, and the folder in it whose classes are to be linked. */
  public static void main(String[] args) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]));
        Stream<Path> entries = Files.walk(jar.getPath(args[1]))) {
      for (Path entry : entries.filter(path -> path.toString().endsWith(".class")).toList()) {
        for (Map.Entry<String, byte[]> linked : link(Files.readAllBytes(entry)).entrySet()) {
          Files.write(jar.getPath(linked.getKey() + ".class"), linked.getValue());
        }
      }
    }
  }

  /** A class and those that now stand for its lambdas, by their internal names. */
  static Map<String, byte[]> link(byte[] classFile) {
    ClassNode host = new ClassNode();
    new ClassReader(classFile).accept(host, 0);
    RecordMethods.link(host);
    Map<String, byte[]> classes = new LinkedHashMap<>();
    Lambdas.link(host).forEach(lambda -> classes.put(lambda.name, bytesOf(lambda)));
    classes.put(host.name, bytesOf(host));
    return classes;
  }

  private static byte[] bytesOf(ClassNode type) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }
}
