package nerode.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import nerode.Samples;
import nerode.answer.Machine;
import nerode.automata.Alphabet;
import nerode.automata.Dfa;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SceneTest {
  @Property(tries = 100, seed = "1")
  void arrowsRunFromRimToRimAndOppositeOnesPart(@ForAll long seed) {
    Random random = new Random(seed);
    Machine machine = Samples.partial(random, 2 + random.nextInt(14));
    Scene scene = new Scene(machine, new ColumnLayout().place(machine));
    for (Scene.Arrow arrow : scene.arrows.values()) {
      if (arrow.from() != arrow.to()) {
        assertThat(scene.states.get(arrow.from()).ellipticDistance(arrow.curve.from(), 0))
            .isBetween(0.99, 1.1);
        assertThat(scene.states.get(arrow.to()).ellipticDistance(arrow.curve.to(), 0))
            .isBetween(0.99, 1.1);
        Scene.Arrow opposite = scene.arrows.get(arrow.to() * machine.size() + arrow.from());
        assertThat(opposite == null || opposite.curve.at(0.5).distance(arrow.curve.at(0.5)) > 15)
            .isTrue();
      }
      assertThat(scene.bounds().overlap(arrow.labelBox)).isPositive();
    }
  }

  @Test
  void anArrowGoesAroundTheStatesInItsWayAndRangesAreMerged() {
    Alphabet digits = Alphabet.of("0", "1", "2", "3", "4", "5");
    Machine chain =
        Machine.of(Dfa.of(digits, 5, 0, (q, a) -> a < 5 ? (q + 1) % 5 : q, q -> q == 4));
    Scene scene = new Scene(chain, new ColumnLayout().place(chain));
    Scene.Arrow back = scene.arrows.get(4 * 5);
    assertThat(back.label).isEqualTo("0–4");
    for (int q = 1; q < 4; q++) {
      for (int i = 0; i <= 100; i++) {
        assertThat(scene.states.get(q).ellipticDistance(back.curve.at(i / 100.0), 0))
            .isGreaterThan(1.1);
      }
    }
  }

  @Test
  void textCannotBecomeMarkup() {
    assertThat(new Markup().leaf("p", "<b>&\u001b", "title", "\"><script>").finish())
        .isEqualTo("<p title=\"&quot;&gt;&lt;script&gt;\">&lt;b&gt;&amp;\uFFFD</p>\n");
  }
}
