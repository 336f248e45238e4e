<file xmlns="http://bibtexml.sf.net/">
  <entry id="ladles">
    <book>
      <author>{Mill House}</author>
      <title>An invented book of ladles</title>
      <publisher>Mill House</publisher>
      <year>1999</year>
    </book>
  </entry>
</file>
