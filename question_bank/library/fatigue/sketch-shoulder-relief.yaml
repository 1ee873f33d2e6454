id: sketch-shoulder-relief
title: Easing the stress at a shoulder
topic: fatigue
tags: [concept, sketch]
text: |
  A stepped shaft has cracked at the sharp corner of a shoulder. Both diameters must stay as they are.
steps:
  - id: remedies
    kind: sketch
    ask: Sketch the sharp shoulder with its lines of force, and three ways to lower the stress there.
    marks: 4
    hints: Anything that makes the lines of force turn more gently helps, even taking metal away.
    rubric:
      - {id: crowding, text: Lines of force crowding at the sharp corner}
      - {id: fillet, text: A generous fillet}
      - {id: undercut, text: A fillet undercut into the face of the shoulder}
      - {id: groove, text: 'A relief groove in the larger diameter, just behind the shoulder'}
      - {id: taper, text: 'A tapered transition, or a spacer ring over a large fillet'}
    note: The undercut and the spacer ring still give a bearing a square face to sit against.
