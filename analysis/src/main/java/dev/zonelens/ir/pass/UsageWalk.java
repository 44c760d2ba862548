package dev.zonelens.ir.pass;

import dev.zonelens.contract.library.Model;
import dev.zonelens.contract.library.Models;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.Body;
import dev.zonelens.ir.tree.Callee;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Local;
import dev.zonelens.ir.tree.Node;
import dev.zonelens.ir.tree.Stmt;
import dev.zonelens.ir.tree.Type;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes through a body, and fills in its {@link Usage}. */
final class UsageWalk {
  /** What is done with the value of an expression. */
  private enum Use {
    /** Nothing, or nothing but looking at its length. */
    INSPECT,
    READ_ELEMENTS,
    MUTATE,
    RETURN,
    SHARE
  }

  private final Usage found;

  /** How many lambdas and class bodies enclose the node. */
  private int level;

  UsageWalk(Usage found) {
    this.found = found;
  }

  void visit(Stmt code) {
    visit(code, Use.SHARE);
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
      found.hasChecks |= assign.operator() != null && assign.operator().divides();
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
      found.types.add(loop.source().type());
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
      found.sharing.add(self);
      found.exposures.add(node.span().start());
    } else if (node instanceof Expr.Unresolved name) {
      found.doubtfulVariables.add(name.name());
    } else if (node instanceof Expr.MethodReference reference) {
      found.referenced.add(reference.name());
      if (reference.name().equals(MemberId.CONSTRUCTOR)) {
        found.exposures.add(node.span().start());
      }
    } else if (node instanceof Stmt.Declare declaration) {
      for (Stmt.Declarator variable : declaration.variables()) {
        if (variable.value() != null) {
          found.created.put(variable.local().id(), Forms.classOf(variable.value()));
          given(variable.local(), variable.value());
        }
      }
    }
    found.declaresClass |=
        node instanceof Stmt.LocalClass
            || (node instanceof Body body && body.kind() != Body.Kind.LAMBDA);
    found.hasChecks |= node instanceof Expr.NewArray;
    if (node instanceof Stmt.Throw) {
      found.thrown.put(node.span().start(), node.span());
    }
    if (node instanceof Body && level == 0) {
      found.deferred.put(node.span().start(), node.span());
    }
    level += node instanceof Body ? 1 : 0;
    node.children().forEach(child -> visit(child, Use.SHARE));
    level -= node instanceof Body ? 1 : 0;
  }

  private void given(Local local, Expr value) {
    if (Forms.isConcurrent(value)) {
      found.concurrent.set(local.id());
    }
  }

  private void local(Expr.LocalVariable name, Use use) {
    if (use == Use.SHARE || name.local().level() < level) {
      found.sharing.add(name);
      found.losses.put(name.span().start(), name.local());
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
    found.fields.add(access.field());
    found.fieldUses.merge(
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
      found.initialised.add(access.field().id().owner());
    }
    // Code that runs later has captured the instance.
    if (owner != null && (level > 0 || !(owner instanceof Expr.This))) {
      visit(owner, Use.SHARE);
    }
  }

  private void element(Expr.ElementAccess access, Use use, int depth) {
    found.hasChecks = true;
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
      found.assigned.set(name.local().id());
      found.losses.put(name.span().start(), name.local());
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
      found.hasChecks = true;
      visit(access.index(), Use.SHARE);
      container(access.array(), Use.MUTATE, 0);
    } else {
      other(target);
    }
  }

  private void binary(Expr.Binary binary) {
    found.hasChecks |= binary.operator().divides() && !binary.type().isFloating();
    for (Expr side : List.of(binary.left(), binary.right())) {
      boolean meetsNull =
          binary.left().type() == Type.Special.NULL || binary.right().type() == Type.Special.NULL;
      if (meetsNull && side instanceof Expr.LocalVariable name) {
        found.nullTested.set(name.local().id());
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
    found.calls.add(invocation);
    Model model = Models.find(invocation);
    found.hasChecks |=
        (model != null && model.kind() != null)
            || (invocation instanceof Expr.Call method && Forms.unseenCheckOf(method) != null);
    for (Node operand : invocation.children()) {
      if (operand instanceof Expr value) {
        found.types.add(value.type());
      }
    }
    if (invocation instanceof Expr.Call call) {
      receiver(call, model, use);
    } else if (invocation instanceof Expr.NewObject creation) {
      if (creation.mayCaptureThis()) {
        found.exposures.add(creation.span().start());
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
        found.exposures.add(call.span().start());
      }
    } else if (Forms.isArrayClone(call)) {
      visit(receiver, Use.READ_ELEMENTS);
    } else if (model != null && model.keepsReceiverPrivate() && !(receiver instanceof Expr.This)) {
      boolean isPassedOn = model.has(Model.Trait.SELF) && (use == Use.SHARE || use == Use.RETURN);
      visit(
          receiver,
          isPassedOn ? Use.SHARE : model.has(Model.Trait.RESIZES) ? Use.MUTATE : Use.READ_ELEMENTS);
    } else if (!Usage.isConstruction(callee)) {
      visit(receiver, Use.SHARE);
    }
  }
}
