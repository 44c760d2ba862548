package dev.zonelens.ir.pass;

import dev.zonelens.contract.Context;
import dev.zonelens.contract.FieldFacts;
import dev.zonelens.contract.Term;
import dev.zonelens.id.ClassId;
import dev.zonelens.id.FieldId;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Field;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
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
import org.jspecify.annotations.Nullable;

/**
 * How a member, with the lambdas and classes inside it, uses its locals, fields and {@code this}.
 */
public final class Usage {
  final Map<FieldId, FieldUse> fieldUses = new HashMap<>();
  final Set<Field> fields = new LinkedHashSet<>();
  final List<Expr.Invocation> calls = new ArrayList<>();
  final Set<String> doubtfulVariables = new HashSet<>();
  final Set<String> referenced = new HashSet<>();
  final Set<ClassId> initialised = new LinkedHashSet<>();
  final BitSet assigned = new BitSet();
  final BitSet nullTested = new BitSet();
  final BitSet concurrent = new BitSet();
  final Map<Integer, Type> created = new HashMap<>();
  final Set<Expr> sharing = Collections.newSetFromMap(new IdentityHashMap<>());

  /** By offset, each mention after which a local may no longer be the only name of its object. */
  final NavigableMap<Integer, Local> losses = new TreeMap<>();

  /** The offsets at which other code may get to see {@code this}. */
  final NavigableSet<Integer> exposures = new TreeSet<>();

  final NavigableMap<Integer, Span> deferred = new TreeMap<>();
  final Set<Type> types = new HashSet<>();
  boolean hasChecks;
  final NavigableMap<Integer, Span> thrown = new TreeMap<>();
  boolean declaresClass;

  public Usage(Body body) {
    new UsageWalk(this).visit(body.code());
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

  /** Whether a call runs another constructor or an initialiser on {@code this}. */
  public static boolean isConstruction(Callee callee) {
    return callee.dispatch() == Callee.Dispatch.INITIALISER
        || callee.name().equals(MemberId.CONSTRUCTOR);
  }
}
