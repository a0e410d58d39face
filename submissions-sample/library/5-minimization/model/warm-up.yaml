start: p
accept: [qr]
transitions:
  p:  {a: qr, b: p}
  qr: {a: qr, b: p}
