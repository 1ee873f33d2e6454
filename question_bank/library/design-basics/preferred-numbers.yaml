id: preferred-numbers
title: Preferred numbers
topic: design-basics
tags:
  - written
origin: 18ME503 1(b)
text: >-
  What are preferred numbers, and why are they used?
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 1
    ideas:
      - id: series
        idea: They are a standard geometric series (R5, R10, R20, R40) for choosing product sizes.
        marks: 0.5
        phrases:
          - geometric|gp|renard
          - r5|r10|r20|r40|r80
          - standard|standardized series|numbers|values|sizes|dimensions
          - constant|fixed|common|same ratio|factor|multiple|percentage
      - id: few-sizes
        idea: They cover a range with few sizes, cutting variety.
        marks: 0.5
        phrases:
          - less variety|sizes|variation|inventory|stock|types|models|number-of
          - restrict|limited|cut variety|sizes|inventory
          - no unnecessary|many|random|arbitrary|odd sizes|variety|variation
          - cover range
          - interchangeable|interchangeability
          - standardization easy|helps|achieve|for
    model: >-
      They are standard sizes in a geometric series such as R10, which cover a range with few sizes.
