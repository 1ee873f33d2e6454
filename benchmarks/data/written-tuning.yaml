# Model-written answers with model-labelled marks.
- question: design-types
  answer: Static and dynamic.
  marks: 0
  style: confuses terms
- question: design-types
  answer: Two type of desine is adoptive desine and new desine.
  marks: 1
  style: second language
- question: design-types
  answer: emperical design which is base on past experiance
  marks: 0.5
  style: second language
- question: design-types
  answer: Machine design means making machines for the use of people.
  marks: 0
  style: off-topic
- question: design-types
  answer: CAD
  marks: 0.5
  style: partial
- question: preferred-numbers
  answer: Standard series such as R5 and R10, used to increase the number of sizes as much as possible.
  marks: 0.5
  style: reversed or negated
- question: preferred-numbers
  answer: Numbers stamped on a part to identify it in assembly.
  marks: 0
  style: confuses terms
- question: preferred-numbers
  answer: R5, R10, R20, R40 series
  marks: 0.5
  style: partial
- question: preferred-numbers
  answer: Numbers in geometrical progresion from which size of product is select.
  marks: 0.5
  style: second language
- question: preferred-numbers
  answer: Basic series of standard sizes given by Renard.
  marks: 0.5
  style: partial
- question: factor-of-safety-definition
  answer: It is the ratio of stress to strain.
  marks: 0
  style: confuses terms
- question: factor-of-safety-definition
  answer: The ratio of the maximum stress a material can take to the design stress is called factor of safety.
  marks: 1
  style: textbook
- question: factor-of-safety-definition
  answer: Wearing helmet and gloves in the workshop.
  marks: 0
  style: off-topic
- question: factor-of-safety-definition
  answer: FOS = ultimate stress / working stress
  marks: 1
  style: formulas
- question: factor-of-safety-definition
  answer: Factor of safety = working stress / failure stress
  marks: 0
  style: reversed or negated
- question: endurance-limit-factors
  answer: Surface finish.
  marks: 0.5
  style: partial
- question: endurance-limit-factors
  answer: relaibility factor
  marks: 0.5
  style: second language
- question: endurance-limit-factors
  answer: "- notches\n- corrosion"
  marks: 1
  style: terse list
- question: endurance-limit-factors
  answer: size factor, surface finish factor
  marks: 1
  style: terse list
- question: endurance-limit-factors
  answer: Size of specimen and its cost
  marks: 0.5
  style: partial
- question: bolt-uniform-strength-brief
  answer: Bolts are temporary fasteners with a hexagonal head.
  marks: 0
  style: off-topic
- question: bolt-uniform-strength-brief
  answer: Bolt having the same stress at every cross section.
  marks: 0.5
  style: partial
- question: bolt-uniform-strength-brief
  answer: The plain part is thinned until it is stressed just as much as the threaded part.
  marks: 1
  style: paraphrase
- question: bolt-uniform-strength-brief
  answer: Bolt in which hole is drill in shank so stress is same in shank and thred.
  marks: 1
  style: second language
- question: bolt-uniform-strength-brief
  answer: A bolt whose strength is uniform.
  marks: 0
  style: vague
- question: rivet-failure-modes
  answer: Rivets can shear off.
  marks: 0.5
  style: partial
- question: rivet-failure-modes
  answer: A riveted joint may fail by tearing of the plate at an edge or tearing of the plate across a row of rivets.
  marks: 1
  style: textbook
- question: rivet-failure-modes
  answer: Plate is teared between two hole.
  marks: 0.5
  style: second language
- question: rivet-failure-modes
  answer: By rusting or by the plate tearing.
  marks: 0.5
  style: partial
- question: rivet-failure-modes
  answer: Due to heavy load and bad workmanship.
  marks: 0
  style: vague
- question: transverse-and-parallel-welds
  answer: For the same leg and length the transverse one carries more load.
  marks: 1
  style: paraphrase
- question: transverse-and-parallel-welds
  answer: In parallel weld the load is act along the weld. Other one is diffrent.
  marks: 0.5
  style: second language
- question: transverse-and-parallel-welds
  answer: In a transverse fillet weld the load is normal to the weld length, whereas in a parallel fillet weld it acts 
    along the length.
  marks: 1
  style: textbook
- question: transverse-and-parallel-welds
  answer: 'Transverse: P = 0.707 h l sigma_t (tension); parallel: P = 0.707 h l tau (shear)'
  marks: 1
  style: formulas
