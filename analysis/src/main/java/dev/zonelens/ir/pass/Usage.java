package dev.zonelens.ir.pass;

import dev.zonelens.contract.Context;
import dev.zonelens.contract.FieldFacts;
import dev.zonelens.contract.Term;
import dev.zonelens.contract.library.Model;
import dev.zonelens.contract.library.Models;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.FieldId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Node;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a member, with the lambdas and classes inside it, uses its locals, fields and {@code this}.
 */
public final class Usage {
  /** What is done with the value of an expression. */
  private enum Use {
    /** Nothing, or nothing but looking at its length. */
    INSPECT,
    READ_ELEMENTS,
    MUTATE,
    RETURN,
    SHARE
  }

  private final Map<FieldId, FieldUse> fieldUses = new HashMap<>();
  private final Set<Field> fields = new LinkedHashSet<>();
  private final List<Expr.Invocation> calls = new ArrayList<>();
  private final Set<String> doubtfulVariables = new HashSet<>();
  private final Set<String> referenced = new HashSet<>();
  private final Set<ClassId> initialised = new LinkedHashSet<>();
  private final BitSet assigned = new BitSet();
  private final BitSet nullTested = new BitSet();
  private final BitSet concurrent = new BitSet();
  private final Map<Integer, Type> created = new HashMap<>();
  private final Set<Expr> sharing = Collections.newSetFromMap(new IdentityHashMap<>());

  /** By offset, each mention after which a local may no longer be the only name of its object. */
  private final NavigableMap<Integer, Local> losses = new TreeMap<>();

  /** The offsets at which other code may get to see {@code this}. */
  private final NavigableSet<Integer> exposures = new TreeSet<>();

  private final NavigableMap<Integer, Span> deferred = new TreeMap<>();
  private final Set<Type> types = new HashSet<>();
  private boolean hasChecks;
  private final NavigableMap<Integer, Span> thrown = new TreeMap<>();
  private boolean declaresClass;
  private int level;

  public Usage(Body body) {
    visit(body.code(), Use.SHARE);
  }

  public FieldUse of(FieldId field) {
    return fieldUses.getOrDefault(field, FieldUse.NONE);
  }

  public Set<Field> fields() {
    return fields;
  }

  /** Every call and creation, in source order. */
  public List<Expr.Invocation> calls() {
    return calls;
  }

  /** The classes that using a static field may initialise. */
  public Set<ClassId> initialised() {
    return initialised;
  }

  /** Whether a name that could not be resolved may be a field of this name. */
  public boolean mayMeanField(String name) {
    return doubtfulVariables.contains(name);
  }

  /** The names in its method references. */
  public Set<String> referenced() {
    return referenced;
  }

  /** The types of the receivers and arguments of its calls, and of what its loops go through. */
  public Set<Type> types() {
    return types;
  }

  /** Whether it may change a number of a field that a class's invariant names. */
  public boolean changes(Term term) {
    Field field = term.fields().get(0);
    boolean isContent = term.aspect() != Term.Aspect.MEASURE || field.type().isSized();
    return of(field.id()).has(FieldUse.Kind.ASSIGNED)
        || (isContent && of(field.id()).has(FieldUse.Kind.MUTATED));
  }

  /** Whether it may have a check, other than those of preconditions. */
  public boolean hasChecks() {
    return hasChecks;
  }

  public boolean throwsAny() {
    return !thrown.isEmpty();
  }

  /** Whether a call is part of a {@code throw} statement. */
  public boolean isThrown(Expr.Invocation call) {
    return lies(call.span(), thrown);
  }

  /** Whether some code lies in a lambda or a class inside the member. */
  public boolean isDeferred(Span code) {
    return lies(code, deferred);
  }

  private static boolean lies(Span code, NavigableMap<Integer, Span> within) {
    Map.Entry<Integer, Span> around = within.floorEntry(code.start());
    return around != null && around.getValue().contains(code);
  }

