package nerode.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import nerode.answer.Given;
import nerode.automata.Budget;
import nerode.format.Answers;
import nerode.regex.Plus;
import nerode.text.Decoder;
import nerode.text.UnreadableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JflapTest extends Sandbox {
  private static final String STATES =
      """
      <state id="0" name="p"><initial/></state>
      <state id="7" name="q"><final/></state>
      """;

  private static String jff(String states, String... labels) {
    return "<?xml version=\"1.0\"?><structure>&#13;\n<type>fa</type><automaton>\n"
        + states
        + Arrays.stream(labels)
            .map(
                label ->
                    "<transition><from>0</from><to>7</to><read>" + label + "</read></transition>\n")
            .collect(joining())
        + "</automaton></structure>";
  }

  private String check(String keys, String regex, Object answer) throws IOException {
    return nerode(
            "check",
            write(
                "hw.yaml",
                "alphabet: [a, b]\nproblems: [{id: q, reference: {regex: '"
                    + regex
                    + "'}, "
                    + keys
                    + "}]"),
            write("q.jff", answer))
        .out();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          answer: nfa           # ''    # ε     # q: correct    # exactly
          answer: nfa           # λ     # ε     # q: correct    # read as an empty move
          answer: nfa           # ab    # ab    # q: correct    # read as one word
          answer: dfa           # ab    # ab    # q: wrong-form # reads the word "ab"
          answer: dfa           # ab    # a|b   # q: incorrect  # If labels like "ab" were lists, as in "a,b", the language would be right
          alphabet: [ab, c]     # ab    # ab    # q: correct    # exactly
          answer: dfa           # a,b   # a|b   # q: correct    # read as a list
          answer: dfa           # b,    # b     # q: correct    # read as a list
          alphabet: [a, ","]    # ,     # ,     # q: correct    # exactly
          answer: dfa           # 'a '  # a     # q: correct    # The space in the label
          alphabet: [0, 1, 2]   # [0-1] # 0|1   # q: correct    # exactly
          alphabet: [0, 1, 2]   # 1..2  # 1|2   # q: correct    # exactly
          answer: nfa           # a*b   # a*b   # q: wrong-form # from p to q has the regex "a*b"
          """)
  void labels(String keys, String label, String regex, String verdict, String told)
      throws IOException {
    assertThat(check(keys, regex, jff(STATES, label))).contains(verdict, told);
  }

  @Test
  void statesAndLayouts() throws IOException {
    assertThat(
            check(
                "",
                "a",
                jff(STATES, "a").replaceAll("</?automaton>", "").getBytes(StandardCharsets.UTF_16)))
        .contains("q: correct");
    assertThat(check("", "b", jff(STATES.replace("\"q\"", "\"p\""), "a")))
        .contains("p -a-> p (2)", "Several states are named p");
    assertThat(check("", "∅", jff(STATES.replace("<final/>", ""), "a")))
        .contains("q: correct", "No state is marked as accepting");
    assertThat(check("", "a|ε", jff(STATES.replace("<final/>", "<final/><initial/>"), "a")))
        .contains("q: wrong-form", "was run from all of them");
    assertThat(check("", "a", jff(STATES.replace("7", "8"), "a")))
        .contains("(line 5): an arrow refers to the state \"7\"");
    assertThat(check("", "a", jff(STATES, "a").replace("<read>", "<pop>Z</pop><read>")))
        .contains("<pop> is no part of a finite automaton");
    assertThat(check("", "a", jff(STATES, "a").replace(">fa<", ">turing<")))
        .contains("holds a Turing machine");
  }

  @Test
  void regexesAlwaysMeanUnion() throws IOException {
    String file = "<structure><type>re</type><expression>(a+!) b|ε</expression></structure>";
    assertThat(check("answer: regex, regex_plus: repeat", "a?b|ε", file))
        .contains("q: correct", "\"|\" was read as union");
  }

  @Test
  void version8() throws IOException {
    String p = "<name>p</name><id>0</id>";
    String file =
        "<structure type=\"editor_panel\"><structure type=\"transition_graph\"><structure"
            + " type=\"fsa\"><structure"
            + " type=\"input_alph\"><symbol>.</symbol><symbol>0</symbol><symbol>2</symbol><symbol>x</symbol></structure>"
            + Stream.of("state_set", "start_state", "final_states")
                .map(
                    type -> "<structure type=\"" + type + "\"><state>" + p + "</state></structure>")
                .collect(joining())
            + "<structure type=\"transition_set\"><fsa_trans><input>0..2</input><from>"
            + p
            + "</from><to>"
            + p
            + "</to></fsa_trans></structure></structure>"
            + "<state_point_map><state_point><state>0</state><point><x>84.0</x><y>136.0</y></point></state_point></state_point_map></structure></structure>";
    assertThat(nerode("info", write("q.jflap", file), "--json").ok().json().toString())
        .isEqualTo(
            "{\"kind\":\"dfa\",\"alphabet\":[\"0\",\"1\",\"2\",\"x\"],\"states\":1,\"minimal_states\":2,\"notes\":[]}");
    assertThat(nerode("convert", dir.resolve("q.jflap"), "--to", "jff").out())
        .contains("<x>84.0</x><y>136.0</y>");
  }

  @Test
  void aFileCutOffAnywhereIsUnreadableAndAMutatedOneNeverBreaksTheReader() {
    String whole = jff(STATES, "a", "b");
    Answers answers = new Answers(new Stax());
    for (int length = 1; length < whole.length(); length++) {
      String cut = whole.substring(0, length);
      assertThatThrownBy(() -> answers.read(cut, null)).isInstanceOf(UnreadableException.class);
    }
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 2000; round++) {
      byte[] bytes = whole.getBytes(UTF_8);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      try {
        assertThat(
                Given.of(
                        answers.read(Decoder.decode(bytes), null),
                        null,
                        Plus.REPEAT,
                        "",
                        Budget.standard())
                    .nfa()
                    .size())
            .isPositive();
      } catch (UnreadableException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 1999);
  }

  @Test
  void damagedXmlHasItsLineAndNothingMayFollowTheRoot() throws IOException {
    assertThat(check("", "a", jff(STATES, "a", "&b")))
        .contains("(line 6): the XML is damaged here");
    assertThat(check("", "a", jff(STATES, "&x;"))).contains("(line 5): the XML is damaged here");
    assertThat(check("", "a", jff(STATES, "a") + "<structure></structure>"))
        .contains("q: unreadable");
    assertThat(
            check(
                "",
                "ab",
                jff(STATES, "&#97;<!-- --><![CDATA[b]]>").replace("<type>", "<!-- x --><type>")))
        .contains("reads the word \"ab\"");
  }
}