- question: transverse-and-parallel-welds
  answer: Transverse weld is at right angles to the applied force.
  marks: 0.5
  style: partial
- question: shaft-definition
  answer: Keys are of sunk and saddle type.
  marks: 0
  style: off-topic
- question: shaft-definition
  answer: It is used for power transmission.
  marks: 0.5
  style: partial
- question: shaft-definition
  answer: A fixed rod that only supports wheels and carries no torque.
  marks: 0
  style: confuses terms
- question: shaft-definition
  answer: A spinning bar that carries torque from the motor to gears or pulleys.
  marks: 1
  style: paraphrase
- question: shaft-definition
  answer: it is rotary member on that pully is mounted
  marks: 0.5
  style: second language
- question: feather-key
  answer: parallel key fixed in hub; used in clutches
  marks: 1
  style: terse list
- question: feather-key
  answer: A very light key shaped like a feather.
  marks: 0
  style: vague
- question: feather-key
  answer: Tapered key with a head for easy removal.
  marks: 0
  style: confuses terms
- question: feather-key
  answer: Sometimes we want to shift gears so the hub must move lengthwise, and the feather key lets it do that as it 
    stays held in the shaft.
  marks: 1
  style: rambling
- question: feather-key
  answer: this key is fasten with shaft by screws
  marks: 0.5
  style: second language
- question: coupling-types
  answer: Flexible type and the type which allows misalignment.
  marks: 0.5
  style: repeats one point
- question: coupling-types
  answer: Single plate and multi plate.
  marks: 0
  style: confuses terms
- question: coupling-types
  answer: Rigid coupling for perfectly aligned shafts and flexible coupling for shafts with lateral or angular 
    misalignment.
  marks: 1
  style: textbook
- question: coupling-types
  answer: Rigid, which permits misalignment, and flexible, which does not.
  marks: 0.5
  style: reversed or negated
- question: coupling-types
  answer: Those that lock the shafts solidly in line and those that can give a little when the shafts are out of line.
  marks: 1
  style: paraphrase
- question: material-classes
  answer: Solid, liquid and gas.
  marks: 0
  style: vague
- question: material-classes
  answer: 'First split: metallic things like steel against things like glass or nylon which are not metal. The metallic ones
    are either iron based (cast iron) or based on something else (bronze). Steel itself comes in low, medium and high carbon
    grades.'
  marks: 4
  style: paraphrase
- question: material-classes
  answer: Ferrous - cast iron, steel. Non-ferrous - copper, tin.
  marks: 2
  style: partial
- question: material-classes
  answer: Engineering materials are divided into metals and their alloys (iron, copper) and non-metals (glass, plastic).
    Metals are further divided into ferrous, having iron as chief constituent, e.g. cast iron, and non-ferrous, e.g. 
    aluminium and zinc.
  marks: 4
  style: textbook
- question: material-classes
  answer: metals ex. steel, aluminium. nonmetals ex. ceramic. composits ex. carbon fibre
  marks: 3
  style: second language
- question: design-procedure
  answer: stress force design material factor failure machine drawing element
  marks: 1
  style: keyword heap
- question: design-procedure
  answer: Casting, forging, machining, heat treatment, painting, packing.
  marks: 0
  style: off-topic
- question: design-procedure
  answer: Design is a very important job. The engineer should first understand why the part is needed and talk to the 
    customer. After a lot of thinking he gives the final drawings to production and the company gets profit.
  marks: 2
  style: rambling
- question: design-procedure
  answer: "Need\nSynthesis of mechanism\nForce analysis\nMaterial selection\nSize of elements\nModification\nDetailed drawing"
  marks: 6
  style: terse list
- question: design-procedure
  answer: first know purpose of part, then find forces acting, than chose matrial, find mode of failur, calculate the 
    dimention, do changes for easy manufacturing and last prepair drawing
  marks: 6
  style: second language
- question: failure-theories-stated
  answer: Saint Venant says a part gives way once its biggest strain gets to the strain at which a tensile specimen 
    yields. Haigh says it gives way once all the strain energy stored per unit volume gets to what the specimen holds at
    yield.
  marks: 4
  style: paraphrase
- question: failure-theories-stated
  answer: Maximum shear stress theory says failure depends on the energy of shape change. Distortion energy theory says 
    failure depends on the largest shear stress.
  marks: 1
  style: confuses terms
- question: failure-theories-stated
  answer: 'Rankine theory: failure when sigma1 reaches ultimate strength, for brittle materials. Another one is von Mises
    theory.'
  marks: 2.5
  style: partial