  /** Whether a local is assigned anywhere but in its declaration. */
  public boolean isAssigned(Local local) {
    return assigned.get(local.id());
  }

  public boolean isNullTested(Local local) {
    return nullTested.get(local.id());
  }

  public boolean mayBeConcurrent(Local local) {
    return concurrent.get(local.id());
  }

  public boolean declaresClass() {
    return declaresClass;
  }

  /** Whether this very mention of a local gives its object another name. */
  public boolean shares(Expr.LocalVariable mention) {
    return sharing.contains(mention);
  }

  /** The locals that some code assigns, captures or shares. */
  public Collection<Local> lostIn(Span code) {
    return losses.subMap(code.start(), code.end()).values();
  }

  /** Whether this very mention of {@code this} lets other code see it. */
  public boolean exposes(Expr.This mention) {
    return sharing.contains(mention);
  }

  public boolean exposesThis() {
    return !exposures.isEmpty();
  }

  public boolean exposesThisIn(Span code) {
    return !exposures.subSet(code.start(), code.end()).isEmpty();
  }

  /** What a call surely runs, if that can be told. */
  public Context.@Nullable Target targetOf(
      Expr.Invocation invocation, Function<Field, FieldFacts> facts) {
    MemberId method = invocation.callee().method();
    if (method == null || invocation.callee().certain() != null) {
      return method == null ? null : new Context.Target(method, null);
    }
    Expr receiver = invocation instanceof Expr.Call call ? call.receiver() : null;
    Type type = receiver == null ? Type.Special.UNKNOWN : Forms.classOf(receiver);
    if (receiver instanceof Expr.LocalVariable name && !isAssigned(name.local())) {
      type = created.getOrDefault(name.local().id(), type);
    }
    ClassId exact = type instanceof Type.Named named ? named.id() : null;
    if (receiver instanceof Expr.FieldAccess access) {
      exact = facts.apply(access.field()).exactClass();
    }
    return exact == null || exact.isLocal() ? null : new Context.Target(method, exact);
  }

  private void visit(Node node, Use use) {
    if (node instanceof Expr.LocalVariable name) {
      local(name, use);
    } else if (node instanceof Expr.FieldAccess access) {
      field(access, use, 0);
    } else if (node instanceof Expr.ElementAccess access) {
      element(access, use, 0);
    } else if (node instanceof Expr.Length length) {
      visit(length.array(), Use.INSPECT);
    } else if (node instanceof Expr.Assign assign) {
      hasChecks |= assign.operator() != null && assign.operator().divides();
      store(assign.target(), assign.operator() == null ? assign.value() : assign, use);
      visit(assign.value(), Use.SHARE);
    } else if (node instanceof Expr.Step step) {
      store(step.target(), step, Use.INSPECT);
    } else if (node instanceof Expr.Binary binary) {
      binary(binary);
    } else if (node instanceof Expr.Invocation call) {
      call(call, use);
    } else if (node instanceof Stmt.Evaluate statement) {
      visit(statement.expression(), Use.INSPECT);
    } else if (node instanceof Stmt.Return exit && exit.value() != null) {
      visit(exit.value(), Use.RETURN);
    } else if (node instanceof Stmt.ForEach loop) {
      types.add(loop.source().type());
      visit(loop.source(), isSequence(loop.source().type()) ? Use.READ_ELEMENTS : Use.SHARE);
      visit(loop.round().body(), Use.SHARE);
    } else {
      other(node);
    }
  }

  private static boolean isSequence(Type type) {
    return type instanceof Type.Array || type.family() == Type.Family.COLLECTION;
  }

