id: caulking-and-fullering
title: Caulking and fullering
topic: rivets
tags:
  - written
origin: 17553 1(d)
text: >-
  Explain caulking and fullering (purpose, tools and results), and name a material for rivets.
steps:
  - id: answer
    kind: written
    ask: Answer
    marks: 4
    groups:
      processes: 3
    subjects:
      caulking: caulking
      fullering: fullering
    ideas:
      - id: tight
        idea: The processes make a riveted joint leakproof.
        marks: 1
        group: processes
        phrases:
          - leakproof
          - stop|stops leak|leakage
          - no escape steam|fluid|gas|water
      - id: caulking
        idea: Caulking burrs down the plate edge with a narrow blunt tool.
        marks: 1
        group: processes
        about: caulking
        phrases:
          - narrow|blunt|chisel|thin
          - burr
          - edge hammer|press|forced|struck|beat|close|driven
      - id: fullering
        idea: Fullering uses a tool as thick as the plate.
        marks: 1
        group: processes
        about: fullering
        phrases:
          - thick|width|wide same|as plate
          - wide|wider|broad|broader|thicker|full-thickness|whole-edge|entire-edge|whole-thickness
      - id: finish
        idea: Fullering leaves a cleaner finish with less damage.
        marks: 0.5
        group: processes
        about: fullering
        phrases:
          - smooth|better finish|edge|result|joint|job|surface
          - less|no damage|injury|harm|risk
      - id: material
        idea: 'Rivets are of tough ductile metal: mild steel, brass, copper or aluminium.'
        marks: 1
        phrases:
          - steel|brass|copper|aluminium|aluminum|wrought-iron|ms|monel
          - ductile
    model: >-
      Caulking makes a riveted joint leakproof by hammering the plate edge with a narrow blunt tool.
      Fullering uses a tool as thick as the plate, giving a cleaner finish with less damage. Rivets
      are of low carbon steel.