- question: failure-theories-stated
  answer: Failure may happen because of corrosion, wear and poor maintenance.
  marks: 0
  style: off-topic
- question: failure-theories-stated
  answer: 'Maximum principal stress theory: failure when sigma_1 = Syt. Maximum shear stress theory: failure when tau_max
    = 0.5 Syt.'
  marks: 4
  style: formulas
- question: reducing-stress-concentration
  answer: Stress concentration is localisation of high stress. Kt = max stress / nominal stress.
  marks: 0
  style: off-topic
- question: reducing-stress-concentration
  answer: Gradual change in cross section, undercut at the shoulder, shot peening.
  marks: 3
  style: partial
- question: reducing-stress-concentration
  answer: 1.fillet 2.more number of notch 3.shank dia reduce to core dia 4.painting
  marks: 3
  style: second language
- question: reducing-stress-concentration
  answer: Reduce the load and use a higher factor of safety.
  marks: 0
  style: vague
- question: reducing-stress-concentration
  answer: Never leave an inside corner sharp, round it. Let the diameter change slowly. Put little holes either side of 
    the big one so the flow lines bend gently. On bolts thin the shank to the root size.
  marks: 4
  style: paraphrase
- question: eccentric-bolt-procedure
  answer: Share the load equally among the bolts as shear. The bracket tries to tip about its bottom edge, so take 
    moments to get the pull in the top bolts. Merge the two with principal stress theory, and divide by the safe stress 
    to get the root area and so the size.
  marks: 4
  style: paraphrase
- question: eccentric-bolt-procedure
  answer: Primary shear on each bolt, then tension from the tilting moment, then equivalent load.
  marks: 3
  style: partial
- question: eccentric-bolt-procedure
  answer: Find direct shear = P/n and then find the bolt diameter from permissible stress.
  marks: 2
  style: partial
- question: eccentric-bolt-procedure
  answer: Drill the wall, put the bracket, insert the bolts and tighten with a spanner.
  marks: 0
  style: off-topic
- question: eccentric-bolt-procedure
  answer: Calculate the primary shear load on each bolt. Calculate the secondary tensile load on the bolts at greatest 
    distance from the tilting edge. Obtain the equivalent tensile load. Determine the core diameter and select the bolt 
    from tables.
  marks: 4
  style: textbook
- question: riveted-joint-types
  answer: "Lap - plates overlapped\nButt - end to end with strap\nSingle / double / triple riveted\nChain / zigzag"
  marks: 4
  style: terse list
- question: riveted-joint-types
  answer: Snap head, pan head, countersunk head and flat head.
  marks: 0
  style: confuses terms
- question: riveted-joint-types
  answer: In lap joints the plates lie over each other, in butt joints they are joined by a cover strap.
  marks: 2
  style: partial
- question: riveted-joint-types
  answer: Lap joint and butt joint.
  marks: 1
  style: partial
- question: riveted-joint-types
  answer: You can lay one sheet over the other (lap) or put them edge to edge and bridge them with another strip (butt).
    There may be one or several lines of rivets, and these can be opposite each other or staggered.
  marks: 4
  style: paraphrase
- question: welding-advantages
  answer: no need of hole so plate not become week. it is look good.
  marks: 2
  style: second language
- question: welding-advantages
  answer: Welded joints have higher efficiency. Additions and alterations are easy. Members are not weakened by holes. 
    The process takes less time than riveting.
  marks: 4
  style: textbook
- question: welding-advantages
  answer: Welded joints are heavier and costlier than riveted ones, but they are fluid tight and look neat.
  marks: 2
  style: reversed or negated
- question: welding-advantages
  answer: Nowadays everybody welds because it saves money, and the job is over sooner. My uncle's shop makes tanks and 
    they never leak. Also if the customer wants a change later it is simple to add a piece.
  marks: 4
  style: rambling
- question: welding-advantages
  answer: Riveted joints are lighter, stronger and cheaper than welded joints.
  marks: 0
  style: reversed or negated
- question: design-considerations
  answer: Machine design is of three types, adaptive, development and new.
  marks: 0
  style: off-topic
- question: design-considerations
  answer: What forces it must stand, what it will be made of, whether our shop can actually make it, and whether it 
    could hurt the operator.
  marks: 4
  style: paraphrase
- question: design-considerations
  answer: It should be cheap, low cost, economical to build and within the budget.
  marks: 1
  style: repeats one point
