package dev.zonelens.java.symbols;

import dev.zonelens.java.classfile.ClassFile;
import dev.zonelens.java.classfile.Platform;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The classes of one release of Java SE. They never change, so all projects share them. */
public final class Jdk {
  private static final Jdk RUNNING = new Jdk(Platform.RUNNING);
  private static final Map<Integer, Optional<Jdk>> RELEASES = new ConcurrentHashMap<>();

  private final Platform platform;
  private final Map<String, CompiledClass> symbols = new ConcurrentHashMap<>();

  private Jdk(Platform platform) {
    this.platform = platform;
  }

  /** Whether the running JDK describes a release; 0 stands for its own. */
  public static boolean describes(int release) {
    return find(release).isPresent();
  }

  /** A release if it is described, and otherwise the running one. */
  static Jdk of(int release) {
    return find(release).orElse(RUNNING);
  }

  private static Optional<Jdk> find(int release) {
    return RELEASES.computeIfAbsent(
        release,
        key ->
            Optional.ofNullable(Platform.of(key))
                .map(p -> p == Platform.RUNNING ? RUNNING : new Jdk(p)));
  }

  /** The class with an internal name, such as {@code java/util/Map$Entry}. */
  @Nullable CompiledClass load(String name) {
    CompiledClass known = symbols.get(name);
    ClassFile file = known == null && platform.mayHave(name) ? platform.read(name) : null;
    return file == null
        ? known
        : symbols.computeIfAbsent(name, key -> CompiledClass.ofJdk(file, this::load));
  }

  /** A type that Zonelens itself can name; unknown if the release lacks it. */
  public JavaType typeOf(Class<?> type) {
    if (type.isArray()) {
      return typeOf(type.getComponentType()).withDimensions(1);
    }
    return type.isPrimitive()
        ? JavaType.Primitive.valueOf(type.getName().toUpperCase(Locale.ROOT))
        : named(type.getName());
  }

  JavaType boxOf(JavaType.Primitive primitive) {
    return named(primitive.box());
  }

  private JavaType named(String binaryName) {
    ClassSymbol symbol = load(binaryName.replace('.', '/'));
    return symbol == null ? JavaType.UNKNOWN : symbol.type();
  }
}
