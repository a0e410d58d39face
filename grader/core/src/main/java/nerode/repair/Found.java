package nerode.repair;

import java.util.List;

/**
 * Edits to an automaton.
 *
 * @param minimal whether no fewer will do
 * @param mayBeSlip whether the search stopped before it had tried all small repairs
 */
record Found(List<Edit> edits, boolean minimal, boolean mayBeSlip) {}
