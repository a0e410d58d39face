package nerode.repair;

import java.util.List;

/** Edits to an automaton, and whether no fewer will do. */
record Found(List<Edit> edits, boolean minimal) {}
