# Model-written answers with model-labelled marks.
- question: design-types
  answer: 1. Adaptive design 2. Development design
  marks: 1
  style: terse list
- question: design-types
  answer: a) development design b) machine drawing
  marks: 0.5
  style: partial
- question: design-types
  answer: New design, and design of a totally new machine.
  marks: 0.5
  style: repeats one point
- question: design-types
  answer: Industrial design and good design
  marks: 0.5
  style: partial
- question: design-types
  answer: rational, empirical
  marks: 1
  style: terse list
- question: design-types
  answer: Depending on the method used, designs are classed as optimum design, system design and element design.
  marks: 1
  style: textbook
- question: design-types
  answer: One is where you just tweak a product that already exists (adaptive), the other is inventing from scratch (new
    design).
  marks: 1
  style: paraphrase
- question: preferred-numbers
  answer: A fixed ladder of sizes, each a constant multiple of the last, so a factory need not make too many different 
    models.
  marks: 1
  style: paraphrase
- question: preferred-numbers
  answer: It is standerd serie like R10, R20 use for reduce the varity of product.
  marks: 1
  style: second language
- question: preferred-numbers
  answer: They help to keep the number of different sizes small.
  marks: 0.5
  style: partial
- question: preferred-numbers
  answer: The numbers which the designer likes most.
  marks: 0
  style: vague
- question: preferred-numbers
  answer: When a company makes motors it cannot make every power, so it picks from the Renard series and that way only a
    few ratings serve all customers.
  marks: 1
  style: rambling
- question: preferred-numbers
  answer: GP with ratio 10^(1/5), 10^(1/10) etc. Used to limit the number of sizes stocked.
  marks: 1
  style: formulas
- question: preferred-numbers
  answer: Preferred numbers are standardised values in geometric progression (R5, R10, R20) so that the full range is 
    met with a minimum number of sizes.
  marks: 1
  style: textbook
- question: factor-of-safety-definition
  answer: Extra strength kept in a component so that it survives accidental overload.
  marks: 0.5
  style: partial
- question: factor-of-safety-definition
  answer: We never know the exact loads in real life so we make the part somewhat stronger than needed, this margin is 
    the factor of safety.
  marks: 0.5
  style: rambling
- question: factor-of-safety-definition
  answer: How many times bigger the breaking load is than the load the part really carries.
  marks: 1
  style: paraphrase
- question: factor-of-safety-definition
  answer: it is ratio of yeild stress to permisible stress
  marks: 1
  style: second language
- question: factor-of-safety-definition
  answer: It is give for reserve strenth of part, always more then 1.
  marks: 0.5
  style: second language
- question: factor-of-safety-definition
  answer: n = Syt/sigma_allowable for ductile, Sut/sigma_allowable for brittle
  marks: 1
  style: formulas
- question: factor-of-safety-definition
  answer: Failure load divided by safe load.
  marks: 1
  style: terse list
- question: endurance-limit-factors
  answer: Endurance limit is the stress a material can bear for infinite cycles.
  marks: 0
  style: off-topic
- question: endurance-limit-factors
  answer: The endurance limit is modified by the load factor, reliability factor and temperature factor.
  marks: 1
  style: textbook
- question: endurance-limit-factors
  answer: How rough the outside is and how big the part is.
  marks: 1
  style: paraphrase
- question: endurance-limit-factors
  answer: stress concentraton and temprature is effect on it
  marks: 1
  style: second language
- question: endurance-limit-factors
  answer: It depends on the kind of loading but it does not depend on size.
  marks: 0.5
  style: reversed or negated
- question: endurance-limit-factors
  answer: Roughness of the surface and polishing of the surface.
  marks: 0.5
  style: repeats one point
- question: endurance-limit-factors
  answer: Factor of safety and service factor.
  marks: 0
  style: confuses terms
- question: bolt-uniform-strength-brief
  answer: shank dia is reduse upto root dia
  marks: 0.5
  style: second language
- question: bolt-uniform-strength-brief
  answer: The shank is made much thicker than the threads so that the bolt takes impact better.
  marks: 0.5
  style: reversed or negated
- question: bolt-uniform-strength-brief
  answer: Equal stress all along; better for impact loads
  marks: 1
  style: terse list
- question: bolt-uniform-strength-brief
  answer: A_shank = A_core, so sigma is equal everywhere and resilience goes up.
  marks: 1
  style: formulas
- question: bolt-uniform-strength-brief
  answer: Bolt made of the same material as the nut.
  marks: 0
  style: confuses terms
- question: bolt-uniform-strength-brief
  answer: It is a bolt which can take more shock.
  marks: 0.5
  style: partial
