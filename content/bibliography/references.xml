<?xml version="1.0" encoding="UTF-8"?>
<bibtex:file xmlns:bibtex="http://bibtexml.sf.net/">
  <bibtex:entry id="kon1971">
    <bibtex:book>
      <bibtex:author><bibtex:person><bibtex:first>和次郎</bibtex:first> <bibtex:last>今</bibtex:last></bibtex:person></bibtex:author>
      <bibtex:field name="yomi">こん わじろう</bibtex:field>
      <bibtex:title>考現学</bibtex:title>
      <bibtex:series>今和次郎集</bibtex:series>
      <bibtex:publisher>ドメス出版</bibtex:publisher>
      <bibtex:year>1971</bibtex:year>
      <bibtex:language>ja</bibtex:language>
    </bibtex:book>
  </bibtex:entry>
  <bibtex:entry id="umesao1971">
    <bibtex:article>
      <bibtex:author><bibtex:person><bibtex:first>忠夫</bibtex:first> <bibtex:last>梅棹</bibtex:last></bibtex:person></bibtex:author>
      <bibtex:field name="yomi">うめさお ただお</bibtex:field>
      <bibtex:title>考現学と世相史（上）―現代史研究への人類学的アプローチ</bibtex:title>
      <bibtex:journal>季刊人類学</bibtex:journal>
      <bibtex:volume>2</bibtex:volume>
      <bibtex:number>1</bibtex:number>
      <bibtex:pages>87-119</bibtex:pages>
      <bibtex:publisher>社会思想社</bibtex:publisher>
      <bibtex:year>1971</bibtex:year>
      <bibtex:language>ja</bibtex:language>
    </bibtex:article>
  </bibtex:entry>
  <bibtex:entry id="okamoto1993">
    <bibtex:book>
      <bibtex:author><bibtex:person><bibtex:first>信也</bibtex:first> <bibtex:last>岡本</bibtex:last></bibtex:person>
        <bibtex:person><bibtex:first>靖子</bibtex:first> <bibtex:last>岡本</bibtex:last></bibtex:person></bibtex:author>
      <bibtex:field name="yomi">おかもと しんや</bibtex:field>
      <bibtex:title>超日常観察記</bibtex:title>
      <bibtex:publisher>情報センター出版局</bibtex:publisher>
      <bibtex:year>1993</bibtex:year>
      <bibtex:language>ja</bibtex:language>
    </bibtex:book>
  </bibtex:entry>
  <bibtex:entry id="okamoto1996">
    <bibtex:book>
      <bibtex:author><bibtex:person><bibtex:first>信也</bibtex:first> <bibtex:last>岡本</bibtex:last></bibtex:person>
        <bibtex:person><bibtex:first>靖子</bibtex:first> <bibtex:last>岡本</bibtex:last></bibtex:person></bibtex:author>
      <bibtex:field name="yomi">おかもと しんや</bibtex:field>
      <bibtex:title>万物観察記</bibtex:title>
      <bibtex:publisher>情報センター出版局</bibtex:publisher>
      <bibtex:year>1996</bibtex:year>
      <bibtex:language>ja</bibtex:language>
    </bibtex:book>
  </bibtex:entry>
  <bibtex:entry id="dcmi2008">
    <bibtex:other type="online">
      <bibtex:author><bibtex:corporate>Dublin Core Metadata Initiative</bibtex:corporate></bibtex:author>
      <bibtex:title>DCMI Metadata Terms</bibtex:title>
      <bibtex:year>2008</bibtex:year>
      <bibtex:month>January</bibtex:month>
      <bibtex:url>http://dublincore.org/documents/dcmi-terms/</bibtex:url>
    </bibtex:other>
  </bibtex:entry>
  <bibtex:entry id="cimi1998">
    <bibtex:techreport>
      <bibtex:author><bibtex:corporate>Consortium for the Computer Interchange of Museum Information, Z39.50 Working Group</bibtex:corporate></bibtex:author>
      <bibtex:title>The CIMI Profile: Z39.50 Application Profile for Cultural Heritage Information</bibtex:title>
      <bibtex:number>Release 1.0H</bibtex:number>
      <bibtex:institution>CIMI</bibtex:institution>
      <bibtex:year>1998</bibtex:year>
    </bibtex:techreport>
  </bibtex:entry>
</bibtex:file>
