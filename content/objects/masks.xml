<?xml version="1.0" encoding="UTF-8"?>
<Exhibition xmlns="urn:dmsite:exhibition:1" xml:lang="en">
  <ContentData id="2001.2.1">
    <Content>
      <Creator role="maker">Unknown mask maker</Creator>
      <Creator role="maker" xml:lang="ja" reading="めんし（しめいふしょう）">面師（氏名不詳）</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{名前|なまえ}のわからない{職人|しょくにん}さん</Creator>
      <Overview>
        <Title>Fox mask</Title>
        <Title priority="1">The white fox</Title>
        <Title xml:lang="ja" reading="きつねめん">狐面</Title>
        <Title xml:lang="ja" priority="1" reading="しろいきつねのおめん">{白|しろ}いきつねのお{面|めん}</Title>
        <Abstract>The white messenger of Inari, god of rice</Abstract>
        <Abstract priority="1">A white fox who carries a god's messages</Abstract>
        <Abstract xml:lang="ja">稲荷神の使いである白狐の面</Abstract>
        <Abstract xml:lang="ja" priority="1">{神|かみ}さまのおつかいの、{白|しろ}いきつね</Abstract>
        <Keywords>festivals</Keywords>
        <Keywords>animals</Keywords>
        <Keywords>dance</Keywords>
        <Keywords xml:lang="ja" reading="まつり">祭り</Keywords>
        <Keywords xml:lang="ja" reading="どうぶつ">動物</Keywords>
        <Keywords xml:lang="ja" reading="おどり">踊り</Keywords>
        <Keywords xml:lang="ja" priority="1">{祭|まつ}り</Keywords>
        <Keywords xml:lang="ja" priority="1">{動物|どうぶつ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{踊|おど}り</Keywords>
      </Overview>
      <Description>
        <InCollection ref="masks"/>
        <Type>Mask</Type>
        <Type xml:lang="ja" reading="めん">面</Type>
        <Type xml:lang="ja" priority="1">お{面|めん}</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Kansai</RegionName>
        <RegionName xml:lang="ja" reading="かんさい">関西</RegionName>
        <RegionName xml:lang="ja" priority="1">{関西|かんさい}</RegionName>
        <Place event="made" lat="35.01" lon="135.77">Kyoto</Place>
        <Place event="made" lat="35.01" lon="135.77" xml:lang="ja" reading="きょうと">京都</Place>
        <Place event="made" lat="35.01" lon="135.77" xml:lang="ja" priority="1">{京都|きょうと}</Place>
        <Date event="made">c. 1935</Date>
        <Date event="made" xml:lang="ja">1935年ごろ</Date>
        <Date event="made" xml:lang="ja" priority="1">1935{年|ねん}ごろ</Date>
        <Material>Papier-mâché</Material>
        <Material>Shell white</Material>
        <Material>Paint</Material>
        <Material>Cotton</Material>
        <Material priority="1">Layers of paper and glue</Material>
        <Material priority="1">Crushed shells</Material>
        <Material priority="1">Paint</Material>
        <Material priority="1">Cotton</Material>
        <Material xml:lang="ja" reading="はりこ">張り子</Material>
        <Material xml:lang="ja" reading="ごふん">胡粉</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" reading="もめん">木綿</Material>
        <Material xml:lang="ja" priority="1">{張|は}り{子|こ}</Material>
        <Material xml:lang="ja" priority="1">{貝|かい}がらのこな</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Material xml:lang="ja" priority="1">{木綿|もめん}</Material>
        <Technique>Moulded and painted</Technique>
        <Technique xml:lang="ja" reading="かたでせいけいし、さいしき">型で成形し、彩色</Technique>
        <Technique xml:lang="ja" priority="1">{型|かた}で{成形|せいけい}し、{彩色|さいしき}</Technique>
        <Dimensions>Height 23 cm, width 15 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ23 cm、幅15 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ23 cm、{幅|はば}15 cm</Dimensions>
        <Usage>Worn for shrine dances and festivals</Usage>
        <Usage priority="1">Dancing at festivals</Usage>
        <Usage xml:lang="ja">神楽や祭りでかぶる</Usage>
        <Usage xml:lang="ja" priority="1">お{祭|まつ}りでかぶる</Usage>
        <Explanation>The fox, *kitsune*, leads two lives in Japan. In folk tales it is a trickster that takes human shape and leads travellers astray. At the shrines of Inari, god of rice, it is a white messenger, and sits in stone on either side of the path.

This mask was built up from paper pasted over a wooden form, then coated with *gofun*, a white made from powdered shell. A few strokes of red do the rest. Dancers bring it to life with sudden stops and small turns of the head.</Explanation>
        <Explanation priority="1">In Japanese stories, foxes can turn themselves into people. With this mask, a person can turn into a fox! White foxes carry messages for the god of rice. Look for stone ones guarding a shrine.</Explanation>
        <Explanation xml:lang="ja">狐には二つの顔があります。昔話では、人に化けて旅人を迷わせるいたずら者。稲の神をまつる稲荷神社では神の使いの白狐で、参道の両側に石の姿で座っています。

この面は、木型に紙を貼り重ね、貝殻の粉から作る胡粉を塗った張り子です。表情を決めるのは、わずか数本の赤い線。舞い手がふと動きを止め、小さく首をかしげると、面は生きた狐になります。</Explanation>
        <Explanation xml:lang="ja" priority="1">{昔話|むかしばなし}のきつねは、{人|ひと}に{化|ば}けるよ。この{張|は}り{子|こ}のお{面|めん}をかぶれば、{人|ひと}がきつねに{化|ば}けられる！　{白|しろ}いきつねは、お{米|こめ}の{神|かみ}さまのお{使|つか}い。{神社|じんじゃ}でさがしてみよう。</Explanation>
        <Question priority="1">What food are foxes said to love best?</Question>
        <Answer priority="1">Fried tofu! Noodles with fried tofu on top are called fox noodles.</Answer>
        <Question xml:lang="ja" priority="1">きつねの{大好物|だいこうぶつ}といわれる{食|た}べものは？</Question>
        <Answer xml:lang="ja" priority="1">{油|あぶら}あげ！　だから「きつねうどん」というんだ。</Answer>
        <CreditLine>Museum purchase, 2001</CreditLine>
        <CreditLine xml:lang="ja">2001年、購入</CreditLine>
        <Resource src="kitsune.svg" view="front">
          <Alt>A white fox mask with pointed red ears, slanting gold eyes and red cords</Alt>
          <Alt priority="1">A white fox face with red ears and gold eyes</Alt>
          <Alt xml:lang="ja">赤い耳と金色のつり目をもつ白い狐の面。両側に赤いひもがある</Alt>
          <Alt xml:lang="ja" priority="1">あかいみみと、きんいろのめの、しろいきつねのおめん</Alt>
        </Resource>
        <Related ref="2001.2.4"/>
        <Related ref="2001.2.2"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="2001.2.4">
    <Content>
      <Creator role="maker">Unknown mask maker</Creator>
      <Creator role="maker" xml:lang="ja" reading="めんし（しめいふしょう）">面師（氏名不詳）</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{名前|なまえ}のわからない{職人|しょくにん}さん</Creator>
      <Overview>
        <Title>Tengu mask</Title>
        <Title priority="1">The longest nose on the mountain</Title>
        <Title xml:lang="ja" reading="てんぐめん">天狗面</Title>
        <Title xml:lang="ja" priority="1" reading="はなのながいてんぐのおめん">{鼻|はな}の{長|なが}いてんぐのお{面|めん}</Title>
        <Abstract>A proud mountain spirit with a red face and a long nose</Abstract>
        <Abstract priority="1">A red face and a very long nose</Abstract>
        <Abstract xml:lang="ja">赤い顔に高い鼻をもつ、山の霊の面</Abstract>
        <Abstract xml:lang="ja" priority="1">まっ{赤|か}な{顔|かお}に、{長|なが}い{鼻|はな}</Abstract>
        <Keywords>festivals</Keywords>
        <Keywords>red</Keywords>
        <Keywords>good luck</Keywords>
        <Keywords xml:lang="ja" reading="まつり">祭り</Keywords>
        <Keywords xml:lang="ja" reading="あか">赤</Keywords>
        <Keywords xml:lang="ja" reading="えんぎ">縁起</Keywords>
        <Keywords xml:lang="ja" priority="1">{祭|まつ}り</Keywords>
        <Keywords xml:lang="ja" priority="1">{赤|あか}</Keywords>
        <Keywords xml:lang="ja" priority="1">{縁起|えんぎ}</Keywords>
      </Overview>
      <Description>
        <InCollection ref="masks"/>
        <Type>Mask</Type>
        <Type xml:lang="ja" reading="めん">面</Type>
        <Type xml:lang="ja" priority="1">お{面|めん}</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Kantō</RegionName>
        <RegionName xml:lang="ja" reading="かんとう">関東</RegionName>
        <RegionName xml:lang="ja" priority="1">{関東|かんとう}</RegionName>
        <Place event="made" lat="36.65" lon="139.04">Numata</Place>
        <Place event="made" lat="36.65" lon="139.04" xml:lang="ja" reading="ぬまた">沼田</Place>
        <Place event="made" lat="36.65" lon="139.04" xml:lang="ja" priority="1">{沼田|ぬまた}</Place>
        <Place event="collected" lat="36.32" lon="139.00">Takasaki</Place>
        <Place event="collected" lat="36.32" lon="139.00" xml:lang="ja" reading="たかさき">高崎</Place>
        <Place event="collected" lat="36.32" lon="139.00" xml:lang="ja" priority="1">{高崎|たかさき}</Place>
        <Date event="made">1910s</Date>
        <Date event="made" xml:lang="ja">1910年代</Date>
        <Date event="made" xml:lang="ja" priority="1">1910{年代|ねんだい}</Date>
        <Material>Papier-mâché</Material>
        <Material>Paint</Material>
        <Material>Horsehair</Material>
        <Material priority="1">Layers of paper and glue</Material>
        <Material priority="1">Paint</Material>
        <Material priority="1">Horsehair</Material>
        <Material xml:lang="ja" reading="はりこ">張り子</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" reading="うまのけ">馬の毛</Material>
        <Material xml:lang="ja" priority="1">{張|は}り{子|こ}</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Material xml:lang="ja" priority="1">{馬|うま}の{毛|け}</Material>
        <Technique>Moulded and painted</Technique>
        <Technique xml:lang="ja" reading="かたでせいけいし、さいしき">型で成形し、彩色</Technique>
        <Technique xml:lang="ja" priority="1">{型|かた}で{成形|せいけい}し、{彩色|さいしき}</Technique>
        <Dimensions>Height 28 cm, width 19 cm, depth 22 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ28 cm、幅19 cm、奥行22 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ28 cm、{幅|はば}19 cm、{奥行|おくゆき}22 cm</Dimensions>
        <Usage>Worn in processions, or hung up to guard a house</Usage>
        <Usage priority="1">Scaring bad luck away</Usage>
        <Usage xml:lang="ja">祭りの行列でかぶる。魔よけとして飾る</Usage>
        <Usage xml:lang="ja" priority="1">{悪|わる}いものを{追|お}いはらう</Usage>
        <Explanation>*Tengu* live deep in the mountains, where they fly, raise winds with a fan of feathers and punish the vain. Early pictures give them beaks; the long nose came later. The small black cap belongs to the *yamabushi*, ascetics who train among the same peaks.

A tengu can be a protector too. At Mount Kashō, near Numata, worshippers borrow a mask from the temple to watch over their home, and bring it back with a new one in thanks. Tengu are famously pleased with themselves: in Japanese, to “become a tengu” is to grow conceited.</Explanation>
        <Explanation priority="1">What a nose! A tengu is a spirit who lives high in the mountains. He can fly, and he makes storms by flapping his fan. He looks fierce, but that helps him to frighten bad luck away.</Explanation>
        <Explanation xml:lang="ja">天狗は深い山にすみ、空を飛び、羽団扇で風を起こし、おごる者をこらしめるといいます。古い絵ではくちばしをもつ姿で、高い鼻は後の時代のものです。額の黒い頭襟（ときん）は、山で修行する山伏の持ち物です。

天狗は守り手でもあります。沼田の迦葉山では、寺から面を借りて家に飾り、お礼に新しい面を添えて返します。うぬぼれることを「天狗になる」というように、自慢好きでも知られています。</Explanation>
        <Explanation xml:lang="ja" priority="1">なんて{長|なが}い{鼻|はな}！　てんぐは{山|やま}のおくにすんでいて、{空|そら}をとび、うちわで{大風|おおかぜ}を{起|お}こすんだって。こわい{顔|かお}で、{悪|わる}いものを{追|お}いはらってくれるよ。</Explanation>
        <Question priority="1">In Japan, what kind of person is called a tengu?</Question>
        <Answer priority="1">A show-off, with their nose in the air!</Answer>
        <Question xml:lang="ja" priority="1">「てんぐになる」って、どんな{意味|いみ}かな？</Question>
        <Answer xml:lang="ja" priority="1">じまんして、いい{気|き}になることだよ。</Answer>
        <CreditLine>Museum purchase, 2001</CreditLine>
        <CreditLine xml:lang="ja">2001年、購入</CreditLine>
        <Resource src="tengu.svg" view="front">
          <Alt>A red mask with a very long nose, gold eyes, bared teeth, a black beard and a small black cap</Alt>
          <Alt priority="1">A fierce red face with a very long nose</Alt>
          <Alt xml:lang="ja">長い鼻、金色の目、黒いひげの赤い面。額に小さな黒い頭襟がある</Alt>
          <Alt xml:lang="ja" priority="1">はながとてもながい、あかくてこわいかお</Alt>
        </Resource>
        <Related ref="2001.2.1"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
    <FreeArea>
      <!-- public="false" keeps a value out of everything that is published. -->
      <Field name="Insurance value" public="false">85,000 yen</Field>
    </FreeArea>
  </ContentData>
</Exhibition>