- question: bolt-uniform-strength-brief
  answer: A bolt whose shank is turned down to the core diameter of the thread to raise its shock absorbing capacity.
  marks: 1
  style: textbook
- question: rivet-failure-modes
  answer: Single shear of the rivet and double shear of the rivet.
  marks: 0.5
  style: repeats one point
- question: rivet-failure-modes
  answer: crushing and melting
  marks: 0.5
  style: partial
- question: rivet-failure-modes
  answer: Shearing of rivet, crushing of rivet
  marks: 1
  style: terse list
- question: rivet-failure-modes
  answer: By lap riveting or by butt riveting.
  marks: 0
  style: confuses terms
- question: rivet-failure-modes
  answer: 1) bearing failure 2) margin failure
  marks: 1
  style: terse list
- question: rivet-failure-modes
  answer: tearing of plat and sharing of rivit
  marks: 1
  style: second language
- question: rivet-failure-modes
  answer: The rivet gets sliced in two, or the sheet rips along the line of holes.
  marks: 1
  style: paraphrase
- question: transverse-and-parallel-welds
  answer: Parallel fillet welds fail in shear.
  marks: 0.5
  style: partial
- question: transverse-and-parallel-welds
  answer: Parallel is under tension while transverse is under shear.
  marks: 0
  style: reversed or negated
- question: transverse-and-parallel-welds
  answer: Transverse - tensile stress. Parallel - shear stress.
  marks: 1
  style: terse list
- question: transverse-and-parallel-welds
  answer: transvers weld is 90 degre to force but paralel weld is same direction of force
  marks: 1
  style: second language
- question: transverse-and-parallel-welds
  answer: One runs across the pull (transverse), the other runs in line with the pull (parallel).
  marks: 1
  style: paraphrase
- question: transverse-and-parallel-welds
  answer: Transverse weld is along the load and parallel weld is perpendicular to the load.
  marks: 0
  style: reversed or negated
- question: transverse-and-parallel-welds
  answer: fillet throat leg load weld
  marks: 0
  style: keyword heap
- question: shaft-definition
  answer: A shaft is a rotating element, usually circular, used for transmitting power and motion.
  marks: 1
  style: textbook
- question: shaft-definition
  answer: Shaft is rotateing part wich transfer the power.
  marks: 1
  style: second language
- question: shaft-definition
  answer: Revolving member, transmits torque
  marks: 1
  style: terse list
- question: shaft-definition
  answer: It is a long part made of mild steel.
  marks: 0
  style: vague
- question: shaft-definition
  answer: A round rod which rotates in bearings.
  marks: 0.5
  style: partial
- question: shaft-definition
  answer: In every machine like a car or a lathe the engine power has to reach somewhere else and the round thing that 
    turns and takes it there is the shaft.
  marks: 1
  style: rambling
- question: shaft-definition
  answer: A stationary member that transmits power.
  marks: 0.5
  style: reversed or negated
- question: feather-key
  answer: It is a parallel key fixed to the shaft which prevents any axial movement of the hub.
  marks: 0.5
  style: reversed or negated
- question: feather-key
  answer: A key attached to one member of a pair which permits relative axial movement of the other.
  marks: 1
  style: textbook
- question: feather-key
  answer: A semicircular key that sits in a curved recess.
  marks: 0
  style: confuses terms
- question: feather-key
  answer: A key that allows axial motion.
  marks: 0.5
  style: partial
- question: feather-key
  answer: Fether key is allow hub to slid on shaft, use in gear box shifting.
  marks: 1
  style: second language
- question: feather-key
  answer: Key used in clutches.
  marks: 0.5
  style: partial
- question: feather-key
  answer: It is screwed to the shaft and the gear can slide along it while still turning with it.
  marks: 1
  style: paraphrase
- question: coupling-types
  answer: A coupling joins two shafts.
  marks: 0
  style: off-topic
- question: coupling-types
  answer: Rigid coupling and muff coupling
  marks: 0.5
  style: partial
- question: coupling-types
  answer: 1 rigit cupling 2 flexibel cupling
  marks: 1
  style: second language
- question: coupling-types
  answer: ridgid coupling and loose coupling
  marks: 0.5
  style: second language
- question: coupling-types
  answer: a) Flexible (bush pin, Oldham) b) Rigid (muff, flange)
  marks: 1
  style: terse list
- question: coupling-types
  answer: Flexible coupling
  marks: 0.5
  style: partial
- question: coupling-types
  answer: Rigid and flexible
  marks: 1
  style: terse list
