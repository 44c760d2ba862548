package dev.zonelens;

import dev.zonelens.query.Queries;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Runs further queries on the text that a report was made from, whatever the file holds now. */
interface Revisit {
  /** The work must not return null, and may be started more than once. */
  <T> T ask(BooleanSupplier cancelled, Function<Queries, T> work);
}
