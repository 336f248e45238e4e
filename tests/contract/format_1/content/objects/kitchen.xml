<?xml version="1.0" encoding="UTF-8"?>
<dm:Exhibition xmlns:dm="urn:dmsite:exhibition:1" xmlns:my="urn:mill-house" xml:lang="en">
  <dm:Collection id="house">
    <dm:Title>The house</dm:Title>
  </dm:Collection>
  <dm:Collection id="kitchen" parent="house">
    <dm:Title>In the kitchen</dm:Title>
    <dm:Title xml:lang="ja" reading="だいどころ">台所</dm:Title>
    <dm:Cover ref="1990.4"/>
  </dm:Collection>
  <dm:ContentData id="1990.4">
    <dm:IDCenter>
      <dm:ContentID>1-1-0-42-19904</dm:ContentID>
    </dm:IDCenter>
    <dm:Content>
      <dm:Creator role="maker">Unknown woodworker</dm:Creator>
      <dm:Overview>
        <dm:Title cidf="1" priority="0">Water ladle</dm:Title>
        <dm:Title priority="1">A cup on a stick</dm:Title>
        <dm:Title priority="2">Big spoon</dm:Title>
        <dm:Title xml:lang="ja" reading="ひしゃく">{柄杓|ひしゃく}</dm:Title>
        <dm:Keywords>water</dm:Keywords>
      </dm:Overview>
      <dm:Description>
        <dm:InCollection ref="kitchen"/>
        <dm:Date event="made" from="1925" to="1935">Before the flood</dm:Date>
        <dm:Place event="used" lat="39.72" lon="140.1">Akita</dm:Place>
        <dm:Material label="Made of">Cedar</dm:Material>
        <dm:Explanation>The cup is one strip of cedar, *bent* in hot water.</dm:Explanation>
        <dm:Question priority="1">What holds it shut?</dm:Question>
        <dm:Answer priority="1">A stitch of bark.</dm:Answer>
        <dm:AcquisitionPerson public="false">The secret neighbour</dm:AcquisitionPerson>
        <dm:Resource src="ladle.svg" view="side">
          <dm:Alt>A wooden cup with a long handle</dm:Alt>
        </dm:Resource>
        <dm:Related ref="民具-1"/>
        <dm:Cites ref="ladles">p. 12</dm:Cites>
      </dm:Description>
    </dm:Content>
    <dm:Copyright>
      <dm:Holder>Mill House</dm:Holder>
      <dm:Statement href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</dm:Statement>
    </dm:Copyright>
    <dm:Distribution>
      <dm:Period from="2001-01-01"/>
      <dm:CopyPermission>true</dm:CopyPermission>
    </dm:Distribution>
    <dm:FreeArea>
      <dm:Field name="Local name">Shaku</dm:Field>
      <my:Capacity>0.4</my:Capacity>
    </dm:FreeArea>
  </dm:ContentData>
  <dm:ContentData id="民具-1">
    <dm:Content>
      <dm:Overview>
        <dm:Title xml:lang="ja" reading="おけ">桶</dm:Title>
      </dm:Overview>
      <dm:Description>
        <dm:InCollection ref="kitchen"/>
        <dm:Date xml:lang="ja">明治10年</dm:Date>
      </dm:Description>
    </dm:Content>
  </dm:ContentData>
  <dm:ContentData id="loan-1" public="false">
    <dm:Content>
      <dm:Overview>
        <dm:Title>The secret kettle</dm:Title>
      </dm:Overview>
    </dm:Content>
  </dm:ContentData>
</dm:Exhibition>
