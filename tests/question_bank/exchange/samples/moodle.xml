<?xml version="1.0" encoding="UTF-8"?>
<quiz>
<question type="category"><category><text>$course$/top/Design/Shafts</text></category></question>
<question type="numerical"><name><text>Load</text></name>
  <questiontext format="html"><text><![CDATA[<p>Find \(F_{1}\) at 20 °C, in the café's "rod".</p><img src="@@PLUGINFILE@@/a%20rod.png" alt="A rod">]]></text>
    <file name="a rod.png" path="/" encoding="base64">iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==</file></questiontext>
  <defaultgrade>2.0000000</defaultgrade>
  <answer fraction="100"><text>-12.5</text><tolerance>0.1</tolerance></answer>
  <answer fraction="100"><text>12.5</text><tolerance>0.1</tolerance></answer>
  <answer fraction="50"><text>25</text><tolerance>0.1</tolerance><feedback><text>Two rods share it.</text></feedback></answer>
  <units><unit><multiplier>1</multiplier><unit_name>kN</unit_name></unit><unit><multiplier>1000</multiplier><unit_name>N</unit_name></unit></units>
  <tags><tag><text>statics</text></tag></tags>
</question>
<question type="numerical"><name><text>Load</text></name><questiontext><text>How many?</text></questiontext>
  <answer fraction="100"><text>123456</text><tolerance>0</tolerance></answer>
  <units><unit><multiplier>1</multiplier><unit_name>widgets</unit_name></unit></units>
</question>
<question type="calculated"><name><text>Stretch</text></name>
  <questiontext format="html"><text>Take {m} and \(\frac{{d}}{2}\), which is {={d}/2}.</text></questiontext>
  <answer fraction="100"><text>{m}*pow({d},2)/pi()</text><tolerance>0.01</tolerance><tolerancetype>2</tolerancetype></answer>
  <unitgradingtype>1</unitgradingtype><units><unit><multiplier>1</multiplier><unit_name>m</unit_name></unit></units>
  <dataset_definitions>
    <dataset_definition><name><text>m</text></name><minimum><text>1</text></minimum><maximum><text>10</text></maximum><decimals><text>1</text></decimals>
      <dataset_items><dataset_item><number>1</number><value>2.5</value></dataset_item></dataset_items></dataset_definition>
    <dataset_definition><name><text>d</text></name><distribution><text>loguniform</text></distribution><minimum><text>10</text></minimum><maximum><text>90</text></maximum><decimals><text>0</text></decimals>
      <dataset_items><dataset_item><number>1</number><value>20</value></dataset_item></dataset_items></dataset_definition>
  </dataset_definitions>
</question>
<question type="cloze"><name><text>Gaps</text></name>
  <questiontext><text>g is {2:NM:=9.8:0.1~%50%10:0.5#Close}, {1:MC:=Yes~No}, {:SAC:=Pa~%50%pa} and {1:MR:=a~=b~c}.</text></questiontext></question>
<question type="multichoice"><name><text>Key</text></name><questiontext><text>Which key?</text></questiontext><single>true</single>
  <answer fraction="100"><text>Sunk</text></answer><answer fraction="50"><text>Saddle</text><feedback><text>It slips.</text></feedback></answer><answer fraction="-25"><text>None</text></answer></question>
<question type="multichoice"><name><text>Metals</text></name><questiontext><text>Which are metals?</text></questiontext><single>false</single>
  <answer fraction="50"><text>Iron</text></answer><answer fraction="50"><text>Tin</text></answer><answer fraction="-100"><text>Oak</text></answer></question>
<question type="truefalse"><name><text>Glass</text></name><questiontext><text>Glass is ductile.</text></questiontext>
  <answer fraction="0"><text>true</text></answer><answer fraction="100"><text>false</text></answer></question>
<question type="shortanswer"><name><text>Law</text></name><questiontext><text>Whose law?</text></questiontext>
  <answer fraction="100"><text>Hooke*</text></answer><answer fraction="0"><text>*</text><feedback><text>Think of springs.</text></feedback></answer></question>
<question type="matching"><name><text>Units</text></name><questiontext><text>Match them.</text></questiontext>
  <subquestion><text>Force</text><answer><text>newton</text></answer></subquestion>
  <subquestion><text>Stress</text><answer><text>pascal</text></answer></subquestion>
  <subquestion><text></text><answer><text>watt</text></answer></subquestion></question>
<question type="essay"><name><text>Discuss</text></name><questiontext><text>Discuss fatigue.</text></questiontext><defaultgrade>5</defaultgrade></question>
<question type="description"><name><text>Preface</text></name><questiontext><text>Read this first.</text></questiontext></question>
<question type="ddmarker"><name><text>Markers</text></name></question>
</quiz>
