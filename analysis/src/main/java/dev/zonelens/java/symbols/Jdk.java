package dev.zonelens.java.symbols;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The classes of the JDK that Zonelens runs on. They are loaded, but never initialised. */
public final class Jdk {
  /**
   * Keeps the failed look-ups of other packages away from the class loader, where they are slow.
   */
  private static final Set<String> PACKAGES = new HashSet<>();

  private static final int MAX_REMEMBERED = 20_000;
  private static final Map<String, Optional<Class<?>>> LOADED = new ConcurrentHashMap<>();

  static {
    for (Module module : ModuleLayer.boot().modules()) {
      if (module.getName().startsWith("java.")) {
        PACKAGES.addAll(module.getPackages());
      }
    }
  }

  private final Map<Class<?>, JdkClass> symbols = new ConcurrentHashMap<>();

  static final Jdk RUNNING = new Jdk();

  private Jdk() {}

  JavaType boxOf(JavaType.Primitive primitive) {
    return Objects.requireNonNull(load(primitive.box())).type();
  }

  static boolean hasPackage(String name) {
    return name.startsWith("java") && PACKAGES.contains(name);
  }

  @Nullable ClassSymbol topLevel(String packageName, String name) {
    return hasPackage(packageName) ? load(packageName + '.' + name) : null;
  }

  @Nullable ClassSymbol load(String binaryName) {
    if (LOADED.size() > MAX_REMEMBERED) {
      LOADED.clear();
    }
    return LOADED.computeIfAbsent(binaryName, Jdk::find).map(this::symbolOf).orElse(null);
  }

  public JavaType typeOf(Class<?> type) {
    if (type.isArray()) {
      return typeOf(type.getComponentType()).withDimensions(1);
    }
    return type.isPrimitive()
        ? JavaType.Primitive.valueOf(type.getName().toUpperCase(Locale.ROOT))
        : symbolOf(type).type();
  }

  private ClassSymbol symbolOf(Class<?> type) {
    return symbols.computeIfAbsent(type, key -> new JdkClass(key, this));
  }

  private static Optional<Class<?>> find(String binaryName) {
    try {
      return Optional.of(Class.forName(binaryName, false, ClassLoader.getPlatformClassLoader()));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }
}
