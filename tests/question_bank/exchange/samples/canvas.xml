<?xml version="1.0" encoding="UTF-8"?>
<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2"><assessment title="Springs"><section>
<item title="One">
  <itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>multiple_choice_question</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
  <presentation><material><mattext>Which end?</mattext></material><response_lid ident="r" rcardinality="Single"><render_choice>
    <response_label ident="Plain"><material><mattext>Plain</mattext></material></response_label>
    <response_label ident="Ground"><material><mattext>Ground</mattext></material></response_label>
  </render_choice></response_lid></presentation>
  <resprocessing><respcondition><conditionvar><varequal respident="r">Plain</varequal></conditionvar><displayfeedback linkrefid="Plain_fb"/></respcondition>
    <respcondition><conditionvar><varequal respident="r">Ground</varequal></conditionvar><setvar varname="SCORE">100</setvar></respcondition></resprocessing><itemfeedback ident="Plain_fb"><flow_mat><material><mattext>It tilts.</mattext></material></flow_mat></itemfeedback>
</item>
<item title="Truth">
  <itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>true_false_question</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
  <presentation><material><mattext>Springs store energy.</mattext></material><response_lid ident="r" rcardinality="Single"><render_choice>
    <response_label ident="True"><material><mattext>True</mattext></material></response_label>
    <response_label ident="False"><material><mattext>False</mattext></material></response_label>
  </render_choice></response_lid></presentation>
  <resprocessing>
    <respcondition><conditionvar><varequal respident="r">True</varequal></conditionvar><setvar varname="SCORE">100</setvar></respcondition></resprocessing>
</item>
<item title="Many">
  <itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>multiple_answers_question</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
  <presentation><material><mattext>Which are springs?</mattext></material><response_lid ident="r" rcardinality="Multiple"><render_choice>
    <response_label ident="Leaf"><material><mattext>Leaf</mattext></material></response_label>
    <response_label ident="Coil"><material><mattext>Coil</mattext></material></response_label>
    <response_label ident="Rivet"><material><mattext>Rivet</mattext></material></response_label>
  </render_choice></response_lid></presentation>
  <resprocessing>
    <respcondition><conditionvar><and><varequal respident="r">Leaf</varequal><varequal respident="r">Coil</varequal><not><varequal respident="r">Rivet</varequal></not></and></conditionvar><setvar varname="SCORE">100</setvar></respcondition></resprocessing>
</item>
<item title="Rate">
  <itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>numerical_question</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
  <presentation><material><mattext>The rate?</mattext></material><response_str ident="r"><render_fib/></response_str></presentation>
  <resprocessing>
    <respcondition><conditionvar><or><varequal respident="r">20</varequal><and><vargte respident="r">19.5</vargte><varlte respident="r">20.5</varlte></and></or></conditionvar><setvar varname="SCORE">100</setvar></respcondition></resprocessing>
</item>
<item title="Word">
  <itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>short_answer_question</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
  <presentation><material><mattext>The force?</mattext></material><response_str ident="r"><render_fib/></response_str></presentation>
  <resprocessing>
    <respcondition><conditionvar><varequal respident="r">k*x</varequal><varequal respident="r">kx</varequal></conditionvar><setvar varname="SCORE">100</setvar></respcondition></resprocessing>
</item>
<item title="Pairs">
  <itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>matching_question</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
  <presentation><material><mattext>Match.</mattext></material><response_lid ident="a" rcardinality="Single"><material><mattext>Parallel</mattext></material><render_choice>
    <response_label ident="sum"><material><mattext>sum</mattext></material></response_label>
    <response_label ident="less"><material><mattext>less</mattext></material></response_label>
    <response_label ident="zero"><material><mattext>zero</mattext></material></response_label>
  </render_choice></response_lid><response_lid ident="b" rcardinality="Single"><material><mattext>Series</mattext></material><render_choice>
    <response_label ident="sum"><material><mattext>sum</mattext></material></response_label>
    <response_label ident="less"><material><mattext>less</mattext></material></response_label>
    <response_label ident="zero"><material><mattext>zero</mattext></material></response_label>
  </render_choice></response_lid></presentation>
  <resprocessing>
    <respcondition><conditionvar><varequal respident="a">sum</varequal></conditionvar><setvar varname="SCORE">50</setvar></respcondition>
    <respcondition><conditionvar><varequal respident="b">less</varequal></conditionvar><setvar varname="SCORE">50</setvar></respcondition></resprocessing>
</item>
<item title="Blanks">
  <itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>fill_in_multiple_blanks_question</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
  <presentation><material><mattext>A [x] of [y].</mattext></material><response_lid ident="x" rcardinality="Single"><material><mattext>x</mattext></material><render_choice>
    <response_label ident="coil"><material><mattext>coil</mattext></material></response_label>
    <response_label ident="helix"><material><mattext>helix</mattext></material></response_label>
  </render_choice></response_lid><response_lid ident="y" rcardinality="Single"><material><mattext>y</mattext></material><render_choice>
    <response_label ident="wire"><material><mattext>wire</mattext></material></response_label>
  </render_choice></response_lid></presentation>
  <resprocessing>
    <respcondition><conditionvar><varequal respident="x">coil</varequal></conditionvar><setvar varname="SCORE">50</setvar></respcondition>
    <respcondition><conditionvar><varequal respident="y">wire</varequal></conditionvar><setvar varname="SCORE">50</setvar></respcondition></resprocessing>
</item>
<item title="Menus">
  <itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>multiple_dropdowns_question</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
  <presentation><material><mattext>It is [x].</mattext></material><response_lid ident="x" rcardinality="Single"><material><mattext>x</mattext></material><render_choice>
    <response_label ident="soft"><material><mattext>soft</mattext></material></response_label>
    <response_label ident="stiff"><material><mattext>stiff</mattext></material></response_label>
  </render_choice></response_lid></presentation>
  <resprocessing>
    <respcondition><conditionvar><varequal respident="x">stiff</varequal></conditionvar><setvar varname="SCORE">100</setvar></respcondition></resprocessing>
</item>
<item title="Essay">
  <itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>essay_question</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
  <presentation><material><mattext>Discuss surge.</mattext></material><response_str ident="r"><render_fib/></response_str></presentation>
  <resprocessing></resprocessing>
</item>
<item title="Upload">
  <itemmetadata><qtimetadata><qtimetadatafield><fieldlabel>question_type</fieldlabel><fieldentry>file_upload_question</fieldentry></qtimetadatafield></qtimetadata></itemmetadata>
  <presentation><material><mattext>Send a file.</mattext></material></presentation>
  <resprocessing></resprocessing>
</item>
</section></assessment></questestinterop>
