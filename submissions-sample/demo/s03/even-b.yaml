start: even
accept: [even]
transitions:
  even: {a: even, b: odd}
  odd: {a: odd, b: even}