- question: design-considerations
  answer: Material and cost should be considered.
  marks: 2
  style: partial
- question: design-considerations
  answer: The designer should consider the kinematics of the machine, form and size of parts, frictional resistance and 
    lubrication, and use of standard parts.
  marks: 4
  style: textbook
- question: keyway-effect
  answer: A keyway is a groove machined in the shaft or hub to receive the key. It reduces the load carrying capacity of
    the shaft because of stress concentration at the corners and loss of cross-sectional area.
  marks: 4
  style: textbook
- question: keyway-effect
  answer: it is cut in hub and shaft to put key. strenth of shaft decrese because cross section is less.
  marks: 3
  style: second language
- question: keyway-effect
  answer: Slot for the key in a shaft. Shaft becomes weaker. e = 1 - 0.2(w/d) - 1.1(h/d). Usually strength is taken 75% 
    of solid shaft.
  marks: 4
  style: formulas
- question: keyway-effect
  answer: A groove milled in the shaft to hold the key.
  marks: 1
  style: partial
- question: keyway-effect
  answer: It's the channel the key sits in. Cutting it takes metal away and leaves sharp corners where stress piles up, 
    so the shaft can carry less torque.
  marks: 4
  style: paraphrase
- question: welding-pros-and-cons
  answer: 'Advantages: no skill is needed and there is no distortion. It is also light and leakproof.'
  marks: 2
  style: reversed or negated
- question: welding-pros-and-cons
  answer: Disadvantages are warping and difficulty in checking the weld for defects.
  marks: 2
  style: partial
- question: welding-pros-and-cons
  answer: advantage is time saving. disadvantage is joint become brittle.
  marks: 2
  style: second language
- question: welding-pros-and-cons
  answer: Welding is joining of two metals by heat with or without filler.
  marks: 0
  style: off-topic
- question: welding-pros-and-cons
  answer: On the plus side it looks neater and you needn't drill the plates. On the minus side the heat warps the job 
    and you can't undo it without cutting.
  marks: 4
  style: paraphrase
- question: caulking-and-fullering
  answer: Calking is for leak proof joint, narow blunt tool is hit on edge. Fulering tool is same thick as plate, less 
    damage. Rivet material aluminium, brass.
  marks: 4
  style: second language
- question: caulking-and-fullering
  answer: They are done to loosen the joint so steam can come out. Rivets are of brittle cast iron.
  marks: 0
  style: reversed or negated
- question: caulking-and-fullering
  answer: They make the joint leak proof. Rivets are of mild steel.
  marks: 2
  style: partial
- question: caulking-and-fullering
  answer: Both are used to prevent leakage in pressure vessels.
  marks: 1
  style: partial
- question: caulking-and-fullering
  answer: Both stop boiler seams leaking. For caulking you knock the lip of the plate down with a thin blunt chisel. For
    fullering the tool covers the whole edge thickness so it harms the plate less. Soft steel is used for the rivets.
  marks: 4
  style: paraphrase
- question: bolt-uniform-strength
  answer: Stress is highest in the threads, so the shank diameter is increased. This lowers the energy it can absorb.
  marks: 1
  style: reversed or negated
- question: bolt-uniform-strength
  answer: It has equal stress throughout its length.
  marks: 1
  style: partial
- question: bolt-uniform-strength
  answer: All the bolts in the joint have the same strength and same size.
  marks: 0
  style: vague
- question: bolt-uniform-strength
  answer: Two method, shank dia is reduse to core dia or hole is drill along axis. Then stress is equal in shank and 
    thred and bolt take more shock load.
  marks: 4
  style: second language
- question: bolt-uniform-strength
  answer: The shank is machined to the minor diameter, so it resists shock better.
  marks: 2
  style: partial
- question: pipe-stresses
  answer: Circumferential stress pd/2t and longitudinal stress pd/4t.
  marks: 1
  style: confuses terms
- question: pipe-stresses
  answer: tangental stress which is max on inner radius and tensile, and second is redial stress
  marks: 3
  style: second language
- question: pipe-stresses
  answer: Hoop stress is tensil and maximum at inner surface. Radial stress is compresive, p at inside and zero at out 
    side.
  marks: 4
  style: second language
- question: pipe-stresses
  answer: 'Lame: hoop stress = A + B/r^2, radial stress = A - B/r^2, with A = p ri^2/(ro^2 - ri^2) and B = A ro^2'
  marks: 4
  style: formulas
