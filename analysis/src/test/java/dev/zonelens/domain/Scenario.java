package dev.zonelens.domain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.basis.StridedInterval;
import dev.zonelens.linear.LinearForm;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A state on the {@code int} variables a to z, driven by text such as {@code "2i + 1 < n"}. */
record Scenario(AbstractState state) {
  static final StridedInterval INT = StridedInterval.between(Integer.MIN_VALUE, Integer.MAX_VALUE);
  private static final StridedInterval WRAP = StridedInterval.congruent(1L << 32, 0);
  private static final Pattern TERM = Pattern.compile("([+-]?)(?=\\w)(\\d*)([a-z]?)");
  private static final Pattern COMPARISON = Pattern.compile("(.*?)(<=|>=|==|<|>)(.*)");

  private record Expression(LinearForm form, long constant) {}

  static Scenario in(Domain domain) {
    return in(domain, INT);
  }

  static Scenario in(Domain domain, StridedInterval limit) {
    StridedInterval[] limits = new StridedInterval[26];
    Arrays.fill(limits, limit);
    return new Scenario(domain.top(limits));
  }

  Scenario assume(String... comparisons) {
    AbstractState result = state;
    for (String comparison : comparisons) {
      Constraint constraint = constraint(comparison);
      result = result.guard(constraint.form(), constraint.range());
    }
    return new Scenario(result);
  }

  Scenario assume(String expression, StridedInterval range) {
    Expression parsed = parse(expression);
    return new Scenario(state.guard(parsed.form(), range.plus(-parsed.constant())));
  }

  /** Runs assignments as Java does: a result that may not fit wraps around. */
  Scenario run(String... assignments) {
    Scenario result = this;
    for (String assignment : assignments) {
      result = result.assign(assignment.charAt(0), assignment.substring(4));
    }
    return result;
  }

  private Scenario assign(char target, String expression) {
    Expression value = parse(expression);
    boolean ideal = state.forget(x -> true).bounds(LinearForm.of(0)).isAll();
    StridedInterval slip = ideal || INT.includes(values(expression)) ? StridedInterval.ZERO : WRAP;
    return new Scenario(state.assign(target - 'a', value.form(), slip.plus(value.constant())));
  }

  Scenario forget(String names) {
    return new Scenario(state.forget(x -> names.indexOf('a' + x) >= 0));
  }

  Scenario track(String form) {
    return new Scenario(state.track(parse(form).form()));
  }

  Scenario or(Scenario other) {
    return new Scenario(state.join(other.state));
  }

  /** The invariant at the head of a loop: two joins, widening until it settles, one narrowing. */
  Scenario loop(UnaryOperator<Scenario> body) {
    Scenario head = or(body.apply(or(body.apply(this))));
    for (Scenario next = body.apply(head);
        !head.state.includes(next.state);
        next = body.apply(head)) {
      head = new Scenario(head.state.widen(next.state, new long[] {0}));
    }
    return or(body.apply(head));
  }

  StridedInterval values(String expression) {
    Expression parsed = parse(expression);
    return state.bounds(parsed.form()).plus(parsed.constant());
  }

  void proves(String... comparisons) {
    assertThat(state.isBottom()).as("unreachable").isFalse();
    for (String comparison : comparisons) {
      assertThat(knows(comparison)).as("%s in %s", comparison, state).isTrue();
    }
  }

  boolean knows(String comparison) {
    Constraint goal = constraint(comparison);
    return goal.range().includes(state.bounds(goal.form()));
  }

  private static Constraint constraint(String comparison) {
    Matcher sides = COMPARISON.matcher(comparison);
    assertThat(sides.matches()).as(comparison).isTrue();
    Expression left = parse(sides.group(1));
    Expression right = parse(sides.group(3));
    long gap = right.constant() - left.constant();
    return new Constraint(
        left.form().minus(right.form()),
        switch (sides.group(2)) {
          case "<" -> StridedInterval.atMost(gap - 1);
          case "<=" -> StridedInterval.atMost(gap);
          case ">" -> StridedInterval.atLeast(gap + 1);
          case ">=" -> StridedInterval.atLeast(gap);
          default -> StridedInterval.of(gap);
        });
  }

  private static Expression parse(String text) {
    LinearForm form = LinearForm.ZERO;
    long constant = 0;
    for (Matcher term = TERM.matcher(text.replace(" ", "")); term.find(); ) {
      long factor = Long.parseLong(term.group(1) + (term.group(2).isEmpty() ? 1 : term.group(2)));
      if (term.group(3).isEmpty()) {
        constant += factor;
      } else {
        form = form.plus(factor, LinearForm.of(term.group(3).charAt(0) - 'a'));
      }
    }
    return new Expression(form, constant);
  }
}
