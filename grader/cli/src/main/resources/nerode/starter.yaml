# An assignment for Nerode. Check it with: nerode validate THIS-FILE
# It holds the solutions. Give students what `nerode pack` makes of it.

title: Homework 1             # also picks the column of the LMS gradebook
alphabet: [a, b]

# A problem may set any of these for itself, and its alphabet too.
feedback: hint                # verdict, counterexample, hint or solution
partial_credit: false         # or true, or {max: 0.5}
missing_transitions: reject   # a missing arrow leads to a dead state; or: error
# regex_plus: union           # + means "or"; or: repeat. Unset, students may mean either.

problems:
  - id: q1                    # students name their file after it, as in q1.jff
    prompt: Strings with an even number of b's.
    points: 10
    answer: dfa               # or nfa, regex, minimal-dfa, index, classes, ...
    reference: {count: {of: b, mod: 2, equals: 0}}
    accepts: ["", bb, abab]   # shown to students, and checked against the reference
    rejects: [b, ab]
    max_states: 4

  - id: q2
    prompt: Strings that start with a and do not contain bb.
    points: 10
    answer: regex
    reference:
      intersection:
        - starts_with: a
        - complement: {contains: bb}
    mistakes:                 # wrong languages that you expect, each with its message
      - language: {complement: {contains: bb}}
        message: The string must also start with a.

  - id: q3
    prompt: Turn this regular expression into an NFA.
    points: 5
    answer: nfa
    given: {regex: "(ab|b)*a"}   # with no reference, this is also the language
