package nerode.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import nerode.answer.Machine;
import nerode.automata.Budget;
import nerode.automata.Dfa;
import nerode.regex.Dialect;
import nerode.regex.Plus;
import nerode.regex.Regex;
import nerode.regex.RegexException;

/**
 * A class like real ones: 25 students and 26 problems, with references of 3 to 20 states. A third
 * of the answers are wrong, and half of those far off. Twelve problems ask for a DFA, six for an
 * NFA and eight for a regex.
 */
final class RealisticClass {
  private static final int STUDENTS = 25;
  private static final int DFAS = 12;
  private static final int NFAS = 6;
  private static final List<String> REGEXES =
      List.of(
          "(a|b)*abb",
          "a*b*a*",
          "(ab|ba)*",
          "b*(ab*ab*)*",
          "(a|b)*a(a|b)(a|b)(a|b)",
          "(a|ba|bba)*(ε|b|bb)",
          "(aa|bb|(ab|ba)(aa|bb)*(ab|ba))*",
          "(a|b)(a|b)(a|b)*aaaa*",
          "(a|b)*(aab|bba)(a|b)*",
          "(aaa)*|(aa)*b",
          "a(a|b)*b|b(a|b)*a",
          "(a|b)*a(a|b)(a|b)",
          "(abb|ab|ba)*a",
          "(a|b)(a|b)a(a|b)*bab");

  private final Random random;

  RealisticClass(long seed) {
    random = new Random(seed);
  }

  Path write(Path folder) throws IOException {
    StringBuilder yaml = new StringBuilder("alphabet: [a, b]\npartial_credit: true\nproblems:\n");
    for (int p = 0; p < DFAS + REGEXES.size(); p++) {
      Dfa dfa = Machines.random(random, p < DFAS ? 3 + p * 17 / (DFAS - 1) : 1);
      String regex = p < DFAS ? "" : REGEXES.get(p - DFAS);
      boolean nfa = p >= DFAS + REGEXES.size() - NFAS;
      if (p < DFAS) {
        Files.writeString(
            Files.createDirectories(folder).resolve("q" + p + ".jff"),
            Machines.jflap(Machine.of(dfa), random));
      }
      yaml.append(
          "  - {id: q"
              + p
              + ", points: 10, "
              + (p < DFAS
                  ? "reference: {file: q" + p + ".jff}"
                  : "answer: " + (nfa ? "nfa" : "regex") + ", reference: {regex: '" + regex + "'}")
              + "}\n");
      for (int s = 0; s < STUDENTS; s++) {
        // 0 is far off, 1 has a few slips, and the rest are right.
        int fate = (s + p) % 6;
        Path own = Files.createDirectories(folder.resolve("class/s" + s));
        if (p < DFAS || nfa) {
          Files.writeString(
              own.resolve("q" + p + ".jff"),
              Machines.jflap(nfa ? nfa(regex, fate) : dfa(dfa, fate), random));
        } else {
          Files.writeString(own.resolve("q" + p + ".txt"), regex(regex, fate));
        }
      }
    }
    Files.writeString(folder.resolve("hw.yaml"), yaml);
    return folder;
  }

  private Machine dfa(Dfa right, int fate) {
    Dfa answer =
        fate == 0
            ? Machines.random(
                random, Math.max(2, right.size() - random.nextInt(right.size() / 2 + 1)))
            : right;
    for (int slips = fate == 1 ? 1 + random.nextInt(6) : 0; slips > 0; slips--) {
      answer = Machines.slip(answer, random);
    }
    return Machine.of(answer);
  }

  private Machine nfa(String regex, int fate) {
    Machine machine = Machine.trimmed(language(fate == 0 ? farOff() : regex));
    Set<Machine.Edge> edges = new LinkedHashSet<>(machine.edges());
    for (int slips = fate < 2 ? 1 + random.nextInt(3) : 0; slips > 0; slips--) {
      edges.add(
          new Machine.Edge(
              random.nextInt(machine.size()),
              random.nextInt(3) - 1,
              random.nextInt(machine.size())));
    }
    return machine.withEdges(edges);
  }

  private String regex(String right, int fate) {
    StringBuilder text = new StringBuilder(fate == 0 ? farOff() : right);
    for (int slips = fate < 2 ? 1 + random.nextInt(2) : 0; slips > 0; ) {
      int at = random.nextInt(text.length());
      if (Character.isLetter(text.charAt(at))) {
        text.insert(at + 1, "ab*".charAt(random.nextInt(3)));
        slips--;
      }
    }
    return text.toString();
  }

  private String farOff() {
    return REGEXES.get(random.nextInt(REGEXES.size()));
  }

  private static Dfa language(String regex) {
    try {
      return Regex.parse(regex, new Dialect(Machines.AB, Plus.UNION)).language(Budget.standard());
    } catch (RegexException e) {
      throw new IllegalArgumentException(regex, e);
    }
  }
}
