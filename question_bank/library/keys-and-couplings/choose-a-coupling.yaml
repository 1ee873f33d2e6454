id: choose-a-coupling
title: Choosing a coupling
topic: keys-and-couplings
tags: [concept]
text: |
  A coupling is chosen for how well its two shafts line up, and for what the drive must put up with.
steps:
  - id: duties
    kind: matching
    ask: Match each duty with the coupling that suits it best.
    marks: 4
    hints: Ask what each coupling lets one shaft do relative to the other.
    pairs:
      - {text: 'Shafts exactly in line, to act as one', match: Rigid flange coupling}
      - {text: Parallel shafts with a small offset, match: Oldham coupling}
      - {text: Shafts that meet at 20°, match: Hooke's joint}
      - {text: A motor and pump whose shocks need cushioning, match: Bushed-pin coupling}
    distractors: [Friction clutch]
  - id: rigid
    kind: multichoice
    ask: Which of these couplings are rigid?
    marks: 2
    hints: A rigid coupling has no part that slides, swivels or squashes.
    options:
      - {text: Muff, right: true}
      - {text: Split muff (clamp), right: true}
      - {text: Protected flange, right: true}
      - {text: Bushed-pin, say: The bushed-pin coupling's rubber bushes give.}
      - {text: Oldham, say: The Oldham coupling's middle disc slides.}
      - {text: Gear, say: A gear coupling's crowned teeth let its hubs tilt.}
