package dev.zonelens.summary;

import dev.zonelens.code.Code;
import dev.zonelens.code.Lowered;
import dev.zonelens.contract.Context;
import dev.zonelens.id.MemberId;
import dev.zonelens.ir.tree.ClassOutline;
import dev.zonelens.ir.tree.Expr;
import dev.zonelens.ir.tree.Type;
import dev.zonelens.query.Queries;
import dev.zonelens.query.Query;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which members a member surely calls, and how deep that goes. */
final class CallGraph {
  private CallGraph() {}

  /** The member that a target means; null if it has no code in sight. */
  static @Nullable MemberId memberOf(Queries queries, Context.Target target) {
    MemberId declared = target.method();
    MemberId found =
        target.receiver() == null
            ? declared
            : Code.implementation(queries, target.receiver(), declared);
    return found == null || found.equals(declared) || measuresAlike(queries, declared, found)
        ? found
        : null;
  }

  /** An override may have a box or a collection where the caller follows an object's length. */
  private static boolean measuresAlike(Queries queries, MemberId declared, MemberId override) {
    List<Type> seen = typesOf(queries, declared);
    List<Type> real = typesOf(queries, override);
    return seen.size() == real.size()
        && IntStream.range(0, seen.size())
            .allMatch(
                i ->
                    seen.get(i).equals(real.get(i))
                        || (!(real.get(i) instanceof Type.Box)
                            && real.get(i).isSized() == seen.get(i).isSized()));
  }

  private static List<Type> typesOf(Queries queries, MemberId method) {
    ClassOutline outline = Code.outline(queries, method.owner());
    ClassOutline.Signature member = outline == null ? null : outline.member(method);
    return member == null
        ? List.of()
        : Stream.concat(member.parameters().stream(), Stream.of(member.result())).toList();
  }

  /** The certain callees of a member, other than itself. Many call nothing, and need no query. */
  static Map<Context.Target, MemberId> calleesOf(Queries queries, Lowered code) {
    return code.usage().calls().stream().anyMatch(call -> call.callee().method() != null)
        ? queries.get(new Callees(code.routine().id()))
        : Map.of();
  }

  private record Callees(MemberId id) implements Query<Map<Context.Target, MemberId>> {
    @Override
    public Map<Context.Target, MemberId> compute(Queries queries) {
      Lowered code = Code.lowered(queries, id);
      Map<Context.Target, MemberId> callees = new LinkedHashMap<>();
      for (Expr.Invocation call :
          code == null ? List.<Expr.Invocation>of() : code.usage().calls()) {
        Context.Target target =
            Objects.requireNonNull(code)
                .usage()
                .targetOf(call, field -> queries.get(new Fields.PlainFactsOf(field)));
        MemberId callee = target == null ? null : memberOf(queries, target);
        // What is thrown, and its message, tell a caller nothing.
        if (target != null
            && callee != null
            && !callee.equals(id)
            && !code.usage().isThrown(call)) {
          callees.put(target, callee);
        }
      }
      return callees;
    }
  }

  /**
   * Whether calls can nest so deep below a member that its summary must be cut off. The answer
   * rests on the graph alone, so the order in which threads ask cannot matter.
   */
  static boolean isTangled(Queries queries, MemberId id) {
    return reaches(queries, id, Budgets.MAX_HEIGHT);
  }

  private static boolean reaches(Queries queries, MemberId id, int depth) {
    return depth == 0
        || (!queries.get(new Callees(id)).isEmpty() && queries.get(new Reaches(id, depth)));
  }

  private record Reaches(MemberId id, int depth) implements Query<Boolean> {
    @Override
    public Boolean compute(Queries queries) {
      return queries.get(new Callees(id)).values().stream()
          .anyMatch(callee -> reaches(queries, callee, depth - 1));
    }
  }
}
