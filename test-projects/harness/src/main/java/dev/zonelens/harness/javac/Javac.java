package dev.zonelens.harness.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import dev.zonelens.report.Location;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** One run of the JDK's compiler, from texts in memory to classes in memory. */
public final class Javac {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final ThreadLocal<StandardJavaFileManager> FILES =
      ThreadLocal.withInitial(() -> COMPILER.getStandardFileManager(null, null, null));
  private static final List<String> OPTIONS =
      List.of(
          "-proc:none",
          "-nowarn",
          "-parameters",
          "-Xmaxerrs",
          "100000",
          // One bad file must not hide the errors of the others.
          "-XDshould-stop.ifError=FLOW",
          // Linking a concatenation at run time takes longer than running a generated method.
          "-XDstringConcat=inline");

  private final JavacTask task;
  private final List<CompileError> errors = new ArrayList<>();
  private final Map<String, byte[]> classes = new HashMap<>();

  /** An error, at a line of one of the texts. */
  public record CompileError(String path, int line, String message, boolean isCodeTooLarge) {}

  /** Takes the text of each file by its path, and the places where other classes may be found. */
  public Javac(Map<String, String> sources, List<Path> classpath, List<Path> sourcepath) {
    try {
      FILES.get().setLocationFromPaths(StandardLocation.CLASS_PATH, classpath);
      FILES.get().setLocationFromPaths(StandardLocation.SOURCE_PATH, sourcepath);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<Source> files = new ArrayList<>();
    sources.forEach((path, text) -> files.add(new Source(path, text)));
    task = (JavacTask) COMPILER.getTask(null, new Output(), this::record, OPTIONS, null, files);
  }

  /** Parses and type-checks the files, and returns them by path. */
  public Map<String, TypedFile> analyze() {
    try {
      Map<String, TypedFile> files = new LinkedHashMap<>();
      for (CompilationUnitTree unit : task.parse()) {
        files.put(path(unit.getSourceFile()), new TypedFile(task, unit));
      }
      task.analyze();
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compiles the files, and returns their classes by binary name. */
  public Map<String, byte[]> compile() {
    if (!task.call() && errors.isEmpty()) {
      throw new IllegalStateException("javac crashed.");
    }
    return classes;
  }

  public List<CompileError> errors() {
    return errors;
  }

  private void record(Diagnostic<? extends JavaFileObject> found) {
    if (found.getKind() == Diagnostic.Kind.ERROR) {
      errors.add(
          new CompileError(
              path(found.getSource()),
              (int) found.getLineNumber(),
              found.getMessage(Locale.ROOT).replaceAll("\\s+", " "),
              found.getCode().startsWith("compiler.err.limit.code")));
    }
  }

  private static String path(JavaFileObject file) {
    return file.toUri().getPath().substring(1);
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(String path, String text) {
      super(URI.create("memory:/" + path), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }

  private final class Output extends ForwardingJavaFileManager<JavaFileManager> {
    Output() {
      super(FILES.get());
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:/" + name), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(name, toByteArray());
            }
          };
        }
      };
    }
  }
}
