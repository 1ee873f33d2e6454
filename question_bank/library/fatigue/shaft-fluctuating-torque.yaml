id: shaft-fluctuating-torque
title: Shaft under a fluctuating torque
topic: fatigue
origin: 18ME503 4(b)
given:
  S_ut: {label: Ultimate tensile strength, paper: 500 MPa, from: 440 MPa, to: 700 MPa, by: 20 MPa}
  S_yt: {label: Yield strength in tension, paper: 300 MPa, from: 260 MPa, to: 500 MPa, by: 20 MPa}
  T_max: {label: Greatest torque, paper: 400 N*m, from: 300 N*m, to: 900 N*m, by: 50 N*m}
  T_min: {label: Least torque, paper: -100 N*m, from: -250 N*m, to: -50 N*m, by: 25 N*m}
  n: {label: Factor of safety, paper: 2, one_of: [1.5, 1.8, 2, 2.5]}
  k_load: {label: Load factor for torsion, paper: 0.577}
  k_size: {label: Size factor, paper: 0.85}
  k_surface: {label: Surface factor, paper: 0.8, one_of: [0.75, 0.78, 0.8, 0.82]}
  k_rel: {label: Reliability factor, paper: 0.897, one_of: [0.814, 0.868, 0.897]}
require:
  - 0.55 < S_yt/S_ut < 0.75
  - d < 50 mm   # beyond it the size factor would be lower
text: |
  The torque on a solid steel shaft swings between {{ T_min }} and {{ T_max }}. The steel has
  $S_{ut} = {{ S_ut }}$ and $S_{yt} = {{ S_yt }}$, and there is no stress concentration.

  Take a test specimen's endurance limit as half of $S_{ut}$, and correct it by factors of
  {{ k_load }} for torsion, {{ k_size }} for size, {{ k_surface }} for the surface and {{ k_rel }} for
  reliability. The yield strength in shear is $0.577\,S_{yt}$. Find the diameter that gives an infinite
  life with a factor of safety of {{ n }}, by Soderberg's criterion.
figure:
  alt: A round shaft is twisted by a torque that swings between {{ T_min }} and {{ T_max }}.
  layout: column
  let: {mid: (T_max + T_min)/2, swing: (T_max - T_min)/2}
  views:
    - size: [220, 50]
      parts:
        - {part: rectangle, from: [0, -0.5], to: [8, 0.5]}
        - {part: line, points: [[0, 0], [8, 0]], style: centre}
        - {part: moment, at: [0.8, 0], axis: left, label: $T$, radius: 30}
        - {part: moment, at: [7.2, 0], axis: right, label: $T$, radius: 30}
        - {part: note, at: [4, 0.5], angle: 60, length: 22, label: Ø$d$}
    - parts:
        - part: plot
          size: [250, 110]
          x: {label: time, ticks: false}
          y: {label: $T$, unit: N*m, ticks: false}
          curves:
            - points: [[0, mid], [1, T_max], [3, T_min], [5, T_max], [7, T_min], [8, mid]]
          points:
            - {at: [5, T_max], label: "{{ T_max in N*m }}", angle: up}
            - {at: [3, T_min], label: "{{ T_min in N*m }}", angle: down}
steps:
  - id: T_m
    ask: Mean torque
    formula: (T_max + T_min)/2
    unit: N*mm
    signed: true
    hints: Average the two extremes, keeping their signs.
    mistakes:
      - {id: sign-dropped, formula: (T_max - T_min)/2, say: "The torque reverses, so the least torque enters the average with its minus sign."}
  - id: T_a
    ask: Torque amplitude
    formula: (T_max - T_min)/2
    unit: N*mm
    hints: The amplitude is half of the range.
    mistakes:
      - {id: range-as-amplitude, formula: T_max - T_min, say: That is the whole range; the amplitude is half of it.}
      - {id: sign-dropped, formula: (T_max + T_min)/2, say: Subtracting a negative torque adds to the range.}
  - id: S_es
    ask: Corrected endurance limit in shear
    formula: k_load*k_size*k_surface*k_rel*0.5*S_ut
    unit: MPa
    hints: Multiply the specimen's endurance limit by all four factors.
    mistakes:
      - {id: no-load-factor, formula: k_size*k_surface*k_rel*0.5*S_ut, say: That is the limit in bending; torsion needs the load factor too.}
      - {id: ultimate-not-halved, formula: k_load*k_size*k_surface*k_rel*S_ut, say: "The factors apply to the specimen's endurance limit, which is half of the ultimate strength."}
  - id: S_ys
    ask: Yield strength in shear
    formula: 0.577*S_yt
    unit: MPa
    hints: By the distortion energy theory it is 0.577 of the yield strength in tension.
    mistakes:
      - {id: ultimate-for-yield, formula: 0.577*S_ut, say: "Soderberg's line ends at the yield strength, not the ultimate."}
  - id: d
    ask: Diameter needed
    formula: cbrt(16*n/pi*(abs(T_m)/S_ys + T_a/S_es))
    unit: mm
    marks: 2
    hints:
      - 'Each torque gives a shear stress $16T/(\pi d^3)$.'
      - 'Put both into $\tau_m/S_{ys} + \tau_a/S_{es} = 1/n$.'
    note: 'This is $\tau_m/S_{ys} + \tau_a/S_{es} = 1/n$ with $\tau = 16T/(\pi d^3)$, solved for $d$.'
    mistakes:
      - {id: no-safety-factor, formula: cbrt(16/pi*(abs(T_m)/S_ys + T_a/S_es)), say: The factor of safety has been left out.}
      - {id: strengths-swapped, formula: cbrt(16*n/pi*(abs(T_m)/S_es + T_a/S_ys)), say: "The amplitude goes with the endurance limit, and the mean with the yield strength."}
    diagram:
      alt: Soderberg's line joins {{ S_es }} of amplitude to {{ S_ys }} of mean stress. The working point lies inside it.
      parts:
        - part: fatigue-diagram
          criteria: [soderberg]
          shear: true
          mean: 16*abs(T_m)/(pi*d^3)
          alternating: 16*T_a/(pi*d^3)
          endurance: S_es
          yield_strength: S_ys
          label: "{{ n = }}"
