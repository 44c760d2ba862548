package dev.zonelens.harness.random;

import dev.zonelens.harness.oracle.Probes;
import dev.zonelens.harness.oracle.Trial;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts generated programs on trial: analyses them, and calls each method on many inputs. */
final class Runner {
  private static final int RUNS_PER_METHOD = 48;
  private static final int STEPS_PER_RUN = 1500;

  private Runner() {}

  static Trial run(List<Program> programs, boolean idealIntegers) {
    Trial trial = new Trial(programs.stream().map(p -> p.analyze(idealIntegers)).toList());
    run(programs, trial);
    return trial;
  }

  /** Any number of threads may analyse and compile, but the probes serve one trial at a time. */
  private static synchronized void run(List<Program> programs, Trial trial) {
    trial.install();
    for (Program program : programs) {
      if (trial.classes().containsKey(program.className())) {
        try {
          run(program, new Loader(trial.classes(), program.seed() % 2 == 0));
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("Cannot run " + program.path(), e);
        }
      }
    }
  }

  private static void run(Program program, Loader loader) throws ReflectiveOperationException {
    Class<?> type = loader.loadClass(program.className());
    List<Constructor<?>> constructors = ordered(type.getDeclaredConstructors());
    for (Method method : ordered(type.getDeclaredMethods())) {
      if (!Program.METHOD_NAME.matcher(method.getName()).matches()) {
        continue;
      }
      for (int run = 0; run < RUNS_PER_METHOD; run++) {
        Inputs inputs =
            new Inputs((program.seed() << 32) + 1000L * method.getName().hashCode() + run);
        Probes.start(STEPS_PER_RUN);
        Object other = create(constructors.get(run % constructors.size()), inputs);
        Object self = create(constructors.get(constructors.size() - 1), inputs);
        if (self != null) {
          Probes.start(STEPS_PER_RUN);
          call(method, self, inputs.arguments(method, self, other == null ? self : other));
        }
      }
    }
  }

  private static @Nullable Object create(Constructor<?> constructor, Inputs inputs)
      throws ReflectiveOperationException {
    try {
      return constructor.newInstance(inputs.arguments(constructor));
    } catch (InvocationTargetException
        | ExceptionInInitializerError
        | NoClassDefFoundError refused) {
      return null;
    }
  }

  private static void call(Method method, Object self, @Nullable Object[] arguments)
      throws IllegalAccessException {
    try {
      method.invoke(self, arguments);
    } catch (InvocationTargetException expected) {
      // Generated code may throw whatever it likes; the probes have seen what matters.
    }
  }

  /** Reflection promises no order, and runs share static fields. */
  private static <T extends Executable> List<T> ordered(T[] members) {
    Executable.setAccessible(members, true);
    return Arrays.stream(members)
        .sorted(Comparator.comparing(T::getName).thenComparing(T::getParameterCount))
        .toList();
  }

  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> classes;

    Loader(Map<String, byte[]> classes, boolean assertions) {
      super(Probes.class.getClassLoader());
      this.classes = classes;
      setDefaultAssertionStatus(assertions);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      byte[] bytes = classes.get(name);
      if (bytes == null) {
        throw new ClassNotFoundException(name);
      }
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