  private void other(Node node) {
    if (node instanceof Expr.This self) {
      sharing.add(self);
      exposures.add(node.span().start());
    } else if (node instanceof Expr.Unresolved name) {
      doubtfulVariables.add(name.name());
    } else if (node instanceof Expr.MethodReference reference) {
      referenced.add(reference.name());
      if (reference.name().equals(MemberId.CONSTRUCTOR)) {
        exposures.add(node.span().start());
      }
    } else if (node instanceof Stmt.Declare declaration) {
      for (Stmt.Declarator variable : declaration.variables()) {
        if (variable.value() != null) {
          created.put(variable.local().id(), Forms.classOf(variable.value()));
          given(variable.local(), variable.value());
        }
      }
    }
    declaresClass |=
        node instanceof Stmt.LocalClass
            || (node instanceof Body body && body.kind() != Body.Kind.LAMBDA);
    hasChecks |= node instanceof Expr.NewArray;
    if (node instanceof Stmt.Throw) {
      thrown.put(node.span().start(), node.span());
    }
    if (node instanceof Body && level == 0) {
      deferred.put(node.span().start(), node.span());
    }
    level += node instanceof Body ? 1 : 0;
    node.children().forEach(child -> visit(child, Use.SHARE));
    level -= node instanceof Body ? 1 : 0;
  }

  private void given(Local local, Expr value) {
    if (Forms.isConcurrent(value)) {
      concurrent.set(local.id());
    }
  }

  private void local(Expr.LocalVariable name, Use use) {
    if (use == Use.SHARE || name.local().level() < level) {
      sharing.add(name);
      losses.put(name.span().start(), name.local());
    }
  }

  /** Notes a use of what lies so many indexes below a field. */
  private void field(Expr.FieldAccess access, Use use, int depth) {
    int intact =
        switch (use) {
          case INSPECT -> Integer.MAX_VALUE;
          case READ_ELEMENTS -> depth + 1;
          case MUTATE, RETURN, SHARE -> depth;
        };
    Set<FieldUse.Kind> kinds = EnumSet.of(FieldUse.Kind.READ);
    if (depth == 0 && use == Use.MUTATE) {
      kinds.add(FieldUse.Kind.MUTATED);
    } else if (intact == 0) {
      kinds.add(FieldUse.Kind.ESCAPES);
    }
    note(access, new FieldUse(kinds, intact, Set.of()));
  }

  private void note(Expr.FieldAccess access, FieldUse use) {
    Expr owner = access.owner();
    boolean changes = use.has(FieldUse.Kind.ASSIGNED) || use.has(FieldUse.Kind.MUTATED);
    boolean isOther =
        changes
            && owner != null
            && !(owner instanceof Expr.This self
                && self.owner().equals(access.field().id().owner()));
    fields.add(access.field());
    fieldUses.merge(
        access.field().id(),
        isOther
            ? use.and(
                FieldUse.of(
                    use.has(FieldUse.Kind.ASSIGNED)
                        ? FieldUse.Kind.ASSIGNED_IN_OTHER
                        : FieldUse.Kind.MUTATED_IN_OTHER))
            : use,
        FieldUse::and);
    if (access.initialises()) {
      initialised.add(access.field().id().owner());
    }
    // Code that runs later has captured the instance.
    if (owner != null && (level > 0 || !(owner instanceof Expr.This))) {
      visit(owner, Use.SHARE);
    }
  }

  private void element(Expr.ElementAccess access, Use use, int depth) {
    hasChecks = true;
    visit(access.index(), Use.SHARE);
    container(access.array(), use, depth + 1);
  }

  /** Notes a use of what lies so many indexes below an array. */
  private void container(Expr array, Use use, int depth) {
    if (array instanceof Expr.ElementAccess access) {
      element(access, use, depth);
    } else if (array instanceof Expr.FieldAccess access) {
      field(access, use, depth);
    } else {
      visit(array, Use.READ_ELEMENTS);
    }
  }