- question: pipe-stresses
  answer: Circumferential stress, which is tensile and peaks at the inner radius.
  marks: 2
  style: partial
- question: truss-assumptions
  answer: all member is pin joined, self wieght is not consider, load act on joint only, frame is satisfy n=2j-3
  marks: 4
  style: second language
- question: truss-assumptions
  answer: A truss is used in roofs and bridges and is made of angles.
  marks: 0
  style: off-topic
- question: truss-assumptions
  answer: Members are straight two-force members, they do not deform, and loading is only at the joints.
  marks: 3
  style: partial
- question: truss-assumptions
  answer: Plane sections remain plane and the beam bends in a circular arc.
  marks: 0
  style: confuses terms
- question: truss-assumptions
  answer: Frame is perfact. Member are hinge at end. Own weight neglect. Truss is of steel.
  marks: 3
  style: second language
- question: flange-coupling-procedure
  answer: "Hub: D = 2d, L = 1.5d; check T = pi/16 tau D^3 (1 - k^4), k = d/D.\nKey: w = d/4, t = d/6; check T = l w tau d/2
    and T = l t/2 sigma_c d/2.\nFlange: tf = 0.5d; check T = pi D^2/2 tf tau.\nBolts: D1 = 3d, T = n pi/4 d1^2 tau D1/2 gives
    d1; crushing T = n d1 tf sigma_c D1/2."
  marks: 8
  style: formulas
- question: flange-coupling-procedure
  answer: Check the hub in torsion as a hollow shaft, the key in shear and crushing, the flange in shear at the hub, and
    the bolts in crushing.
  marks: 4
  style: partial
- question: flange-coupling-procedure
  answer: Hub D = 2d, L = 1.5d. Key w = d/4, t = d/6. Flange tf = d/2.
  marks: 3
  style: partial
- question: flange-coupling-procedure
  answer: Take the given data, apply the formula and see if the design is safe.
  marks: 0
  style: vague
- question: flange-coupling-procedure
  answer: shaft dia by torsion equation. hub dia=2d, length=1.5d. key check for shear and crushing. flange thick = 0.5d.
    bolt size from shear stress at bolt circle.
  marks: 5
  style: second language
- question: circumferential-joint-procedure
  answer: Thickness from hoop stress and efficiency. d = 6 sqrt t. Then select two cover straps of 0.625t as it is a 
    butt joint.
  marks: 2
  style: confuses terms
- question: circumferential-joint-procedure
  answer: thickness, rivet diameter, number of rivets, pitch, rows, margin
  marks: 3
  style: terse list
- question: circumferential-joint-procedure
  answer: find thikness of shell by pD/2ση +1. dia of rivet 6 root t. total load on end is pi/4 D2 p. no of rivet = load
    / shear strenth of one rivet. pich from efficency (p-d)/p. no of rows = total / rivet in one row. distance between 
    row. margine 1.5d
  marks: 8
  style: second language
- question: circumferential-joint-procedure
  answer: "1) t = pD/(2 sigma_t eta) + 1\n2) d = 6 sqrt t\n3) n * pi/4 d^2 tau = pi/4 D^2 p, gives n\n4) eta_c = (p1 - d)/p1
    gives pitch\n5) rows = n / rivets per row\n6) back pitch = 0.33 p1 + 0.67 d\n7) m = 1.5 d"
  marks: 8
  style: formulas
- question: circumferential-joint-procedure
  answer: d = 6√t. Shear resistance n(π/4)d²τ is equated with the total load (π/4)D²p to get n. Number of rows = n 
    divided by rivets in each row. Edge distance 1.5d.
  marks: 5
  style: partial
- question: method-of-joints
  answer: Calculate support reactions. Pick a joint with two unknowns. Draw the FBD. Use the equilibrium equations to 
    find forces. Move to the next joint.
  marks: 5
  style: partial
- question: method-of-joints
  answer: find angle of member. find suport reaction. take joint which have only two unknown. draw free body digram. 
    asume pull force. joint is in equilibrum. apply ΣFx=0 ΣFy=0. same do for all joint. make table.
  marks: 8
  style: second language
- question: method-of-joints
  answer: Determine the inclination of all members. Calculate the reactions. Select a joint having not more than two 
    unknowns and draw its FBD, taking the forces as tensile. As the truss is in equilibrium so is the joint. Apply sum H
    = 0 and sum V = 0 to get the forces. Proceed to the next joint until all are done and tabulate the results.
  marks: 8
  style: textbook
