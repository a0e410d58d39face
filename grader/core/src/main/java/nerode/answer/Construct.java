package nerode.answer;

/** An automaton or a regex, read over an alphabet. */
public sealed interface Construct permits Machine, Formula {}