- question: material-classes
  answer: "Metals: ferrous (steel, CI), non ferrous (brass, Al)\nNon metals: rubber, wood\nComposites: GFRP"
  marks: 4
  style: terse list
- question: material-classes
  answer: Strength, hardness, ductility and toughness are the properties of materials.
  marks: 0
  style: off-topic
- question: material-classes
  answer: Metals (steel) and non metals (glass). Ferrous metals contain no iron, for example copper, and non ferrous are
    mostly iron, for example steel.
  marks: 2
  style: reversed or negated
- question: material-classes
  answer: There are so many materials in industry. Most are metals such as steel, and among them the ones mainly of iron
    like cast iron are called ferrous. Also we use plastics and rubber that are non metallic, they are cheap.
  marks: 3
  style: rambling
- question: material-classes
  answer: Materials is two type metal and non metal. Non metal eg plastic, rubber. Ferous metal have iron eg steel. Non 
    ferous not have iron eg coper.
  marks: 4
  style: second language
- question: material-classes
  answer: Metals like iron and non-metals like rubber.
  marks: 2
  style: partial
- question: material-classes
  answer: Low carbon steel, mild steel, medium carbon steel and high carbon steel.
  marks: 1
  style: repeats one point
- question: design-procedure
  answer: 1. Specify the function of the element. 2. Determine the forces by free body diagram. 3. Select a suitable 
    material. 4. Decide the failure criterion. 5. Determine the geometric dimensions. 6. Modify for assembly and 
    manufacture. 7. Make the working drawing.
  marks: 6
  style: textbook
- question: design-procedure
  answer: Analyse the forces, see whether it will fail by yielding or fracture, get the dimensions, and then adjust them
    to suit assembly.
  marks: 4
  style: partial
- question: design-procedure
  answer: Find the loads, choose the material and calculate the size.
  marks: 3
  style: partial
- question: design-procedure
  answer: Function is decide. Load is calculate. Material is select. Diameter and length is find by permissible stress. 
    Drawing is make.
  marks: 5
  style: second language
- question: design-procedure
  answer: 1 Define the problem 2 Select material 3 Find dimensions 4 Drawing 5 Sell the product
  marks: 4
  style: partial
- question: design-procedure
  answer: Start by asking what the part has to do. Work out what loads it will see and pick what to make it from. Think 
    about how it could break, then size it so stresses stay safe. Finally draw it with tolerances for the shop.
  marks: 6
  style: paraphrase
- question: design-procedure
  answer: Select the material. Check the material is available. Check material cost. Check material properties.
  marks: 1
  style: repeats one point
- question: failure-theories-stated
  answer: According to maximum shear stress theory the component fails if the largest shear stress in it becomes half of
    the tensile yield strength.
  marks: 2
  style: partial
- question: failure-theories-stated
  answer: 1. Maximum principal stress theory 2. Maximum shear stress theory
  marks: 1
  style: terse list
- question: failure-theories-stated
  answer: Max normal stress theory - part is fail when bigest principle stress reach the yeild strength. Distorsion 
    energy theory - part is fail when distorsion energy per volume become same as in tension test at yeilding.
  marks: 4
  style: second language
- question: failure-theories-stated
  answer: Soderberg line and Goodman line are used for fluctuating loads.
  marks: 0
  style: confuses terms
- question: failure-theories-stated
  answer: 'Principal stress theory: the part is safe only when the largest principal stress exceeds the yield strength. Tresca
    theory: failure starts when max shear stress reaches that of the tensile specimen at yield.'
  marks: 2.5
  style: reversed or negated
- question: failure-theories-stated
  answer: "Rankine's theory: failure occurs when the maximum principal stress equals the limiting strength in simple tension.
    Guest's theory: failure occurs when the maximum shear stress equals the shear stress at yield point in a tension test."
  marks: 4
  style: textbook
- question: failure-theories-stated
  answer: 'Tresca: yields when (s1 - s3)/2 = Syt/2. Von Mises: yields when sqrt(s1^2 + s2^2 - s1*s2) = Syt.'
  marks: 4
  style: formulas
- question: reducing-stress-concentration
  answer: By giving fillets and by drilling extra holes.
  marks: 2
  style: partial
- question: reducing-stress-concentration
  answer: Make the corners as sharp as possible and change the section suddenly. Keep a smooth surface finish.
  marks: 1
  style: reversed or negated
- question: reducing-stress-concentration
  answer: "- fillets\n- taper instead of step\n- relief groove\n- polish surface"
  marks: 4
  style: terse list
- question: reducing-stress-concentration
  answer: It is reduced by providing fillet radius at the shoulder, by using multiple notches, by drilling additional 
    holes and by undercutting.
  marks: 4
  style: textbook
