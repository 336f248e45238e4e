<?xml version="1.0" encoding="UTF-8"?>
<Exhibition xmlns="urn:dmsite:exhibition:1">
  <ContentData id="000435" xml:lang="en">
    <Content>
      <Overview>
        <Title>Sack</Title>
        <Keywords>flour</Keywords>
      </Overview>
      <Description>
        <InCollection ref="loft"/>
        <Dimensions>90 × 50 cm</Dimensions>
      </Description>
    </Content>
  </ContentData>
  <ContentData id="A.1" xml:lang="en">
    <Content>
      <Overview>
        <Title>Sieve</Title>
        <Keywords>flour</Keywords>
        <Keywords>sorting</Keywords>
      </Overview>
      <Description>
        <InCollection ref="mill-floor"/>
        <Dimensions>8 × 40 cm</Dimensions>
      </Description>
    </Content>
    <FreeArea>
      <Field name="Value" public="false">the secret price</Field>
    </FreeArea>
  </ContentData>
  <ContentData id="a.1" xml:lang="en">
    <Content>
      <Overview>
        <Title>Scoop</Title>
        <Keywords>flour</Keywords>
      </Overview>
      <Description>
        <InCollection ref="mill-floor"/>
        <Dimensions>9 × 12 cm</Dimensions>
      </Description>
    </Content>
  </ContentData>
  <ContentData id="AF/R 14" xml:lang="en">
    <Content>
      <Overview>
        <Title>Pick</Title>
        <Keywords>stone</Keywords>
      </Overview>
      <Description>
        <InCollection ref="mill-floor"/>
        <Dimensions>30 × 18 cm</Dimensions>
      </Description>
    </Content>
  </ContentData>
  <ContentData id="CON" xml:lang="en">
    <Content>
      <Overview>
        <Title>Belt</Title>
        <Keywords>power</Keywords>
      </Overview>
      <Description>
        <InCollection ref="loft"/>
        <Dimensions>1 × 10 cm</Dimensions>
      </Description>
    </Content>
  </ContentData>
</Exhibition>
