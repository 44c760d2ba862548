package dev.zonelens.harness.random;

import dev.zonelens.harness.examples.ExampleClass;
import dev.zonelens.harness.oracle.Plant;
import dev.zonelens.harness.oracle.Trial;
import dev.zonelens.harness.probe.Probes;
import dev.zonelens.harness.probe.Subject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Puts generated programs on trial: analyses them, and calls each method on many inputs. */
final class Runner {
  private static final int RUNS_PER_METHOD = 48;
  private static final int STEPS_PER_RUN = 1500;

  /** Each needs the program loaded anew, which takes as long as running several methods. */
  private static final int EXAMPLES_PER_PROGRAM = 32;

  private Runner() {}

  static Trial run(List<Program> programs, Plant plant) {
    List<Subject> subjects = new ArrayList<>();
    List<ExampleClass> examples = new ArrayList<>();
    for (Program program : programs) {
      subjects.add(program.analyze(plant));
      List<ExampleClass> all = new ArrayList<>(ExampleClass.of(subjects.get(subjects.size() - 1)));
      Collections.shuffle(all, new Random(program.seed()));
      all.stream().limit(EXAMPLES_PER_PROGRAM).forEach(examples::add);
    }
    Trial trial = new Trial(subjects, examples);
    try {
      run(programs, trial);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot run the programs from " + programs.get(0).path(), e);
    }
    return trial;
  }

  /** Any number of threads may analyse and compile, but the probes serve one trial at a time. */
  private static synchronized void run(List<Program> programs, Trial trial)
      throws ReflectiveOperationException {
    trial.install();
    for (Program program : programs) {
      if (trial.classes().containsKey(program.className())) {
        ClassLoader loader = trial.newLoader();
        loader.setDefaultAssertionStatus(program.seed() % 2 == 0);
        run(program, loader);
      }
    }
    trial.runExamples();
  }

  private static void run(Program program, ClassLoader loader) throws ReflectiveOperationException {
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
}
