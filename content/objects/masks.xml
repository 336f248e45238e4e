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
        <Abstract xml:lang="ja">稲荷神の使いである白狐の面</Abstract>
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
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>
</Exhibition>
