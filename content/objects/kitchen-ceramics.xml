<?xml version="1.0" encoding="UTF-8"?>
<Exhibition xmlns="urn:dmsite:exhibition:1" xml:lang="en">
  <ContentData id="1979.1.4">
    <Content>
      <Creator role="maker">Tanba kiln</Creator>
      <Creator role="maker" xml:lang="ja" reading="たんばのかま">丹波の窯</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{丹波|たんば}の{窯|かま}</Creator>
      <Overview>
        <Title>Grinding bowl and pestle</Title>
        <Title priority="1">A bowl with teeth</Title>
        <Title xml:lang="ja" reading="すりばちとすりこぎ">すり鉢とすりこぎ</Title>
        <Title xml:lang="ja" priority="1">ぎざぎざのすりばち</Title>
        <Abstract>A suribachi, combed inside with hundreds of grooves</Abstract>
        <Abstract priority="1">A bowl that is rough inside, for grinding</Abstract>
        <Abstract xml:lang="ja">内側に細かな櫛目を刻んだ鉢</Abstract>
        <Abstract xml:lang="ja" priority="1">{中|なか}がギザギザの、すりつぶす{道具|どうぐ}</Abstract>
        <Keywords>mealtimes</Keywords>
        <Keywords xml:lang="ja" reading="しょくじ">食事</Keywords>
        <Keywords xml:lang="ja" priority="1">{食事|しょくじ}</Keywords>
      </Overview>
      <Description>
        <InCollection ref="kitchen"/>
        <Type>Kitchenware</Type>
        <Type priority="1">Kitchen tool</Type>
        <Type xml:lang="ja" reading="だいどころどうぐ">台所道具</Type>
        <Type xml:lang="ja" priority="1">{台所道具|だいどころどうぐ}</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Kansai</RegionName>
        <RegionName xml:lang="ja" reading="かんさい">関西</RegionName>
        <RegionName xml:lang="ja" priority="1">{関西|かんさい}</RegionName>
        <Place event="made" lat="35.08" lon="135.22">Tanba-Sasayama</Place>
        <Place event="made" lat="35.08" lon="135.22" xml:lang="ja" reading="たんばささやま">丹波篠山</Place>
        <Place event="made" lat="35.08" lon="135.22" xml:lang="ja" priority="1">{丹波篠山|たんばささやま}</Place>
        <Place event="used" lat="35.01" lon="135.77">Kyoto</Place>
        <Place event="used" lat="35.01" lon="135.77" xml:lang="ja" reading="きょうと">京都</Place>
        <Place event="used" lat="35.01" lon="135.77" xml:lang="ja" priority="1">{京都|きょうと}</Place>
        <Date event="made">late 19th century</Date>
        <Date event="made" xml:lang="ja">19世紀後期</Date>
        <Date event="made" xml:lang="ja" priority="1">19{世紀後期|せいきこうき}</Date>
        <Material>Clay</Material>
        <Material>Wood</Material>
        <Material xml:lang="ja" reading="つち">土</Material>
        <Material xml:lang="ja" reading="き">木</Material>
        <Material xml:lang="ja" priority="1">{土|つち}</Material>
        <Material xml:lang="ja" priority="1">{木|き}</Material>
        <Technique>Thrown and fired</Technique>
        <Technique xml:lang="ja" reading="ろくろせいけい、しょうせい">ろくろ成形、焼成</Technique>
        <Technique xml:lang="ja" priority="1">ろくろ{成形|せいけい}、{焼成|しょうせい}</Technique>
        <Dimensions>Height 14 cm, diameter 30 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ14 cm、直径30 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ14 cm、{直径|ちょっけい}30 cm</Dimensions>
        <Usage>Grinding sesame, miso, yam and fish</Usage>
        <Usage priority="1">Crushing sesame seeds</Usage>
        <Usage xml:lang="ja">ごま、味噌、山芋、魚をする</Usage>
        <Usage xml:lang="ja" priority="1">ごまやおいもをすりつぶす</Usage>
        <Explanation>The potter drags a comb through the soft clay, and the kiln turns the ridges as hard as stone. Against them a wooden pestle reduces sesame, tofu or fish to a paste. When miso was made at home and came in lumps, the day began with the sound of the *suribachi*.

