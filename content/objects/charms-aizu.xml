<?xml version="1.0" encoding="UTF-8"?>
<Exhibition xmlns="urn:dmsite:exhibition:1" xml:lang="en">
  <ContentData id="1987.3.3">
    <Content>
      <Creator role="maker">Aizu workshop</Creator>
      <Creator role="maker" xml:lang="ja" reading="あいづのこうぼう">会津の工房</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{会津|あいづ}の{工房|こうぼう}</Creator>
      <Overview>
        <Title>Akabeko</Title>
        <Title priority="1">The red cow that nods</Title>
        <Title xml:lang="ja" reading="あかべこ">赤べこ</Title>
        <Title xml:lang="ja" priority="1" reading="うなずくあかべこ">うなずく{赤|あか}べこ</Title>
        <Abstract>A red paper cow with a nodding head</Abstract>
        <Abstract priority="1">A red cow that nods its head</Abstract>
        <Abstract xml:lang="ja">首をゆらす、会津の赤い牛</Abstract>
        <Abstract xml:lang="ja" priority="1">{首|くび}をゆらゆらふる、{赤|あか}い{牛|うし}</Abstract>
        <Keywords>good luck</Keywords>
        <Keywords>animals</Keywords>
        <Keywords>red</Keywords>
        <Keywords>balance</Keywords>
        <Keywords xml:lang="ja" reading="えんぎ">縁起</Keywords>
        <Keywords xml:lang="ja" reading="どうぶつ">動物</Keywords>
        <Keywords xml:lang="ja" reading="あか">赤</Keywords>
        <Keywords xml:lang="ja">つりあい</Keywords>
        <Keywords xml:lang="ja" priority="1">{縁起|えんぎ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{動物|どうぶつ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{赤|あか}</Keywords>
        <Keywords xml:lang="ja" priority="1">つりあい</Keywords>
      </Overview>
      <Description>
        <InCollection ref="charms"/>
        <Type>Charm</Type>
        <Type priority="1">Lucky charm</Type>
        <Type xml:lang="ja" reading="えんぎもの">縁起物</Type>
        <Type xml:lang="ja" priority="1">{縁起物|えんぎもの}</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Tōhoku</RegionName>
        <RegionName xml:lang="ja" reading="とうほく">東北</RegionName>
        <RegionName xml:lang="ja" priority="1">{東北|とうほく}</RegionName>
        <Place event="made" lat="37.49" lon="139.93">Aizuwakamatsu</Place>
        <Place event="made" lat="37.49" lon="139.93" xml:lang="ja" reading="あいづわかまつ">会津若松</Place>
        <Place event="made" lat="37.49" lon="139.93" xml:lang="ja" priority="1">{会津若松|あいづわかまつ}</Place>
        <Date event="made">c. 1965</Date>
        <Date event="made" xml:lang="ja">1965年ごろ</Date>
        <Date event="made" xml:lang="ja" priority="1">1965{年|ねん}ごろ</Date>
        <Material>Papier-mâché</Material>
        <Material>Paint</Material>
        <Material>Cotton</Material>
        <Material priority="1">Layers of paper and glue</Material>
        <Material priority="1">Paint</Material>
        <Material priority="1">Cotton</Material>
        <Material xml:lang="ja" reading="はりこ">張り子</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" reading="もめん">木綿</Material>
        <Material xml:lang="ja" priority="1">{張|は}り{子|こ}</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Material xml:lang="ja" priority="1">{木綿|もめん}</Material>
        <Technique>Moulded and painted</Technique>
        <Technique xml:lang="ja" reading="かたでせいけいし、さいしき">型で成形し、彩色</Technique>
        <Technique xml:lang="ja" priority="1">{型|かた}で{成形|せいけい}し、{彩色|さいしき}</Technique>
        <Dimensions>Height 10 cm, length 18 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ10 cm、長さ18 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ10 cm、{長|なが}さ18 cm</Dimensions>
        <Usage>Given to a child as a guard against illness</Usage>
        <Usage priority="1">Keeping children well</Usage>
        <Usage xml:lang="ja">子どもの病よけとして贈る</Usage>
        <Usage xml:lang="ja" priority="1">{子|こ}どもを{病気|びょうき}から{守|まも}る</Usage>
        <Explanation>*Beko* is the north-eastern word for a cow. Legend says that when timber was being hauled up to Enzōji temple at Yanaizu, red cattle appeared and helped with the heaviest loads. The papier-mâché makers of Aizu have been remembering them ever since.

The head hangs from a thread inside the hollow body, balanced by a weight, so the lightest touch sets it nodding. Red was believed to ward off smallpox, and the spots on the flanks are often explained as the marks of the illness, which the cow bears in the child's place.</Explanation>
        <Explanation priority="1">Tap this cow on the nose and she nods: yes, yes, yes. She is made of papier-mâché, so she is very light. People gave red cows to children and hoped that they would keep illness away.</Explanation>
        <Explanation xml:lang="ja">「べこ」は東北の言葉で牛のこと。柳津の圓藏寺へ材木を運び上げるとき、赤い牛が現れて難儀を助けたという伝説が、この張り子の由来とされます。

頭は、空洞の胴に糸でつるされ、おもりでつりあっているので、軽く触れるだけでゆれ続けます。赤は疱瘡（天然痘）を遠ざける色と信じられていました。胴の斑点は、子どもの身代わりに病を引き受けた跡だともいわれます。</Explanation>
        <Explanation xml:lang="ja" priority="1">「べこ」は、{牛|うし}のこと。{鼻|はな}をちょんとさわると、うん、うん、とうなずくよ。{子|こ}どもが{病気|びょうき}になりませんように、と{願|ねが}って{作|つく}られた{張|は}り{子|こ}なんだ。</Explanation>
        <Question priority="1">Why does her head keep moving?</Question>
        <Answer priority="1">It hangs on a thread and rocks like a seesaw.</Answer>
        <Question xml:lang="ja" priority="1">どうして{首|くび}がゆれるのかな？</Question>
        <Answer xml:lang="ja" priority="1">{糸|いと}でつるしてあって、シーソーみたいに{動|うご}くからだよ。</Answer>
        <CreditLine>Museum purchase, 1987</CreditLine>
        <CreditLine xml:lang="ja">1987年、購入</CreditLine>
        <Resource src="akabeko.svg" view="side">
          <Alt>A stout red cow seen from the side, with a separate head, a black back and a black spot ringed in white</Alt>
          <Alt priority="1">A red cow with little horns and a round black spot</Alt>
          <Alt xml:lang="ja">横から見た赤い牛。背は黒く、胴に白く縁どった黒い斑点がある</Alt>
          <Alt xml:lang="ja" priority="1">ちいさなつのと、くろいまるのもようがある、あかいうし</Alt>
        </Resource>
        <Related ref="1987.3.4"/>
        <Related ref="1987.3.1"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="1987.3.4">
    <Content>
      <Creator role="maker">Aizu workshop</Creator>
      <Creator role="maker" xml:lang="ja" reading="あいづのこうぼう">会津の工房</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{会津|あいづ}の{工房|こうぼう}</Creator>
      <Overview>
        <Title>Three tumbler dolls</Title>
        <Title priority="1">Three tiny dolls that won't lie down</Title>
        <Title xml:lang="ja" reading="おきあがりこぼし">起き上がり小法師</Title>
        <Title xml:lang="ja" priority="1" reading="ころんでもおきる、こぼしさん">ころんでも{起|お}きる、こぼしさん</Title>
        <Abstract>Okiagari-koboshi: one for each of the family, and one more</Abstract>
        <Abstract priority="1">Push them over and they pop back up</Abstract>
        <Abstract xml:lang="ja">家族の数より一つ多く買う縁起物</Abstract>
        <Abstract xml:lang="ja" priority="1">たおしても、すぐに{起|お}きあがるよ</Abstract>
        <Keywords>good luck</Keywords>
        <Keywords>New Year</Keywords>
        <Keywords>balance</Keywords>
        <Keywords xml:lang="ja" reading="えんぎ">縁起</Keywords>
        <Keywords xml:lang="ja" reading="しょうがつ">正月</Keywords>
        <Keywords xml:lang="ja">つりあい</Keywords>
        <Keywords xml:lang="ja" priority="1">{縁起|えんぎ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{正月|しょうがつ}</Keywords>
        <Keywords xml:lang="ja" priority="1">つりあい</Keywords>
      </Overview>
      <Description>
        <InCollection ref="charms"/>
        <Type>Charm</Type>
        <Type priority="1">Lucky charm</Type>
        <Type xml:lang="ja" reading="えんぎもの">縁起物</Type>
        <Type xml:lang="ja" priority="1">{縁起物|えんぎもの}</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Tōhoku</RegionName>
        <RegionName xml:lang="ja" reading="とうほく">東北</RegionName>
        <RegionName xml:lang="ja" priority="1">{東北|とうほく}</RegionName>
        <Place event="made" lat="37.49" lon="139.93">Aizuwakamatsu</Place>
        <Place event="made" lat="37.49" lon="139.93" xml:lang="ja" reading="あいづわかまつ">会津若松</Place>
        <Place event="made" lat="37.49" lon="139.93" xml:lang="ja" priority="1">{会津若松|あいづわかまつ}</Place>
        <Date event="made">1975</Date>
        <Date event="made" xml:lang="ja">1975年</Date>
        <Date event="made" xml:lang="ja" priority="1">1975{年|ねん}</Date>
        <Material>Papier-mâché</Material>
        <Material>Clay</Material>
        <Material>Paint</Material>
        <Material priority="1">Layers of paper and glue</Material>
        <Material priority="1">Clay</Material>
        <Material priority="1">Paint</Material>
        <Material xml:lang="ja" reading="はりこ">張り子</Material>
        <Material xml:lang="ja" reading="つち">土</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" priority="1">{張|は}り{子|こ}</Material>
        <Material xml:lang="ja" priority="1">{土|つち}</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Technique>Moulded and painted</Technique>
        <Technique xml:lang="ja" reading="かたでせいけいし、さいしき">型で成形し、彩色</Technique>
        <Technique xml:lang="ja" priority="1">{型|かた}で{成形|せいけい}し、{彩色|さいしき}</Technique>
        <Dimensions>Height 4 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ4 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ4 cm</Dimensions>
        <Usage>Set on the household shrine shelf at New Year</Usage>
        <Usage priority="1">Bringing luck to the whole family</Usage>
        <Usage xml:lang="ja">正月に神棚へ飾る</Usage>
        <Usage xml:lang="ja" priority="1">{家族|かぞく}のしあわせを{願|ねが}って{飾|かざ}る</Usage>
        <Explanation>*Okiagari-koboshi* means “little priest who gets up”. Each is a paper shell no taller than a thumb, with a weight in its rounded base. Like the daruma, it stands for a proverb: fall seven times, get up eight.

They are sold in Aizuwakamatsu at the first market of the year, on 10 January. Buyers roll a handful across the tray and choose those that spring up best. The custom is to take one for every member of the household and one more, in the hope that the family and its fortunes will grow.</Explanation>
        <Explanation priority="1">These dolls are as small as your thumb. Knock them down and up they pop! At New Year, a family buys one for each person, and one extra for luck. How many would your family need?</Explanation>
        <Explanation xml:lang="ja">親指ほどの張り子で、丸い底におもりが入っています。何度倒しても起き上がる姿は、だるまと同じく「七転び八起き」のしるしです。

会津若松では、1月10日の初市「十日市」で売られます。客はいくつかを盆の上で転がし、よく起きるものを選びます。家族や財産が増えるようにと、家族の人数より一つ多く買うのがならわしです。</Explanation>
        <Explanation xml:lang="ja" priority="1">{親指|おやゆび}くらいの、{小|ちい}さな{人形|にんぎょう}。たおしても、ぴょこんと{起|お}きるよ！　お{正月|しょうがつ}に、{家族|かぞく}の{数|かず}よりひとつ{多|おお}く{買|か}うんだ。きみの{家|いえ}なら、いくつかな？</Explanation>
        <Question priority="1">One family bought these three dolls. How many people were in it?</Question>
        <Answer priority="1">Two. The third doll is the extra one, for luck!</Answer>
        <Question xml:lang="ja" priority="1">この{三|みっ}つを{買|か}ったのは、{何人家族|なんにんかぞく}かな？</Question>
        <Answer xml:lang="ja" priority="1">ふたりだよ。ひとつ{多|おお}く{買|か}うからね！</Answer>
        <CreditLine>Museum purchase, 1987</CreditLine>
        <CreditLine xml:lang="ja">1987年、購入</CreditLine>
        <Resource src="koboshi.svg" view="front">
          <Alt>Three small pear-shaped dolls with pointed black heads and smiling white faces, two in red and one in blue</Alt>
          <Alt priority="1">Three little smiling dolls, two red and one blue</Alt>
          <Alt xml:lang="ja">黒くとがった頭に白い笑顔の小さな人形が三つ。二つは赤、一つは青</Alt>
          <Alt xml:lang="ja" priority="1">にこにこがおの、あかとあおのにんぎょうがみっつ</Alt>
        </Resource>
        <Related ref="1987.3.1"/>
        <Related ref="1987.3.3"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>
</Exhibition>