- question: reducing-stress-concentration
  answer: Use fillets. Round the corners. Increase the radius. Avoid sharp corners.
  marks: 1
  style: repeats one point
- question: reducing-stress-concentration
  answer: give radious at sharp corner, make extra notchs near main notch, remove the unwanted material, dril small 
    holes near keyway
  marks: 4
  style: second language
- question: reducing-stress-concentration
  answer: We cannot remove it fully but we can try. I think if holes are really needed they should be kept away from the
    highly stressed zone, and also the steps of the shaft can be rounded off, and use good quality oil.
  marks: 2
  style: rambling
- question: eccentric-bolt-procedure
  answer: Ws = W/n. Wt = W e L2 / (2(L1^2 + L2^2)). Wte = 0.5[Wt + sqrt(Wt^2 + 4Ws^2)]. Then Wte = pi/4 dc^2 sigma_t 
    gives dc.
  marks: 4
  style: formulas
- question: eccentric-bolt-procedure
  answer: Primary shear P/n. Secondary shear by twisting about the CG. Add by parallelogram law. Get dc from the 
    allowable shear stress.
  marks: 2
  style: confuses terms
- question: eccentric-bolt-procedure
  answer: Get direct shear P/n. The bolt nearest the tilting edge has the greatest tension, so use that. Find the 
    equivalent load. Calculate core diameter from allowable stress.
  marks: 3
  style: reversed or negated
- question: eccentric-bolt-procedure
  answer: Tensile force in upper bolt is calculate by moment about edge. Then dc is find from stress and d = dc/0.8
  marks: 2
  style: second language
- question: eccentric-bolt-procedure
  answer: Eccentric load is a load not passing through the centre. Use the data book.
  marks: 0
  style: vague
- question: eccentric-bolt-procedure
  answer: find direct share load P/n, find tensil load due to tilting in far bolt, find equivalant load, from it find 
    core dia of bolt
  marks: 4
  style: second language
- question: eccentric-bolt-procedure
  answer: Divide the load by the number of bolts to get shear on each.
  marks: 1
  style: partial
- question: riveted-joint-types
  answer: The one I remember is the lap joint, where the ends of the plates are on top of each other, and if you put two
    rows it is called double riveted and is stronger than a single row.
  marks: 2
  style: rambling
- question: riveted-joint-types
  answer: 'Lap joint: one plate overlaps the other and they are riveted. Butt joint: plates are kept in alignment touching
    each other and a cover plate is riveted on. Butt joints may be single strap or double strap. Either may be single or double
    riveted.'
  marks: 4
  style: textbook
- question: riveted-joint-types
  answer: Lap joint, two plate overlaping. Butt joint, plates in same line with strap. By rows it is single row and 
    double row.
  marks: 3
  style: second language
- question: riveted-joint-types
  answer: Single riveted, double riveted, chain riveted and zigzag riveted.
  marks: 2
  style: partial
- question: riveted-joint-types
  answer: In lap joint plate is keep one on other. In but joint plates are face to face with cover plate. cover may be 
    one side or both side. rivet arrange in chain or zig zag.
  marks: 4
  style: second language
- question: riveted-joint-types
  answer: In a butt joint plates overlap and in a lap joint a cover plate is used. They can be single or double riveted,
    and chain or zig-zag.
  marks: 2
  style: confuses terms
- question: riveted-joint-types
  answer: Riveting is a permanent joint used in bridges and boilers.
  marks: 0
  style: off-topic
- question: welding-advantages
  answer: Arc welding, gas welding, spot welding and TIG welding.
  marks: 0
  style: off-topic
- question: welding-advantages
  answer: Light weight, low cost, leak proof, good appearance
  marks: 4
  style: terse list
- question: welding-advantages
  answer: Welded joint is strong. It has high strength. It takes more load. It does not break easily.
  marks: 1
  style: repeats one point
- question: welding-advantages
  answer: You don't have to drill the plates so they keep their full section, there are no straps adding weight, fluids 
    can't seep through, and even round pipes can be joined.
  marks: 4
  style: paraphrase
- question: welding-advantages
  answer: It is cheaper and faster.
  marks: 2
  style: partial
- question: welding-advantages
  answer: 1. Smooth finish 2. Rigid joint 3. Weighs less 4. Easy to dismantle
  marks: 3
  style: partial
- question: welding-advantages
  answer: welding is more strenght, less wieght, less time is require and no noise like riveting
  marks: 4
  style: second language
- question: design-considerations
  answer: 1 matrial 2 lubrcation 3 assembeling 4 no. of machine to be manufacture
  marks: 4
  style: second language
