id: reducing-stress-concentration
title: Reducing stress concentration
topic: fatigue
tags:
  - written
origin: 18ME503 4(a)
text: >-
  Give four ways of reducing stress concentration.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    list: true
    ideas:
      - id: fillet
        idea: Round corners with a generous fillet radius.
        marks: 1
        phrases:
          - fillet|radius|radii|rounded|chamfer
          - no abrupt corner|edge
      - id: gradual
        idea: Change the section gradually, as with a taper.
        marks: 1
        phrases:
          - taper
          - gradual change|transition|section|step|diameter|reduce|vary
          - smooth transition|change|flow
      - id: notches
        idea: Add further notches beside a single notch.
        marks: 1
        phrases:
          - extra|additional|multiple|several|add|further|smaller|series|many|two notch
          - additional|multiple|several|extra grooves
      - id: holes
        idea: Drill relief holes near the discontinuity.
        marks: 1
        phrases:
          - hole
            relief|additional|extra|little|small|near|add|beside|side|smaller|around|next|multiple|end|tip
          - drill holes
      - id: undercut
        idea: Cut an undercut or relief groove, or remove unneeded material.
        marks: 1
        phrases:
          - undercut|under-cut
          - relief|relieving groove|notch
          - remove material|metal
      - id: shank
        idea: Reduce a threaded part's shank to the core diameter.
        marks: 1
        phrases:
          - shank less|core|turn|undercut
          - bolt uniform strength
      - id: finish
        idea: Smooth or peen the surface.
        marks: 1
        phrases:
          - polish|peen|grind|burnish|cold-rolling
          - smooth|more|fine surface|finish
          - remove|no scratches|marks
      - id: place
        idea: Put discontinuities where the stress is low.
        marks: 1
        phrases:
          - place|put|locate|keep|position|move low-stress|less-stress|away|lightly
          - stress-is-low
    model: >-
      Use generous fillets at shoulders, add smaller notches beside a notch, drill relief holes and
      undercut the shoulder.
