package dev.zonelens.java.classfile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;

/**
 * What a class file declares, without what the compiler made up. Names of classes are internal
 * ones: {@code java/util/Map$Entry}.
 *
 * @param access for a member class, its flags as they were in source
 * @param signature its type parameters and supertypes (JVMS 4.7.9.1), whether or not it is generic
 * @param types its member classes by their simple names
 */
public record ClassFile(
    String name,
    int access,
    boolean isMember,
    String signature,
    Map<String, String> types,
    List<Entry> fields,
    List<Entry> methods) {
  private static final int MAX_BYTES = 32 << 20;
  private static final int MAJOR_VERSION_AT = 6;

  /**
   * A field or a method.
   *
   * @param signature its generic type, which is the descriptor if it has none
   * @param constant the value of a constant variable
   */
  public record Entry(
      int access, String name, String descriptor, String signature, @Nullable Object constant) {}

  static ClassFile read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES);
    try {
      if (ByteBuffer.wrap(bytes).getInt() != 0xCAFEBABE) {
        throw new IOException("not a class file");
      }
      // ASM refuses versions newer than itself, though declarations keep their form.
      bytes[MAJOR_VERSION_AT] = 0;
      bytes[MAJOR_VERSION_AT + 1] = Opcodes.V17;
      Collector collector = new Collector();
      new ClassReader(bytes).accept(collector, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
      return collector.result();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // ASM trusts its input, down to the lengths of the arrays that it allocates.
      throw new IOException("a damaged class file", e);
    }
  }

  /** Fails now on a malformed signature, which would otherwise fail where it is used. */
  void validate() throws IOException {
    SignatureVisitor ignoring = new SignatureVisitor(Opcodes.ASM9) {};
    try {
      new SignatureReader(signature).accept(ignoring);
      for (Entry field : fields) {
        new SignatureReader(field.signature).acceptType(ignoring);
      }
      for (Entry method : methods) {
        new SignatureReader(method.descriptor).accept(ignoring);
        new SignatureReader(method.signature).accept(ignoring);
      }
    } catch (RuntimeException | StackOverflowError e) {
      throw new IOException("a damaged class file", e);
    }
  }

  private static final class Collector extends ClassVisitor {
    private final Map<String, String> types = new HashMap<>();
    private final List<Entry> fields = new ArrayList<>();
    private final List<Entry> methods = new ArrayList<>();
    private String own = "";
    private String generic = "";
    private int flags;
    private boolean isMember;

    Collector() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visit(
        int version,
        int access,
        String name,
        @Nullable String signature,
        @Nullable String superName,
        String[] interfaces) {
      own = Objects.requireNonNull(name);
      flags = access;
      generic =
          signature != null
              ? signature
              : Stream.concat(Stream.ofNullable(superName), Stream.of(interfaces))
                  .map(supertype -> 'L' + supertype + ';')
                  .collect(Collectors.joining());
    }

    @Override
    public void visitInnerClass(
        String name, @Nullable String outerName, @Nullable String innerName, int access) {
      if (name.equals(own)) {
        flags = access;
        isMember = true;
      } else if (own.equals(outerName) && innerName != null) {
        types.put(innerName, name);
      }
    }

    @Override
    public @Nullable FieldVisitor visitField(
        int access, String name, String type, @Nullable String signature, @Nullable Object value) {
      add(fields, new Entry(access, name, type, signature == null ? type : signature, value));
      return null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access, String name, String type, @Nullable String signature, String[] exceptions) {
      add(methods, new Entry(access, name, type, signature == null ? type : signature, null));
      return null;
    }

    private static void add(List<Entry> entries, Entry entry) {
      Objects.requireNonNull(entry.name);
      if ((entry.access & Opcodes.ACC_SYNTHETIC) == 0) {
        entries.add(entry);
      }
    }

    ClassFile result() {
      return new ClassFile(own, flags, isMember, generic, types, fields, methods);
    }
  }
}