- question: design-considerations
  answer: It should be good and as per the rules.
  marks: 0
  style: vague
- question: design-considerations
  answer: Strength, appearance, easy maintenance.
  marks: 3
  style: partial
- question: design-considerations
  answer: A designer has many things to think of and must be careful in all of them. Mainly the machine should not be 
    too big or heavy and nobody should get injured by it.
  marks: 2
  style: rambling
- question: design-considerations
  answer: Type of load, selection of material, cost, safety
  marks: 4
  style: terse list
- question: design-considerations
  answer: "- reliability\n- weight\n- wear\n- price\n- ergonomics"
  marks: 4
  style: terse list
- question: design-considerations
  answer: stress on the part, saftey of worker, standerd parts is use
  marks: 3
  style: second language
- question: keyway-effect
  answer: A keyway is a piece of steel inserted between shaft and pulley to lock them.
  marks: 0
  style: confuses terms
- question: keyway-effect
  answer: The shaft gets weak. Its strength is less. It cannot take the same load.
  marks: 1
  style: repeats one point
- question: keyway-effect
  answer: Keyway is slot cut on shaft for fit key. Due to this area is reduce, stress concentraton is occur and shaft 
    become week.
  marks: 4
  style: second language
- question: keyway-effect
  answer: It is a slot for the key. It increases the strength of the shaft and removes stress concentration.
  marks: 1
  style: reversed or negated
- question: keyway-effect
  answer: Keyway is a recess for the key. It weakens the shaft.
  marks: 2
  style: partial
- question: keyway-effect
  answer: The torsional strength drops, by about 25 percent, as the corners act as stress raisers.
  marks: 3
  style: partial
- question: keyway-effect
  answer: Types are sunk, saddle, tangent and round.
  marks: 0
  style: off-topic
- question: welding-pros-and-cons
  answer: Welding is popular as you can modify the structure later and join pipes and odd shapes, though honestly it is 
    not perfect since hidden defects are hard to find and only experienced people can do it well.
  marks: 4
  style: rambling
- question: welding-pros-and-cons
  answer: 'Advantages: easy inspection, unskilled labour. Disadvantages: heavy, low efficiency.'
  marks: 0
  style: reversed or negated
- question: welding-pros-and-cons
  answer: 'Advantages: low cost, rigid. Disadvantage: needs a trained operator.'
  marks: 3
  style: partial
- question: welding-pros-and-cons
  answer: 'Advantages: welded structures are lighter and give maximum joint efficiency. Disadvantages: members may distort
    due to uneven heating and cooling, and inspection is difficult.'
  marks: 4
  style: textbook
- question: welding-pros-and-cons
  answer: Merit - less wieght, more strenth. Demerit - skill labour is require, crack may be develope.
  marks: 4
  style: second language
- question: welding-pros-and-cons
  answer: Welding is lighter, stronger, cheaper and faster than riveting.
  marks: 2
  style: partial
- question: welding-pros-and-cons
  answer: "Adv: leak proof, quick\nDisadv: skilled welder needed, residual stresses"
  marks: 4
  style: terse list
- question: caulking-and-fullering
  answer: Caulking is done to make riveted joints fluid tight, using a narrow blunt tool hammered on the plate edge. In 
    fullering the tool thickness equals that of the plate and gives a clean finish. Rivets are made of mild steel or 
    copper.
  marks: 4
  style: textbook
- question: caulking-and-fullering
  answer: Fullering is a forging operation for making a bar longer. Caulking is applying chalk.
  marks: 0
  style: off-topic
- question: caulking-and-fullering
  answer: "Purpose: steam tight joint\nCaulking: blunt tool 5 mm thick on edge\nFullering: tool = plate thickness, neater\n\
    Rivets: low carbon steel"
  marks: 4
  style: terse list
- question: caulking-and-fullering
  answer: These give a fluid tight joint. Fullering is better as there is less risk of hurting the plate. Material is 
    brass.
  marks: 2.5
  style: partial
- question: caulking-and-fullering
  answer: Caulking uses a tool as thick as the plate while fullering uses a narrow one. Both seal the joint against 
    leaks. Rivets are made from copper.
  marks: 2
  style: confuses terms
- question: caulking-and-fullering
  answer: Caulking closes the plate edge with a narrow chisel-like tool so no fluid escapes. Fullering does so with a 
    tool of full plate thickness.
  marks: 3
  style: partial
- question: caulking-and-fullering
  answer: rivet is made by tough and ductile metal like nickle steel
  marks: 1
  style: second language
- question: bolt-uniform-strength
  answer: Through bolts, tap bolts and studs are used for fastening.
  marks: 0
  style: off-topic
