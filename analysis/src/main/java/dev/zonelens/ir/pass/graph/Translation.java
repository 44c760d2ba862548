package dev.zonelens.ir.pass.graph;

import dev.zonelens.contract.Context;
import dev.zonelens.contract.Effects;
import dev.zonelens.id.ClassId;
import dev.zonelens.ir.Excerpt;
import dev.zonelens.ir.GraphBuilder.Label;
import dev.zonelens.ir.Origin;
import dev.zonelens.ir.pass.Usage;
import dev.zonelens.ir.pass.heap.Effect;
import dev.zonelens.ir.pass.heap.Place;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Routine;
import dev.zonelens.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The translation of one member: where it has got to, and the parts that share the work. */
public final class Translation {
  final Routine routine;
  final Usage usage;
  final Context context;
  final Watch watch;

  final Emitter out = new Emitter();
  final Numbers numbers = new Numbers(out);
  final Contents contents;
  final Checks checks = new Checks(this);
  final Statements statements = new Statements(this);
  final Expressions expressions = new Expressions(this);
  final Conditions conditions = new Conditions(this);
  final Storage storage = new Storage(this);
  final Calls calls = new Calls(this);
  final Boundary boundary;
  final Invariants invariants;
  final Probes probes;

  /** The innermost method, lambda or initialiser. */
  Frame frame;

  private Translation(Routine routine, Usage usage, Context context, Watch watch) {
    this.routine = routine;
    this.usage = usage;
    this.context = context;
    this.watch = watch;
    this.frame = new Frame(out.graph, routine.body(), 0, 0);
    this.contents = new Contents(out, numbers, context, routine.body().kind() != Body.Kind.METHOD);
    this.boundary = new Boundary(this);
    this.invariants = new Invariants(this);
    this.probes = new Probes(this);
  }

  public static Graph of(Routine routine, Usage usage, Context context, Watch watch) {
    return new Translation(routine, usage, context, watch).run();
  }

  private Graph run() {
    Body body = routine.body();
    List<Place> parameters =
        storage.receive(
            body.parameters(),
            routine.has(Routine.Trait.PRIVATE) ? Origin.INNER_PARAMETER : Origin.PARAMETER);
    boundary.enter(parameters);
    if (routine.has(Routine.Trait.SYNCHRONIZED)) {
      unknownCode(routine.nameSpan());
    }
    inside(body);
    if (routine.has(Routine.Trait.SYNCHRONIZED)) {
      // Another thread may take the monitor before the caller goes on.
      out.effect(new Effect.Writes(Effects.UNKNOWN), routine.nameSpan());
    }
    return boundary.finish();
  }

  private void inside(Body body) {
    invariants.enter();
    storage.observe(body.parameters());
    statements.run(body.code());
    out.place(frame.exit.label());
    invariants.leave();
  }

  /**
   * Translates a lambda or a member of a local class, as a side branch that leads nowhere, from the
   * point where it captures its locals: they keep their values, and the heap does not.
   *
   * @param receive gives its parameters their values
   */
  void deferred(Body body, Runnable receive) {
    storage.lose(body.span());
    invariants.passOver(body.span());
    Label onward = new Label();
    out.graph.fork(onward);
    Frame outer = frame;
    boolean wasDeferred = out.isDeferred;
    int level = outer.level + 1;
    frame =
        new Frame(
            out.graph, body, level, body.kind() == Body.Kind.LAMBDA ? outer.visibleLevel : level);
    out.isDeferred = true;
    out.effect(new Effect.Later(routine.body().kind() == Body.Kind.CONSTRUCTOR), body.span());
    out.withHandler(
        null,
        () -> {
          receive.run();
          inside(body);
        });
    out.graph.stop();
    out.isDeferred = wasDeferred;
    frame = outer;
    out.place(onward);
  }

  void deferred(Body body) {
    deferred(body, () -> storage.receive(body.parameters(), Origin.INNER_PARAMETER));
  }

  /** Unknown code runs, or another thread's writes become visible. */
  void unknownCode(Span span) {
    otherCode(Effects.UNKNOWN, span);
  }

  /** Other code runs, and may throw. */
  void otherCode(Effects effects, Span span) {
    invariants.mayBeSeen();
    out.effect(new Effect.Writes(effects), span);
    out.mayThrow();
    invariants.restore();
  }

  /** A class is initialised, if it has not been yet. */
  void initialise(@Nullable ClassId initialised, Span span) {
    if (initialised != null) {
      otherCode(context.initialisations().getOrDefault(initialised, Effects.UNKNOWN), span);
    }
  }

  String text(Span span) {
    return Excerpt.of(routine.text(), span);
  }
}
