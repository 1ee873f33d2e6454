id: pipe-stresses
title: Stresses in a thick pipe
topic: pressure-vessels
tags:
  - written
origin: 17553 1(f)
text: >-
  Name the two main stresses in a thick pipe under internal pressure, and give the equation or the distribution
  of each.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    subjects:
      hoop: hoop|tangential|circumferential
      radial: radial
    ideas:
      - id: hoop
        idea: There is a tangential (hoop) stress.
        marks: 1
        phrases:
          - hoop|tangential|circumferential
      - id: hoop-law
        idea: 'It is p ri^2/(ro^2 - ri^2) (1 + ro^2/x^2): tensile, greatest at the bore.'
        marks: 1
        about: hoop
        phrases:
          - maximum inner|inside|bore|internal|ri
          - 1+ro|1+r|+b/|+b
          - decrease|falls|drops outer|outside|external|outwards
          - tension
      - id: radial
        idea: There is a radial stress.
        marks: 1
        phrases:
          - radial
      - id: radial-law
        idea: 'It is p ri^2/(ro^2 - ri^2) (1 - ro^2/x^2): compressive, p at the bore and zero outside.'
        marks: 1
        about: radial
        phrases:
          - zero|0|vanishes|nil outer|outside|external
          - 1-ro|1-r|-b/|b/r2-|b/x2-
          - compression
          - p|pressure equal|= inner|inside|bore|internal|ri
      - id: lame
        idea: Lame's equations give the stresses.
        marks: 0.5
        phrases:
          - lame|lames|lami
    model: >-
      By Lame's equations the hoop stress is p ri^2/(ro^2 - ri^2) (1 + ro^2/x^2), tensile and greatest
      at the bore. The radial stress is p ri^2/(ro^2 - ri^2) (1 - ro^2/x^2), compressive and zero outside.
