package dev.zonelens.example.run;

import dev.zonelens.example.jdk.Library;
import dev.zonelens.example.jdk.Refusal;
import dev.zonelens.example.value.Fuel;
import dev.zonelens.example.value.Primitives;
import dev.zonelens.example.value.Special;
import dev.zonelens.example.value.Unknown;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.ir.tree.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs code, one run at a time. Classes stay initialised between runs. */
public final class Machine {
  final Program program;
  final Fuel fuel;
  final Library library;
  final Classes classes;
  final Dispatch dispatch;
  final TypeTests types;
  final Outside outside = new Outside();

  /** Whether it puts off initialising classes, and makes no exception that nothing can catch. */
  final boolean isHasty;

  Observer observer = Observer.NONE;

  /** How many {@code try} statements are running. */
  int attempts;

  private @Nullable Frame current;

  /**
   * A machine in which no class is initialised yet.
   *
   * @param checkpoint throws if the work is no longer wanted
   */
  public Machine(Program program, Runnable checkpoint) {
    this(program, checkpoint, false);
  }

  private Machine(Program program, Runnable checkpoint, boolean isHasty) {
    this.isHasty = isHasty;
    this.program = program;
    this.fuel = new Fuel(checkpoint);
    this.library = new Library(fuel);
    this.classes = new Classes(this, program);
    this.dispatch = new Dispatch(this);
    this.types = new TypeTests(program);
  }

  /**
   * A machine for trying many inputs. It skips work that seldom bears on how a run ends, so an
   * exact one must confirm what it finds.
   */
  public static Machine hasty(Program program, Runnable checkpoint) {
    return new Machine(program, checkpoint, true);
  }

  /** The steps of all runs so far, apart from the initialisation of classes. */
  public long steps() {
    return fuel.used() - classes.initialisationCost();
  }

  /** Sets the number that code gets when it parses or draws one from outside the program. */
  public void stage(int number) {
    outside.number = number;
  }

  /** The number that was last {@linkplain #stage set}. */
  public int staged() {
    return outside.number;
  }

  /**
   * Whether the last run rested on a guess at the outside world, so that no script can repeat it.
   */
  public boolean wasStaged() {
    return outside.isStaged;
  }

  /** Runs a static routine, for at most some steps. */
  public Outcome run(Routine routine, List<Object> arguments, long steps, Observer watcher) {
    observer = watcher;
    current = null;
    classes.restore();
    library.reset();
    outside.isStaged = false;
    fuel.fill(steps);
    try {
      return new Outcome.Returned(enter(routine, Special.NULL, arguments));
    } catch (Unknown | Refusal obstacle) {
      return new Outcome.Lost(String.valueOf(obstacle.getMessage()));
    } catch (Thrown thrown) {
      if (thrown.exception instanceof Type.Named unmade) {
        return new Outcome.Rejected(unmade.id().qualifiedName());
      } else if (thrown.exception instanceof Fault fault) {
        return fault.isWritten()
            ? new Outcome.Rejected(fault.type().getName())
            : new Outcome.Failed(fault);
      }
      return new Outcome.Rejected(((Instance) thrown.exception).type.id().qualifiedName());
    }
  }

  Object enter(Routine routine, Object self, List<Object> arguments) {
    return execute(new Frame(routine, routine.body(), self, current), arguments);
  }

  Closure close(Frame around, Body lambda) {
    Frame captured = around.capture(lambda, null);
    return new Closure(arguments -> execute(captured.capture(lambda, current), arguments));
  }

  private Object execute(Frame frame, List<Object> arguments) {
    List<Local> parameters = frame.body().parameters();
    int count = parameters.size();
    if (count != arguments.size()) {
      throw new Unknown("a call with the wrong number of arguments");
    }
    for (int i = 0; i < count; i++) {
      frame.set(parameters.get(i), arguments.get(i));
    }
    observer.entered(frame);
    current = frame;
    try {
      boolean hasReturned =
          new Statements(this, frame).run(frame.body().code()) == Statements.RETURN;
      return hasReturned ? Primitives.convert(frame.result, frame.body().result()) : Special.NULL;
    } finally {
      current = frame.caller();
    }
  }

  /** The exception that an operation throws by itself. */
  Thrown fail(Frame frame, Expr operation, Class<?> type, @Nullable String message) {
    return fail(new Fault(type, message, frame, operation, List.of()));
  }

  Thrown fail(Fault fault) {
    observer.failed(fault);
    return new Thrown(fault);
  }

  /** A value that is about to be used as an object. */
  Object dereference(Object value, Frame frame, Expr operation) {
    if (value == Special.NULL) {
      throw fail(frame, operation, NullPointerException.class, null);
    } else if (value == Special.OPAQUE) {
      throw new Unknown("an opaque object");
    }
    return value;
  }
}