- question: bolt-uniform-strength
  answer: Drill an axial hole d1 = sqrt(d^2 - dc^2) so that shank stress = thread stress. Good for impact loading.
  marks: 3
  style: formulas
- question: bolt-uniform-strength
  answer: In an ordinary bolt the impact energy is concentrated in the threaded part. If the shank is reduced to the 
    core diameter, it undergoes the same stress as the thread, and the shock absorbing capacity increases. An axial hole
    may be drilled instead.
  marks: 4
  style: textbook
- question: bolt-uniform-strength
  answer: "- threads are the weak spot\n- turn shank to dc\n- or axial hole\n- higher resilience"
  marks: 4
  style: terse list
- question: bolt-uniform-strength
  answer: shank is turn down to core diametre, so stress become uniform. bolt is lighter and absorb more energy.
  marks: 3.5
  style: second language
- question: bolt-uniform-strength
  answer: Made by drilling a hole through the centre of the shank or by reducing the shank to root diameter.
  marks: 2
  style: partial
- question: bolt-uniform-strength
  answer: Normal bolts snap at the thread because that's the thinnest and most stressed bit. So we slim the plain 
    portion to the root size or bore it down the middle. Now the whole length stretches evenly and soaks up impacts.
  marks: 4
  style: paraphrase
- question: pipe-stresses
  answer: Hoop stress and radial stress
  marks: 2
  style: terse list
- question: pipe-stresses
  answer: Tangential and radial stresses, found from Lame's equation.
  marks: 2.5
  style: partial
- question: pipe-stresses
  answer: Bending stress and torsional stress.
  marks: 0
  style: confuses terms
- question: pipe-stresses
  answer: The wall is stretched round its circumference (hoop stress), most at the inside and less outside. It is also 
    squeezed radially, equal to the pressure at the bore and dying to nothing at the outer face.
  marks: 4
  style: paraphrase
- question: pipe-stresses
  answer: 'Tangential: st = p*ri^2/(ro^2-ri^2) * (1 + ro^2/x^2). Radial: sr = p*ri^2/(ro^2-ri^2) * (1 - ro^2/x^2).'
  marks: 4
  style: formulas
- question: pipe-stresses
  answer: Hoop stress is compressive and largest on the outside. Radial stress is tensile and zero at the bore.
  marks: 2
  style: reversed or negated
- question: pipe-stresses
  answer: Pipes are made of cast iron or PVC and carry water and steam.
  marks: 0
  style: off-topic
- question: truss-assumptions
  answer: Joints are frictionless hinges and self weight is ignored.
  marks: 2
  style: partial
- question: truss-assumptions
  answer: Members are pinned. The ends are hinged. Joints are free to rotate.
  marks: 1
  style: repeats one point
- question: truss-assumptions
  answer: "pin joints\nloads at nodes\nweightless members\naxial forces only"
  marks: 4
  style: terse list
- question: truss-assumptions
  answer: Joints are rigidly welded, loads may act anywhere on a member, self weight is included, and the frame is 
    perfect.
  marks: 1
  style: reversed or negated
- question: truss-assumptions
  answer: The truss is a perfect frame. All members are hinged at their ends. External loads are applied at the joints 
    only. The weight of members is negligible.
  marks: 4
  style: textbook
- question: truss-assumptions
  answer: We pretend the bars weigh nothing, that they swivel freely where they meet, that nothing pushes on them 
    mid-length, and that everything is in a single plane.
  marks: 4
  style: paraphrase
- question: truss-assumptions
  answer: perfect pin load weight joint member frame
  marks: 1
  style: keyword heap
- question: flange-coupling-procedure
  answer: First find shaft dia from torque. Hub outer dia 2d lenth 1.5d, chek it like hollow shaft in torsion. Key is 
    chek in shear and crushing. Flange thikness 0.5d, chek shear at hub. Bolt dia is find by shearing on PCD 3d, then 
    chek bolt crushing.
  marks: 8
  style: second language
- question: flange-coupling-procedure
  answer: Hub diameter is d/2 and flange thickness is 2d. Key is tested for shear and crushing. Bolts are designed in 
    bending and then checked for crushing.
  marks: 2
  style: confuses terms
- question: flange-coupling-procedure
  answer: Get d from the torque. Make the boss double that across and one and a half times long, then see that it 
    survives twisting as a tube. Use a key a quarter of d wide and a sixth deep, making sure it neither shears nor 
    crushes. The disc is half of d thick and must not shear off the boss. Size the bolts so they don't shear at the bolt
    circle.
  marks: 8
  style: paraphrase
