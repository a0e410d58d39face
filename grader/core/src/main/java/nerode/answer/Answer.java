package nerode.answer;

/** An automaton or a regex as its author wrote it, before any alphabet gives it meaning. */
public sealed interface Answer permits Drawing, Expression {}