The kilns of Tanba sent these bowls as far as Edo. The best pestles are cut from *sanshō*, the Japanese pepper tree, which is hard and faintly fragrant. The job takes two: one to grind, and one, usually a child, to hold the bowl still.</Explanation>
        <Explanation priority="1">The inside of this bowl is covered in sharp little ridges. Drop in some sesame seeds and stir with the pestle: *scrunch, scrunch!* Holding the bowl still was a job for children.</Explanation>
        <Explanation xml:lang="ja">やわらかい土に櫛で目を立て、窯で石のように堅く焼きます。この目とすりこぎで、ごまも豆腐も魚もなめらかになります。粒の残る自家製の味噌を使っていたころ、一日はすり鉢の音で始まりました。

丹波の窯のすり鉢は、遠く江戸まで運ばれました。すりこぎは、堅くてほのかに香る山椒の木が上等とされます。する人と、押さえる人。押さえるのは、たいてい子どもの役目でした。</Explanation>
        <Explanation xml:lang="ja" priority="1">{内|うち}がわは、ぎざぎざのみぞでいっぱい。ごまを{入|い}れて、すりこぎでゴリゴリ！　はちが{動|うご}かないようにおさえるのは、{子|こ}どものお{手伝|てつだ}いだったよ。</Explanation>
        <Question priority="1">How were all the lines made?</Question>
        <Answer priority="1">With a comb, while the clay was still soft.</Answer>
        <Question xml:lang="ja" priority="1">たくさんのみぞは、どうやってつけたのかな？</Question>
        <Answer xml:lang="ja" priority="1">{土|つち}がやわらかいうちに、くしでひっかいたんだ。</Answer>
        <CreditLine>Gift of a local family, 1979</CreditLine>
        <CreditLine xml:lang="ja">1979年、地元の旧家より寄贈</CreditLine>
        <Resource src="suribachi.svg" view="front">
          <Alt>A wide brown bowl with a finely grooved interior and a wooden pestle leaning in it</Alt>
          <Alt priority="1">A brown bowl with lines inside, and a thick wooden stick</Alt>
          <Alt xml:lang="ja">内側に櫛目のある茶色の鉢に、木のすりこぎが立てかけてある</Alt>
          <Alt xml:lang="ja" priority="1">みぞのあるちゃいろいはちと、きのぼう</Alt>
        </Resource>
        <Related ref="1979.1.5"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="1979.1.5">
    <Content>
      <Creator role="maker">Arita kiln</Creator>
      <Creator role="maker" xml:lang="ja" reading="ありたのかま">有田の窯</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{有田|ありた}の{窯|かま}</Creator>
      <Overview>
        <Title>Sake flask and cup</Title>
        <Title priority="1">A bottle that goes glug, glug</Title>
        <Title xml:lang="ja" reading="そめつけのとっくりとちょこ">染付の徳利と猪口</Title>
        <Title xml:lang="ja" priority="1" reading="あおいはなのとっくり">{青|あお}い{花|はな}のとっくり</Title>
        <Abstract>White porcelain painted with flowers in cobalt blue</Abstract>
        <Abstract priority="1">A white bottle with blue flowers</Abstract>
        <Abstract xml:lang="ja">白い磁器に、呉須で草花を描く</Abstract>
        <Abstract xml:lang="ja" priority="1">{青|あお}い{花|はな}をかいた、{白|しろ}いびん</Abstract>
        <Keywords>mealtimes</Keywords>
        <Keywords>flowers</Keywords>
        <Keywords>winter</Keywords>
        <Keywords xml:lang="ja" reading="しょくじ">食事</Keywords>
        <Keywords xml:lang="ja" reading="はな">花</Keywords>
        <Keywords xml:lang="ja" reading="ふゆ">冬</Keywords>
        <Keywords xml:lang="ja" priority="1">{食事|しょくじ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{花|はな}</Keywords>
        <Keywords xml:lang="ja" priority="1">{冬|ふゆ}</Keywords>
      </Overview>
      <Description>
        <InCollection ref="kitchen"/>
        <Type>Tableware</Type>
        <Type xml:lang="ja" reading="しょっき">食器</Type>
        <Type xml:lang="ja" priority="1">{食器|しょっき}</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Kyūshū</RegionName>
        <RegionName xml:lang="ja" reading="きゅうしゅう">九州</RegionName>
        <RegionName xml:lang="ja" priority="1">{九州|きゅうしゅう}</RegionName>
        <Place event="made" lat="33.19" lon="129.89">Arita</Place>
        <Place event="made" lat="33.19" lon="129.89" xml:lang="ja" reading="ありた">有田</Place>
        <Place event="made" lat="33.19" lon="129.89" xml:lang="ja" priority="1">{有田|ありた}</Place>
        <Place event="used" lat="36.56" lon="136.66">Kanazawa</Place>
        <Place event="used" lat="36.56" lon="136.66" xml:lang="ja" reading="かなざわ">金沢</Place>
        <Place event="used" lat="36.56" lon="136.66" xml:lang="ja" priority="1">{金沢|かなざわ}</Place>
        <Date event="made">c. 1850</Date>
        <Date event="made" xml:lang="ja">1850年ごろ</Date>
        <Date event="made" xml:lang="ja" priority="1">1850{年|ねん}ごろ</Date>
        <Material>Porcelain</Material>
        <Material xml:lang="ja" reading="じき">磁器</Material>
        <Material xml:lang="ja" priority="1">{磁器|じき}</Material>
        <Technique>Thrown and fired</Technique>
        <Technique xml:lang="ja" reading="ろくろせいけい、しょうせい">ろくろ成形、焼成</Technique>
        <Technique xml:lang="ja" priority="1">ろくろ{成形|せいけい}、{焼成|しょうせい}</Technique>
        <Dimensions>Height 17 cm, diameter 9 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ17 cm、直径9 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ17 cm、{直径|ちょっけい}9 cm</Dimensions>
        <Usage>Warming and pouring sake</Usage>
        <Usage priority="1">Pouring drinks for grown-up guests</Usage>
        <Usage xml:lang="ja">酒を温めて注ぐ</Usage>
        <Usage xml:lang="ja" priority="1">お{客|きゃく}さんにお{酒|さけ}を{注|そそ}ぐ</Usage>
        <Explanation>Japan's first porcelain was fired around Arita in the early seventeenth century, by potters brought from Korea. At first a luxury, by the nineteenth century it had reached ordinary tables. The flowers were brushed on in cobalt, which looks a dull grey until the kiln turns it blue beneath the glaze.

A *tokkuri* is stood in hot water to warm the sake, and its narrow neck keeps the heat in. The cup is small on purpose. Companions pour for one another, and a small cup gives them many chances to do so.</Explanation>
        <Explanation priority="1">This bottle is made of porcelain, which is smooth, white and hard. Its Japanese name is *tokkuri*. Some people say that comes from the noise it makes when you pour: *tok, tok, tok!*</Explanation>
        <Explanation xml:lang="ja">日本の磁器は、17世紀の初め、朝鮮半島から連れてこられた陶工たちによって有田の周辺で焼かれ始めました。はじめは高級品でしたが、19世紀には庶民の食卓にも届きます。草花を描いた呉須は、くすんだ色の顔料で、焼くと釉薬の下で青く発色します。

徳利は湯に浸けて酒を温める器で、細い首が熱を逃がしません。猪口が小さいので、たがいに何度も注ぎ合うことになり、話がはずみます。</Explanation>
        <Explanation xml:lang="ja" priority="1">{白|しろ}くてつるつるの、{磁器|じき}のびんだよ。かたむけると、トクトクトク。この{音|おと}から「とっくり」という{名前|なまえ}になった、ともいわれているんだ。</Explanation>
        <Question priority="1">What colour were the flowers when they were first painted?</Question>
        <Answer priority="1">Dull grey! They turned blue in the heat of the kiln.</Answer>
        <Question xml:lang="ja" priority="1">{青|あお}い{花|はな}は、かいたときは{何色|なにいろ}だったかな？</Question>
        <Answer xml:lang="ja" priority="1">くすんだ{灰色|はいいろ}。{窯|かま}で{焼|や}くと、{青|あお}くなるんだ。</Answer>
        <CreditLine>Gift of a local family, 1979</CreditLine>
        <CreditLine xml:lang="ja">1979年、地元の旧家より寄贈</CreditLine>
        <Resource src="tokkuri.svg" view="front">
          <Alt>A white pear-shaped flask painted with blue flowers and grasses, beside a small matching cup</Alt>
          <Alt priority="1">A white bottle with blue flowers, and a tiny cup</Alt>
          <Alt xml:lang="ja">青い草花を描いた白い徳利と、小さな猪口</Alt>
          <Alt xml:lang="ja" priority="1">あおいはなのしろいびんと、ちいさなおちょこ</Alt>
        </Resource>
        <Related ref="1979.1.2"/>
        <Related ref="1979.1.4"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
    <FreeArea>
      <!-- public="false" keeps a value out of everything that is published. -->
      <Field name="Storage location" public="false">Store 1, cabinet C, second shelf</Field>
    </FreeArea>
  </ContentData>
</Exhibition>