- question: flange-coupling-procedure
  answer: 1. Design of hub 2. Design of key 3. Design of flange 4. Design of bolts
  marks: 1
  style: terse list
- question: flange-coupling-procedure
  answer: Shaft diameter from T = pi/16 tau d^3. Then hub is 2d in diameter and 1.5d long. Rest from data book.
  marks: 2
  style: partial
- question: flange-coupling-procedure
  answer: A flange coupling is a rigid coupling of cast iron, protected or unprotected.
  marks: 0
  style: off-topic
- question: flange-coupling-procedure
  answer: The hub is taken as twice the shaft diameter and 1.5 times as long, and checked as a hollow shaft. The key has
    width d/4 and thickness d/6 and is checked for shearing and crushing. The flange thickness is half the shaft 
    diameter and it is checked for shear at the hub junction. The bolt diameter is found from shear at the pitch circle 
    3d, and the bolts are checked for crushing.
  marks: 8
  style: textbook
- question: circumferential-joint-procedure
  answer: A boiler makes steam. It has mountings like the safety valve and pressure gauge.
  marks: 0
  style: off-topic
- question: circumferential-joint-procedure
  answer: Work out how thick the plate must be for the pressure, and take the rivet as six times the root of that. The 
    steam tries to blow the end off with pressure times bore area, so see how many rivets it takes to hold that in 
    shear. Space them to get the required efficiency, count how many fit round once and so how many rings you need, set 
    the gap between rings, and leave one and a half diameters to the edge.
  marks: 8
  style: paraphrase
- question: circumferential-joint-procedure
  answer: Find plate thickness from pressure. Rivet dia by Unwin. Pitch from efficiency. Margin = 1.5d.
  marks: 4
  style: partial
- question: circumferential-joint-procedure
  answer: t = pD/(2 sigma eta) + 1 mm and d = 6 sqrt(t).
  marks: 2
  style: partial
- question: circumferential-joint-procedure
  answer: Overlap the plates, drill, heat the rivets and hammer them.
  marks: 0
  style: vague
- question: circumferential-joint-procedure
  answer: first shell thickness is calculate by pressure formula, after rivet dia d=6√t, margin is take 1.5 times of d
  marks: 3
  style: second language
- question: circumferential-joint-procedure
  answer: Shell thickness is obtained from the thin cylinder formula with joint efficiency. Rivet diameter follows from 
    Unwin's formula. The number of rivets is found by equating their shearing resistance to the steam load on the end. 
    Pitch is found from the joint efficiency. The number of rows is total rivets over rivets in a row. The row spacing 
    is then fixed and margin is 1.5d.
  marks: 8
  style: textbook
- question: method-of-joints
  answer: It is a method used to solve trusses in engineering mechanics.
  marks: 0
  style: vague
- question: method-of-joints
  answer: Joints can be made by welding, riveting or bolting.
  marks: 0
  style: off-topic
- question: method-of-joints
  answer: "check m = 2j-3\nangles\nreactions\njoint with max 2 unknowns\nFBD\nassume tension, -ve = compression\nFx = 0, Fy
    = 0\nnext joint\ntable of forces"
  marks: 8
  style: terse list
- question: method-of-joints
  answer: Find the reactions. Cut the truss by a section through three members and take moments about a point.
  marks: 1
  style: confuses terms
- question: method-of-joints
  answer: Get the reactions. Choose a joint with at least three unknown members. Draw its free body diagram. Put sum of 
    Fx and Fy equal to zero. Write the results in a table.
  marks: 4
  style: reversed or negated
- question: method-of-joints
  answer: Find the reactions, then resolve forces horizontally and vertically at a joint, and repeat for the others.
  marks: 3
  style: partial
- question: method-of-joints
  answer: reaction is find first. FBD of joint is draw. if answer come negative member is in compresion. finaly tabulate
    magnitude and nature.
  marks: 4
  style: second language
- question: factor-of-safety-selection
  answer: It is the ratio of failure stress to allowable stress.
  marks: 2
  style: partial
- question: factor-of-safety-selection
  answer: Max stress / working stress. Depends on the load, the kind of load and how sure we are about the load.
  marks: 3
  style: repeats one point
- question: factor-of-safety-selection
  answer: it is a number for safe. depend on quality of manufacturing
  marks: 1
  style: second language
- question: factor-of-safety-selection
  answer: Ultimate load over safe load. It depends on cost.
  marks: 3
  style: partial
- question: factor-of-safety-selection
  answer: It is chosen according to the material used and whether the load is steady or shock.
  marks: 2
  style: partial
