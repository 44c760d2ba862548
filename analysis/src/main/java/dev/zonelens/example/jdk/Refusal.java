package dev.zonelens.example.jdk;

import dev.zonelens.example.value.Abrupt;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The exception that a JDK method threw. */
public final class Refusal extends Abrupt {
  private static final long serialVersionUID = 1;

  private final Throwable thrown;
  private final transient List<Class<?>> parameters;

  Refusal(Throwable thrown, List<Class<?>> parameters) {
    super("refused");
    this.thrown = thrown;
    this.parameters = parameters;
  }

  public Class<?> type() {
    return thrown.getClass();
  }

  /** Its message, unless that is one which the JVM leaves out once the method is hot. */
  public @Nullable String message() {
    boolean isImplicit =
        thrown instanceof ArrayIndexOutOfBoundsException
            || thrown instanceof ArithmeticException
            || thrown instanceof NullPointerException;
    return isImplicit ? null : thrown.getMessage();
  }

  /** For each argument, the type that it was passed as. */
  public List<Class<?>> parameters() {
    return parameters;
  }
}