  private void store(Expr.Variable target, Expr value, Use use) {
    if (target instanceof Expr.LocalVariable name) {
      assigned.set(name.local().id());
      losses.put(name.span().start(), name.local());
      given(name.local(), value);
    } else if (target instanceof Expr.FieldAccess access) {
      Set<FieldUse.Kind> kinds = EnumSet.of(FieldUse.Kind.ASSIGNED);
      if (!Forms.isFresh(value)) {
        kinds.add(FieldUse.Kind.GIVEN_SHARED);
      }
      if (Forms.isConcurrent(value)) {
        kinds.add(FieldUse.Kind.GIVEN_CONCURRENT);
      }
      if (use != Use.INSPECT) {
        kinds.add(FieldUse.Kind.ESCAPES);
      }
      note(
          access,
          new FieldUse(
              kinds, use == Use.INSPECT ? Integer.MAX_VALUE : 0, Set.of(Forms.classOf(value))));
    } else if (target instanceof Expr.ElementAccess access) {
      hasChecks = true;
      visit(access.index(), Use.SHARE);
      container(access.array(), Use.MUTATE, 0);
    } else {
      other(target);
    }
  }

  private void binary(Expr.Binary binary) {
    hasChecks |= binary.operator().divides() && !binary.type().isFloating();
    for (Expr side : List.of(binary.left(), binary.right())) {
      boolean meetsNull =
          binary.left().type() == Type.Special.NULL || binary.right().type() == Type.Special.NULL;
      if (meetsNull && side instanceof Expr.LocalVariable name) {
        nullTested.set(name.local().id());
      }
      // A concatenation calls toString, which an array or a collection of the JDK's can be trusted
      // with.
      boolean isLookedAt =
          binary.operator().isCondition()
              || side.type() instanceof Type.Array
              || side.type().isSized();
      visit(side, isLookedAt ? Use.INSPECT : Use.SHARE);
    }
  }

  private void call(Expr.Invocation invocation, Use use) {
    calls.add(invocation);
    Model model = Models.find(invocation);
    hasChecks |=
        (model != null && model.kind() != null)
            || (invocation instanceof Expr.Call method && Forms.unseenCheckOf(method) != null);
    for (Node operand : invocation.children()) {
      if (operand instanceof Expr value) {
        types.add(value.type());
      }
    }
    if (invocation instanceof Expr.Call call) {
      receiver(call, model, use);
    } else if (invocation instanceof Expr.NewObject creation) {
      if (creation.mayCaptureThis()) {
        exposures.add(creation.span().start());
      }
      Stream.concat(Stream.ofNullable(creation.outer()), creation.members().stream())
          .forEach(part -> visit(part, Use.SHARE));
    }
    for (int i = 0; i < invocation.arguments().size(); i++) {
      Use passed =
          model == null || !model.keepsPrivate(i)
              ? Use.SHARE
              : model.filled() == i ? Use.MUTATE : Use.READ_ELEMENTS;
      visit(invocation.arguments().get(i), passed);
    }
  }

  private void receiver(Expr.Call call, @Nullable Model model, Use use) {
    Callee callee = call.callee();
    Expr receiver = call.receiver();
    if (receiver == null) {
      boolean isOfJdkClass =
          !callee.library().isEmpty() && callee.library().get(0).startsWith("java.");
      if (callee.dispatch() != Callee.Dispatch.STATIC && !isOfJdkClass) {
        exposures.add(call.span().start());
      }
    } else if (Forms.isArrayClone(call)) {
      visit(receiver, Use.READ_ELEMENTS);
    } else if (model != null && model.keepsReceiverPrivate() && !(receiver instanceof Expr.This)) {
      boolean isPassedOn = model.has(Model.Trait.SELF) && (use == Use.SHARE || use == Use.RETURN);
      visit(
          receiver,
          isPassedOn ? Use.SHARE : model.has(Model.Trait.RESIZES) ? Use.MUTATE : Use.READ_ELEMENTS);
    } else if (!isConstruction(callee)) {
      visit(receiver, Use.SHARE);
    }
  }

  /** Whether a call runs another constructor or an initialiser on {@code this}. */
  public static boolean isConstruction(Callee callee) {
    return callee.dispatch() == Callee.Dispatch.INITIALISER
        || callee.name().equals(MemberId.CONSTRUCTOR);
  }
}
