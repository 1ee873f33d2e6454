id: riveted-joint-types
title: Types of riveted joint
topic: rivets
tags:
  - written
origin: 18ME503 6(a)
text: >-
  Describe the two main types of riveted joint and two ways of subdividing them.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    subjects:
      lap: lap
      butt: butt
    ideas:
      - id: lap
        idea: In a lap joint the plates overlap.
        marks: 1
        about: lap
        phrases:
          - overlap|over-lap
          - one|plate ... over|top|above ... other|another
      - id: butt
        idea: In a butt joint the plates meet in one plane under a cover plate.
        marks: 1
        about: butt
        phrases:
          - cover|strap
          - edge-to-edge|end-to-end|same-plane|one-plane|abut|in-line|aligned|alignment|touching
      - id: rows
        idea: Joints are single, double or triple riveted by number of rows.
        marks: 1
        phrases:
          - single|double|triple riveted|row
          - number|one|two|several rows|lines
      - id: pattern
        idea: Rows are in chain or zig-zag pattern.
        marks: 1
        phrases:
          - chain|zig-zag|staggered|diamond
      - id: straps
        idea: Butt joints have one strap or two.
        marks: 1
        phrases:
          - single|double|one|two strap|cover single|double|two|both
          - single-strap|double-strap|single-cover|double-cover|two-straps|two-cover
    model: >-
      In a lap joint the plates overlap. In a butt joint they meet edge to edge under a cover plate.
      Joints are single or double riveted by the number of rows, set in chain or zig-zag pattern.
