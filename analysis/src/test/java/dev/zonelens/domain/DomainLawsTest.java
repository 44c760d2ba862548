package dev.zonelens.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;

import dev.zonelens.basis.IntegerBasis;
import dev.zonelens.basis.Numbers;
import dev.zonelens.basis.RationalCongruence;
import dev.zonelens.basis.RationalInterval;
import dev.zonelens.basis.StridedInterval;
import dev.zonelens.domain.RandomProgram.Scale;
import dev.zonelens.linear.LinearForm;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every domain owes the engine, on random programs against their concrete semantics. */
class DomainLawsTest {
  private static final List<RandomProgram> PROGRAMS =
      IntStream.range(0, Integer.getInteger("zonelens.programs", 200))
          .mapToObj(seed -> new RandomProgram(seed, seed % 2 == 0 ? Scale.SMALL : Scale.EXTREME))
          .toList();

  static Stream<Named<Domain>> domains() {
    return Stream.of(
        named("constant", Domains.constant()),
        named("interval", Domains.interval()),
        named("congruence", Domains.congruence()),
        named("interval-congruence", Domains.intervalCongruence()),
        named("equality", Domains.equality()),
        named("zone", Domains.zone()),
        named("zone-congruence", Domains.zoneCongruence()),
        named("generic product", Domains.weaklyRelational(IntegerBasis.INTERVAL_CONGRUENCE)),
        named("rational zone", Domains.weaklyRelational(RationalInterval.BASIS)),
        named("rational zone-congruence", Domains.weaklyRelational(RationalCongruence.BASIS)),
        named("parity", Domains.weaklyRelational(new Parity())),
        named("product", Domains.product()),
        named("product with sums", Domains.productWithSums()));
  }

  @ParameterizedTest
  @MethodSource("domains")
  void everyAnswerHoldsOfEveryReachableValuation(Domain domain) {
    for (RandomProgram program : PROGRAMS) {
      List<AbstractState> states = program.runIn(domain);
      for (int position = 0; position < states.size(); position++) {
        assertHolds(states.get(position), program, position);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("domains")
  void aStateHoldsTheValuationsOfThoseThatItIncludes(Domain domain) {
    for (RandomProgram program : PROGRAMS) {
      List<AbstractState> states = program.runIn(domain);
      for (int position = 1; position < states.size(); position++) {
        AbstractState outer = states.get(position);
        int inner = program.steps.get(position).second();
        if (outer.includes(states.get(inner))) {
          assertHolds(outer, program, inner);
        }
      }
    }
  }

  /** The engine stops when the head includes what the body gives, so widening must get there. */
  @ParameterizedTest
  @MethodSource("domains")
  void wideningEnds(Domain domain) {
    for (RandomProgram program : PROGRAMS) {
      List<AbstractState> states = program.runIn(domain);
      for (int start = 4; start + 6 < states.size(); start += 5) {
        AbstractState head = states.get(start);
        boolean settled = false;
        for (int round = 0; round < 60 && !settled; round++) {
          AbstractState next = head;
          for (RandomProgram.Step step : program.steps.subList(start + 1, start + 6)) {
            next = step.action().apply(next, head);
          }
          settled = head.includes(next);
          head = head.widen(next, RandomProgram.THRESHOLDS);
        }
        assertThat(settled).as("from %d of %s", start, PROGRAMS.indexOf(program)).isTrue();
      }
    }
  }

  private static void assertHolds(AbstractState state, RandomProgram program, int position) {
    List<Constraint> claims = new ArrayList<>(state.constraints(x -> true));
    for (LinearForm form : program.queries) {
      StridedInterval bounds = state.bounds(form);
      claims.add(new Constraint(form, bounds));
    }
    for (List<Long> point : program.steps.get(position).result().points()) {
      for (Constraint claim : claims) {
        assertTrue(
            Numbers.holds(claim.range(), Valuations.evaluate(claim.form(), point)),
            () -> claim + " fails for " + point + " after\n" + program.listing(position));
      }
    }
  }
}