- question: method-of-joints
  answer: Use geometry for the slopes of the bars, and moments for what the supports push with. Begin at a pin where 
    only two bars are unknown, and sketch it alone with all its forces, drawn pulling away. That pin is at rest, so 
    balance the forces across and up. Go on pin by pin and list the answers at the end.
  marks: 8
  style: paraphrase
- question: method-of-joints
  answer: In this method we go joint by joint till the whole truss is finished, it is long but easy, and the main idea 
    is that every joint has to be in equilibrium.
  marks: 2
  style: rambling
- question: factor-of-safety-selection
  answer: FOS = working stress / maximum stress. Depends on reliability of test results and mode of failure.
  marks: 2
  style: reversed or negated
- question: factor-of-safety-selection
  answer: FOS is maximum stress divide by working stress. it depend on simplifing assumtions and localise stresses
  marks: 4
  style: second language
- question: factor-of-safety-selection
  answer: Safety is first in industry, so guards must be fitted on machines.
  marks: 0
  style: off-topic
- question: factor-of-safety-selection
  answer: 'FS = yield stress / design stress. Factors: material properties, type of loading.'
  marks: 4
  style: formulas
- question: factor-of-safety-selection
  answer: Factor of safety is the ratio of ultimate stress to permissible stress. Its selection depends on the 
    reliability of the applied load and the extent of loss of life if failure occurs.
  marks: 4
  style: textbook
- question: stress-concentration-causes
  answer: Causes are notches and blow holes.
  marks: 2
  style: partial
- question: stress-concentration-causes
  answer: It is localisation of high stress due to irregularitys in part. cause - poor surface finsh, point load
  marks: 4
  style: second language
- question: stress-concentration-causes
  answer: "Local peak of stress at a discontinuity.\nCauses: internal cracks; contact between gear teeth"
  marks: 4
  style: terse list
- question: stress-concentration-causes
  answer: It can be reduced using good design practice.
  marks: 0
  style: off-topic
- question: stress-concentration-causes
  answer: 'Sharp local increase of stress near a discontinuity. Causes: holes, notches, keyways.'
  marks: 3
  style: repeats one point
- question: perfect-frame
  answer: A frame with more members than required, n > 2j - 3. Method of joints, method of sections.
  marks: 2
  style: confuses terms
- question: perfect-frame
  answer: Just enough members to be stable; m = 2j-3; joints method, graphical method
  marks: 4
  style: terse list
- question: perfect-frame
  answer: The frame is the body of a machine on which parts are mounted.
  marks: 0
  style: off-topic
- question: perfect-frame
  answer: it have minimum member for keep the shape, like triangle. n=2j-3
  marks: 2
  style: second language
- question: perfect-frame
  answer: Perfect frame obeys n = 2j - 3. It is solved by the methods of sections and joints.
  marks: 3
  style: partial
- question: coupling-near-bearing
  answer: Couplings produce unbalanced forces owing to shaft misalignment. When the bearing is close, the overhang is 
    small, so the deflection is reduced and the amplitude of vibration is low.
  marks: 4
  style: textbook
- question: coupling-near-bearing
  answer: shaft remain in alignment and wear is less, also bending is minimum
  marks: 2
  style: second language
- question: coupling-near-bearing
  answer: Coupling give unbalance force. If bearing is near then over hang is less, shaft not bend and vibrasion is 
    reduce.
  marks: 4
  style: second language
- question: coupling-near-bearing
  answer: So that the overhang is short and the shaft deflects less.
  marks: 2
  style: partial
- question: coupling-near-bearing
  answer: To reduce vibrations.
  marks: 1
  style: partial
- question: bolt-tightening-stresses
  answer: Tensile stress and crushing stress.
  marks: 2
  style: partial
- question: bolt-tightening-stresses
  answer: Tensile stress due to stretching of the bolt, torsional shear stress due to frictional resistance of threads, 
    shear stress across threads, and bending stress if the surfaces under the head are not parallel.
  marks: 4
  style: textbook
- question: bolt-tightening-stresses
  answer: 1 tensil stress 2 tortional stress 3 crusing stress on thred 4 bending stress
  marks: 4
  style: second language
- question: bolt-tightening-stresses
  answer: Initial tension Pi = 2840 d; torsion tau = 16T/(pi dc^3); thread shear = P/(pi dc b n)
  marks: 3
  style: formulas
- question: bolt-tightening-stresses
  answer: The shank is shortened, so there is no tension in it. There is twisting stress from friction.
  marks: 1
  style: reversed or negated
