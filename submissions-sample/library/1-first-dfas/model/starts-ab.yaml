start: nothing
accept: [yes]
transitions:
  nothing: {a: saw-a, b: no}
  saw-a:   {a: no, b: yes}
  yes:     {a: yes, b: yes}
  no:      {a: no, b: no}
