id: perfect-frame
title: Perfect frame
topic: trusses
tags:
  - written
origin: 17553 6(c)
text: >-
  What is a perfect frame? Give its condition and name two methods of analysing it.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    groups:
      methods: 2
    ideas:
      - id: enough
        idea: It has just enough members to keep its shape under load.
        marks: 1
        phrases:
          - just|exactly|minimum|only enough|sufficient|number|required|needed
          - enough|sufficient members
          - keep|retain|maintain|hold shape
          - no change|distort|deform|collapse shape|load
          - neither deficient redundant
      - id: condition
        idea: It satisfies n = 2j - 3.
        marks: 1
        phrases:
          - 2j-3|2n-3
          - m+3 2j
          - n+3 2j
          - twice joints minus|less three|3
      - id: joints
        idea: The method of joints analyses it.
        marks: 1
        group: methods
        phrases:
          - method-of-joints|joint-method|joint-by-joint|joint-resolution
          - joints sections|graphical
          - method|analysed|solved joints
      - id: sections
        idea: The method of sections analyses it.
        marks: 1
        group: methods
        phrases:
          - sections|ritter|method-of-moments
      - id: graphical
        idea: The graphical method analyses it.
        marks: 1
        group: methods
        phrases:
          - graphical|maxwell|bow|cremona|force-diagram
    model: >-
      It has just enough members to keep its shape under load: n = 2j - 3. It is analysed by the method
      of joints or the method of sections.
