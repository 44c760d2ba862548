package dev.zonelens.java.repair;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.report.Location;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Sources, compiled in memory and ready to run. */
final class Compiled extends ClassLoader {
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final JavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);

  private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

  Compiled(String... sources) {
    super(Compiled.class.getClassLoader());
    JavaFileManager inMemory =
        new ForwardingJavaFileManager<>(FILES) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location place, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///" + name), kind) {
              @Override
              public OutputStream openOutputStream() {
                return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
              }
            };
          }
        };
    StringWriter errors = new StringWriter();
    List<JavaFileObject> units = Stream.of(sources).map(Compiled::source).toList();
    boolean compiles =
        JAVAC.getTask(errors, inMemory, null, List.of("-proc:none"), null, units).call();
    assertThat(compiles).as("%s\n%s", errors, String.join("\n", sources)).isTrue();
  }

  /** Calls a method, on a new instance if it needs one; gives its result or what it throws. */
  Object call(String className, String methodName, Object... arguments) {
    try {
      Class<?> type = loadClass(className);
      Method method =
          Stream.of(type.getDeclaredMethods())
              .filter(m -> m.getName().equals(methodName))
              .findFirst()
              .orElseThrow();
      var constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      method.setAccessible(true);
      return method.invoke(constructor.newInstance(), arguments);
    } catch (InvocationTargetException e) {
      return e.getCause();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!classes.containsKey(name)) {
      throw new ClassNotFoundException(name);
    }
    byte[] bytes = classes.get(name).toByteArray();
    return defineClass(name, bytes, 0, bytes.length);
  }

  private static JavaFileObject source(String text) {
    return new SimpleJavaFileObject(
        URI.create("memory:///Source" + text.length()), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoresErrors) {
        return text;
      }

      @Override
      public boolean isNameCompatible(String name, Kind kind) {
        return true;
      }
    };
  }
}
