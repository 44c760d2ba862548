package dev.zonelens.harness.rewrite;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.zonelens.harness.javac.TypedFile;
import dev.zonelens.harness.probe.InvariantProbe;
import dev.zonelens.report.ClassReport;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Gives each class that has an invariant a method that tests it, and a flag that says whether the
 * object is finished. A clone copies the flag; deserialisation leaves it false.
 */
final class ClassInstrumenter {
  private final TypedFile file;
  private final Instrumentation out;
  private final Terms terms;
  private final Map<Tree, Integer> probes = new HashMap<>();

  /** The statements with which a method or constructor tests its object, at each of its ends. */
  record Hooks(String entry, String normalExit, String anyExit, String abort) {
    static final Hooks NONE = new Hooks("", "", "", "");
  }

  ClassInstrumenter(TypedFile file, Instrumentation out, Terms terms) {
    this.file = file;
    this.out = out;
    this.terms = terms;
  }

  void visit(ClassTree type) {
    ClassReport report = report(type);
    if (report == null || report.invariant().isEmpty()) {
      return;
    }
    InvariantProbe probe = new InvariantProbe(out.subject(), report);
    int id = out.register(probe);
    probes.put(type, id);
    String members = "; ";
    if (!isRecord(type)) {
      members += "private transient boolean $whole; ";
      members += hasConstructor(type) ? "" : "{ $whole = true; $test(null); } ";
    }
    members += "private void $test(java.lang.String $place) { ";
    String test =
        "if (%sProbes.hit(%d)) Probes.invariant(%2$d, this, $place, %s); "
            .formatted(
                isRecord(type) ? "" : "$whole && ",
                id,
                Terms.array(probe.terms().stream().map(terms::value)));
    out.add(
        Rewrite.beforeLast(members + test + "} ", file.span(type)),
        Rewrite.beforeLast(members + "} ", file.span(type)));
  }

  Hooks hooks(Tree type, MethodTree method, boolean delegates) {
    Integer id = probes.get(type);
    Set<Modifier> modifiers = method.getModifiers().getFlags();
    if (id == null || modifiers.contains(Modifier.STATIC)) {
      return Hooks.NONE;
    }
    if (method.getReturnType() == null) {
      String entry = delegates ? "$whole = false; Probes.delegated(" + id + ", this); " : "";
      return isRecord(type) ? Hooks.NONE : new Hooks(entry, "$whole = true; $test(null); ", "", "");
    }
    // Running out of steps or of stack can leave an object half updated for good.
    String abort = isRecord(type) ? "" : "$whole = false; ";
    if (modifiers.contains(Modifier.PRIVATE)) {
      return new Hooks("", "", "", abort);
    }
    String test = "$test(\"on %s " + method.getName() + "\"); ";
    return new Hooks(test.formatted("entry to"), "", test.formatted("exit from"), abort);
  }

  static boolean isRecord(Tree type) {
    return type.getKind() == Tree.Kind.RECORD;
  }

  /** The first report whose name lies in the declaration; that of a local class has none. */
  private @Nullable ClassReport report(ClassTree type) {
    return out.subject().report().classes().stream()
        .filter(each -> file.span(type).contains(each.nameSpan()))
        .findFirst()
        .filter(
            each -> type.getSimpleName().contentEquals(each.nameSpan().in(out.subject().text())))
        .orElse(null);
  }

  private boolean hasConstructor(ClassTree type) {
    return type.getMembers().stream()
        .anyMatch(
            member ->
                member instanceof MethodTree method
                    && method.getReturnType() == null
                    && file.isWritten(method));
  }
}
