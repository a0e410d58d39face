package nerode.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import ap.api.SimpleAPI;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import nerode.automata.Budget;
import nerode.automata.Word;
import nerode.text.UnreadableException;
import org.junit.jupiter.api.Test;

class PresburgerTest {
  private static final List<String> NAMES = List.of("x", "y", "z");

  /** One formula, in our notation and in SMT-LIB for Princess. */
  private record Both(String ours, String theirs) {}

  private static Both sum(Random random) {
    String constant = "" + random.nextInt(9);
    Both sum = new Both(constant, constant);
    for (String name : NAMES) {
      int k = 1 + random.nextInt(3);
      sum =
          random.nextBoolean()
              ? sum
              : new Both(
                  k + name + " + " + sum.ours, "(+ (* %d %s) %s)".formatted(k, name, sum.theirs));
    }
    return sum;
  }

  private static Both formula(Random random, int depth) {
    Both left = depth > 0 ? formula(random, depth - 1) : sum(random);
    Both right = depth > 0 ? formula(random, random.nextInt(depth)) : sum(random);
    String sign =
        depth > 0
            ? List.of("and", "or").get(random.nextInt(2))
            : List.of("<", "<=", "=", "divides").get(random.nextInt(4));
    int k = 2 + random.nextInt(3);
    Both plain =
        sign.equals("divides")
            ? new Both(
                "(" + k + " divides " + left.ours + ")",
                "(= (mod %s %d) 0)".formatted(left.theirs, k))
            : new Both(
                "(%s %s %s)".formatted(left.ours, sign, right.ours),
                "(%s %s %s)".formatted(sign, left.theirs, right.theirs));
    return random.nextInt(4) > 0
        ? plain
        : new Both("not " + plain.ours, "(not " + plain.theirs + ")");
  }

  @Test
  void relationsHoldTheTuplesThatEvaluationFinds() throws UnreadableException {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      String extra =
          List.of("min(x, 2y) < z", "abs(x - y) = z + 1", "max(x, y) mod 3 = z", "x >= 0")
              .get(round % 4);
      String text = formula(random, 2).ours + (round % 3 == 0 ? " or " : " and ") + extra;
      Condition condition = Notation.condition(text, Set.of());
      Relation relation = new Presburger(Budget.standard()).of(condition, Map.of());
      for (int tuple = 0; tuple < 512; tuple++) {
        Map<String, BigInteger> values =
            Map.of(
                "x",
                BigInteger.valueOf(tuple % 8),
                "y",
                BigInteger.valueOf(tuple / 8 % 8),
                "z",
                BigInteger.valueOf(tuple / 64));
        int[] columns = new int[3];
        for (int row = 0; row < relation.variables().size(); row++) {
          for (int bit = 0; bit < 3; bit++) {
            columns[bit] |= values.get(relation.variables().get(row)).testBit(bit) ? 1 << row : 0;
          }
        }
        assertThat(relation.dfa().accepts(Word.of(columns)))
            .as("%s at %s", text, values)
            .isEqualTo(condition.holds(values, Budget.standard()));
      }
    }
  }

  @Test
  void sentencesAreDecidedAsPrincessDecidesThem() throws UnreadableException {
    Random random = new Random(2);
    Set<Boolean> seen = new HashSet<>();
    SimpleAPI princess = SimpleAPI.spawn();
    for (int round = 0; round < 120; round++) {
      Both body = formula(random, 1 + round % 2);
      Budget budget = Budget.standard();
      Relation ours = new Presburger(budget).of(Notation.condition(body.ours, Set.of()), Map.of());
      String theirs = body.theirs;
      for (String name : NAMES) {
        boolean all = random.nextBoolean();
        ours = all ? ours.not().exists(name, budget).not() : ours.exists(name, budget);
        theirs =
            all
                ? "(forall ((%s Int)) (=> (>= %s 0) %s))".formatted(name, name, theirs)
                : "(exists ((%s Int)) (and (>= %s 0) %s))".formatted(name, name, theirs);
      }
      princess.push();
      princess.execSMTLIB(new StringReader("(assert " + theirs + ")"));
      assertThat(princess.checkSat(true).toString())
          .as(theirs)
          .isEqualTo(ours.isEmpty() ? "Unsat" : "Sat");
      princess.pop();
      seen.add(ours.isEmpty());
    }
    princess.shutDown();
    assertThat(seen).hasSize(2);
  }
}