- question: factor-of-safety-selection
  answer: It tells how many times the stress that would break the part exceeds the stress we let it carry. Go higher if 
    people could be killed, or if it works somewhere corrosive.
  marks: 4
  style: paraphrase
- question: factor-of-safety-selection
  answer: It is the ratio of lateral strain to linear strain and is about 0.3.
  marks: 0
  style: confuses terms
- question: stress-concentration-causes
  answer: The irregularity in stress distribution caused by abrupt change of form is stress concentration. It is caused 
    by keyways and grooves, and by cavities in the material.
  marks: 4
  style: textbook
- question: stress-concentration-causes
  answer: High stresses appearing locally where the cross section changes suddenly are so named.
  marks: 2
  style: partial
- question: stress-concentration-causes
  answer: becaus of rough surface and tool mark
  marks: 1
  style: second language
- question: stress-concentration-causes
  answer: It is when stress is spread evenly over the section. It is caused by sharp steps in a shaft.
  marks: 1
  style: reversed or negated
- question: stress-concentration-causes
  answer: Stress near a notch rises above nominal, Kt = sigma_max/sigma_nom. Due to abrupt section change and 
    inclusions.
  marks: 4
  style: formulas
- question: stress-concentration-causes
  answer: It is the force per unit area. Caused by tension and compression.
  marks: 0
  style: confuses terms
- question: stress-concentration-causes
  answer: Stress bunches up and gets much higher than average near a sudden change in shape. A drilled hole will do it, 
    and so will machining scratches.
  marks: 4
  style: paraphrase
- question: perfect-frame
  answer: It has exactly the members needed to hold its shape. j = 2n - 3. Analysed graphically or by sections.
  marks: 3
  style: reversed or negated
- question: perfect-frame
  answer: A frame which satisfies m + 3 = 2j.
  marks: 1
  style: partial
- question: perfect-frame
  answer: A frame made perfectly without any defects.
  marks: 0
  style: vague
- question: perfect-frame
  answer: 'A frame having members just sufficient to keep it in equilibrium without change of shape is perfect. n = 2j - 3.
    Methods: method of joints and method of sections.'
  marks: 4
  style: textbook
- question: perfect-frame
  answer: Take away one bar and it collapses, add one and it's spare. Bars number twice the joints minus three. Solve it
    joint by joint or by cutting a section through it.
  marks: 4
  style: paraphrase
- question: perfect-frame
  answer: Frame which have sufficent member only to resist load without deform. n=2j-3. 1) joint method 2) secton method
  marks: 4
  style: second language
- question: perfect-frame
  answer: Method of joints and method of sections.
  marks: 2
  style: partial
- question: coupling-near-bearing
  answer: less overhang, less bending moment, less vibration, longer bearing life
  marks: 4
  style: terse list
- question: coupling-near-bearing
  answer: A coupling is heavy and pulls the shaft end down. With the support right next to it little shaft sticks out, 
    so it hardly sags and doesn't shake at speed.
  marks: 4
  style: paraphrase
- question: coupling-near-bearing
  answer: It stops vibration. The machine does not shake. It runs without oscillation.
  marks: 1
  style: repeats one point
- question: coupling-near-bearing
  answer: So both can be oiled together and it saves space.
  marks: 0
  style: vague
- question: coupling-near-bearing
  answer: A coupling connects two shafts and a bearing reduces friction.
  marks: 0
  style: off-topic
- question: coupling-near-bearing
  answer: To increase the overhang so that the shaft can bend more freely.
  marks: 0
  style: reversed or negated
- question: coupling-near-bearing
  answer: Misalignment creates forces at the coupling, and a close bearing keeps down bending and vibration.
  marks: 3
  style: partial
- question: bolt-tightening-stresses
  answer: Bolts should be tightened with a torque wrench in a cross pattern.
  marks: 0
  style: off-topic
- question: bolt-tightening-stresses
  answer: Bending, torsion and tension.
  marks: 3
  style: partial
- question: bolt-tightening-stresses
  answer: Hoop stress, radial stress and thermal stress.
  marks: 0
  style: confuses terms
- question: bolt-tightening-stresses
  answer: compresive stress between threads and threads are shear at root
  marks: 2
  style: second language
- question: bolt-tightening-stresses
  answer: tensile, torsional shear, thread shear, crushing
  marks: 4
  style: terse list
- question: bolt-tightening-stresses
  answer: Tension, stretching stress, axial pulling stress and initial tensile stress.
  marks: 1
  style: repeats one point
- question: bolt-tightening-stresses
  answer: The bolt is pulled longer, it is twisted by friction as the nut turns, the threads try to strip off, and their
    flanks are pressed hard against each other.
  marks: 4
  style: paraphrase
