start: guess
accept: [done]
transitions:
  guess: {eps: [no-a, no-b, no-c]}
  no-a: {a: done, b: no-a, c: no-a}
  no-b: {a: no-b, b: done, c: no-b}
  no-c: {a: no-c, b: no-c, c: done}
