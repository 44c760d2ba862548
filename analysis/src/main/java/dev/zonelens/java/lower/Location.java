package dev.zonelens.java.lower;

import dev.zonelens.java.symbols.JavaType;
import dev.zonelens.text.Span;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A variable, field or element whose operands have been evaluated.
 *
 * @param reader reads it, with any check that reading needs
 */
record Location(JavaType type, Span span, Supplier<Value> reader, Writer writer) {
  /** Stores into a location. */
  interface Writer {
    /**
     * Stores a value, and returns the place that now holds it, if there is one.
     *
     * @param whole the assignment
     */
    @Nullable Place write(Value value, Span whole);
  }
}
