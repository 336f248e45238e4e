<?xml version="1.0" encoding="UTF-8"?>
<Exhibition xmlns="urn:dmsite:exhibition:1">
  <Collection id="loft" xml:lang="en">
    <Title>Loft</Title>
  </Collection>
  <Collection id="mill-floor" xml:lang="en">
    <Title>Mill floor</Title>
  </Collection>
</Exhibition>
