package dev.zonelens.harness.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.Options;
import dev.zonelens.example.SourceProgram;
import dev.zonelens.example.run.Machine;
import dev.zonelens.example.run.Observer;
import dev.zonelens.example.run.Outcome;
import dev.zonelens.example.value.Special;
import dev.zonelens.harness.javac.CompiledClasses;
import dev.zonelens.harness.javac.Javac;
import dev.zonelens.id.ClassId;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.java.source.SearchPath;
import dev.zonelens.java.symbols.Symbols;
import dev.zonelens.project.Project;
import dev.zonelens.query.Database;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import dev.zonelens.text.SourceTree;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Runs the methods of generated programs in the interpreter and on the JVM. Unless the interpreter
 * gives up, both must end the same way and leave the same arguments. {@code -Dprograms=N} tries
 * more.
 */
class InterpreterTest {
  private static final int PROGRAMS = Integer.getInteger("programs", 3);
  private static final int RUNS_PER_METHOD = 3;
  private static final int STEPS = 20_000;

  private final List<String> disagreements = new ArrayList<>();
  private int runs;
  private int returned;
  private int thrown;

  @Test
  void theInterpreterAgreesWithTheJvm() throws Exception {
    for (Program program :
        LongStream.rangeClosed(1, PROGRAMS).mapToObj(Program::generate).toList()) {
      if (program.path().endsWith("/Program.java")) {
        compare(program);
      }
    }
    assertThat(disagreements).isEmpty();
    assertThat(returned).isGreaterThan(runs / 10);
    assertThat(thrown).isGreaterThan(runs / 10);
  }

  private void compare(Program program) throws IOException, ReflectiveOperationException {
    Map<String, byte[]> plain =
        new Javac(Map.of(program.path(), program.text()), List.of(), List.of()).compile();
    String text = program.text() + callers(load(plain).loadClass(program.className()));
    Map<String, byte[]> classes =
        new Javac(Map.of(program.path(), text), List.of(), List.of()).compile();
    Path file = Path.of(program.path()).toAbsolutePath();
    ClassId callers = new ClassId(file, "seed" + program.seed(), "Callers");
    Database database =
        new Database(
            true,
            List.of(
                SourceTree.of(Map.of(file, text)),
                Options.DEFAULT,
                new Symbols(0),
                new SearchPath(List.of(), List.of())));
    for (Method caller : methods(load(classes).loadClass(callers.qualifiedName()))) {
      for (int run = 0; run < RUNS_PER_METHOD; run++) {
        long seed = (program.seed() << 32) + 1000L * caller.getName().hashCode() + run;
        Object[] arguments = new Inputs(seed).arguments(caller);
        Interpret interpret =
            new Interpret(
                callers,
                caller.getName(),
                Arrays.stream(arguments).map(Special::orNull).toList(),
                runs++);
        String interpreted = database.run(() -> false, queries -> queries.get(interpret));
        if (!interpreted.isEmpty()) {
          Object[] others = new Inputs(seed).arguments(caller);
          String real = call(load(classes).loadClass(callers.qualifiedName()), caller, others);
          String expected = real + show(others);
          if (!expected.equals(interpreted + show(arguments))) {
            disagreements.add(
                "%s %s%s: %s, not %s"
                    .formatted(
                        program.path(),
                        caller.getName(),
                        show(new Inputs(seed).arguments(caller)),
                        interpreted + show(arguments),
                        expected));
          }
        }
      }
    }
  }

  /** How a method ends in the interpreter; empty if that is not known. */
  private record Interpret(ClassId owner, String name, List<Object> arguments, int run)
      implements Query<String> {
    @Override
    public String compute(Queries queries) {
      SourceProgram program = new SourceProgram(queries);
      Routine routine =
          Project.members(queries, owner).stream()
              .filter(id -> id.name().equals(name))
              .map(program::routine)
              .findFirst()
              .orElseThrow();
      Machine machine = new Machine(program, () -> {});
      Outcome outcome = machine.run(routine, arguments, STEPS, Observer.NONE);
      if (machine.wasStaged()) {
        return "";
      } else if (outcome instanceof Outcome.Returned result) {
        return result.value() == Special.OPAQUE
            ? ""
            : "gives " + (result.value() == Special.NULL ? null : result.value());
      } else if (outcome instanceof Outcome.Failed failed) {
        return "throws " + failed.fault().type().getName();
      }
      return outcome instanceof Outcome.Rejected rejected ? "throws " + rejected.exception() : "";
    }

    // The arguments change as it runs.
    @Override
    public boolean equals(Object other) {
      return other instanceof Interpret interpret && interpret.run == run;
    }

    @Override
    public int hashCode() {
      return run;
    }
  }

  private String call(Class<?> fresh, Method caller, Object[] arguments)
      throws ReflectiveOperationException {
    Method method = fresh.getDeclaredMethod(caller.getName(), caller.getParameterTypes());
    method.setAccessible(true);
    try {
      Object result = method.invoke(null, arguments);
      returned++;
      return "gives " + result;
    } catch (InvocationTargetException e) {
      thrown++;
      return "throws " + e.getCause().getClass().getName().replace('$', '.');
    }
  }

  /**
   * A class with a static method for each of the program's, which makes the objects and calls it.
   */
  private static String callers(Class<?> program) {
    Constructor<?> constructor =
        Arrays.stream(program.getDeclaredConstructors())
            .max(Comparator.comparing(Executable::getParameterCount))
            .orElseThrow();
    String creation = "new Program(" + join(constructor, p -> p.getName() + "0") + ")";
    StringBuilder text = new StringBuilder("class Callers {\n");
    for (Method method : methods(program)) {
      String parameters =
          Stream.concat(
                  Arrays.stream(constructor.getParameters()).map(p -> declare(p) + "0"),
                  Arrays.stream(method.getParameters())
                      .filter(p -> p.getType() != program)
                      .map(InterpreterTest::declare))
              .collect(Collectors.joining(", "));
      String call =
          creation
              + '.'
              + method.getName()
              + '('
              + join(method, p -> p.getType() == program ? creation : p.getName())
              + ')';
      String body =
          method.getReturnType() == void.class
              ? call + "; return \"\";"
              : "return \"\" + " + call + ';';
      text.append(
          "static String %s(%s) throws Throwable { %s }\n"
              .formatted(method.getName(), parameters, body));
    }
    return text + "}\n";
  }

  private static String declare(Parameter parameter) {
    return parameter.getParameterizedType().getTypeName() + ' ' + parameter.getName();
  }

  private static String join(
      Executable callee, java.util.function.Function<Parameter, String> each) {
    return Arrays.stream(callee.getParameters()).map(each).collect(Collectors.joining(", "));
  }

  private static List<Method> methods(Class<?> type) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> Program.METHOD_NAME.matcher(method.getName()).matches())
        .sorted(Comparator.comparing(Method::getName))
        .toList();
  }

  private static ClassLoader load(Map<String, byte[]> classes) {
    return new CompiledClasses(classes, List.of(), ClassLoader.getPlatformClassLoader());
  }

  private static String show(Object[] arguments) {
    try {
      return Arrays.deepToString(arguments);
    } catch (java.util.ConcurrentModificationException staleView) {
      return "[a stale view]";
    }
  }
}
