<?xml version="1.0" encoding="UTF-8"?>
<Exhibition xmlns="urn:dmsite:exhibition:1" xml:lang="en">
  <ContentData id="2001.2.2">
    <Content>
      <Creator role="maker">Unknown mask maker</Creator>
      <Creator role="maker" xml:lang="ja" reading="めんし（しめいふしょう）">面師（氏名不詳）</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{名前|なまえ}のわからない{職人|しょくにん}さん</Creator>
      <Overview>
        <Title>Okame mask</Title>
        <Title priority="1">The lady who is always laughing</Title>
        <Title xml:lang="ja" reading="おかめのめん">おかめの面</Title>
        <Title xml:lang="ja" priority="1">にこにこおかめさん</Title>
        <Abstract>The round-cheeked woman whose smile brings fortune</Abstract>
        <Abstract priority="1">A smile that brings good luck</Abstract>
        <Abstract xml:lang="ja">福を招く、ふくよかな笑顔</Abstract>
        <Abstract xml:lang="ja" priority="1">しあわせをよぶ、にこにこ{顔|がお}</Abstract>
        <Keywords>festivals</Keywords>
        <Keywords>dance</Keywords>
        <Keywords>good luck</Keywords>
        <Keywords xml:lang="ja" reading="まつり">祭り</Keywords>
        <Keywords xml:lang="ja" reading="おどり">踊り</Keywords>
        <Keywords xml:lang="ja" reading="えんぎ">縁起</Keywords>
        <Keywords xml:lang="ja" priority="1">{祭|まつ}り</Keywords>
        <Keywords xml:lang="ja" priority="1">{踊|おど}り</Keywords>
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
        <Place event="made" lat="35.69" lon="139.77">Tokyo</Place>
        <Place event="made" lat="35.69" lon="139.77" xml:lang="ja" reading="とうきょう">東京</Place>
        <Place event="made" lat="35.69" lon="139.77" xml:lang="ja" priority="1">{東京|とうきょう}</Place>
        <Place event="used" lat="35.93" lon="139.49">Kawagoe</Place>
        <Place event="used" lat="35.93" lon="139.49" xml:lang="ja" reading="かわごえ">川越</Place>
        <Place event="used" lat="35.93" lon="139.49" xml:lang="ja" priority="1">{川越|かわごえ}</Place>
        <Date event="made">1920s</Date>
        <Date event="made" xml:lang="ja">1920年代</Date>
        <Date event="made" xml:lang="ja" priority="1">1920{年代|ねんだい}</Date>
        <Material>Wood</Material>
        <Material>Shell white</Material>
        <Material>Paint</Material>
        <Material priority="1">Wood</Material>
        <Material priority="1">Crushed shells</Material>
        <Material priority="1">Paint</Material>
        <Material xml:lang="ja" reading="き">木</Material>
        <Material xml:lang="ja" reading="ごふん">胡粉</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" priority="1">{木|き}</Material>
        <Material xml:lang="ja" priority="1">{貝|かい}がらのこな</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Technique>Carved and painted</Technique>
        <Technique xml:lang="ja" reading="もくちょう、さいしき">木彫、彩色</Technique>
        <Technique xml:lang="ja" priority="1">{木彫|もくちょう}、{彩色|さいしき}</Technique>
        <Dimensions>Height 21 cm, width 17 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ21 cm、幅17 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ21 cm、{幅|はば}17 cm</Dimensions>
        <Usage>Worn for comic dances at shrine festivals</Usage>
        <Usage priority="1">Making people laugh at festivals</Usage>
        <Usage xml:lang="ja">里神楽や祭り囃子の踊りでかぶる</Usage>
        <Usage xml:lang="ja" priority="1">お{祭|まつ}りで、みんなを{笑|わら}わせる</Usage>
        <Explanation>Okame is also called Otafuku, “much good fortune”. She has full cheeks, a small nose and eyes closed with laughter. The two smudges high on her forehead are eyebrows, painted in the old fashion of the court.

She is often linked with Ame-no-Uzume, the goddess whose dance made the other gods laugh so loudly that the sun came out of her cave to look. At festivals she partners Hyottoko. At New Year hers is the face in *fukuwarai*, a game in which a blindfolded player puts the features in place.</Explanation>
        <Explanation priority="1">Okame smiles so hard that her eyes close. In Japan, people say that good luck comes to a house full of laughter. Try looking at her without smiling back!</Explanation>
        <Explanation xml:lang="ja">おかめは「お多福」とも呼ばれます。ふくらんだ頬、低い鼻、笑って細くなった目。額の高いところにある二つの点は、昔の宮中ふうに描いた眉です。

その姿は、踊りで神々を大笑いさせ、天照大神を岩戸から誘い出したアメノウズメに重ねられてきました。祭りではひょっとこの相手役をつとめ、正月には福笑いの顔になります。</Explanation>
        <Explanation xml:lang="ja" priority="1">ほっぺがふっくら、{目|め}はにっこり。「{笑|わら}う{門|かど}には{福|ふく}{来|き}たる」といって、{笑|わら}っている{家|いえ}には、しあわせが{来|く}るんだって。おかめさんと、にらめっこしてみよう！</Explanation>
        <Question priority="1">What are the two smudges on her forehead?</Question>
        <Answer priority="1">Eyebrows! Long ago, grand ladies painted them high up.</Answer>
        <Question xml:lang="ja" priority="1">おでこの{黒|くろ}い{点|てん}は、なんだろう？</Question>
        <Answer xml:lang="ja" priority="1">まゆ{毛|げ}だよ。{昔|むかし}のおひめさまは、{高|たか}いところにかいたんだ。</Answer>
        <CreditLine>Museum purchase, 2001</CreditLine>
        <CreditLine xml:lang="ja">2001年、購入</CreditLine>
        <Resource src="okame.svg" view="front">
          <Alt>A white mask of a smiling woman with full pink cheeks, small red lips and parted black hair</Alt>
          <Alt priority="1">A smiling white face with big pink cheeks</Alt>
          <Alt xml:lang="ja">ふくらんだ桃色の頬と小さな赤い口で笑う、白い女の面</Alt>
          <Alt xml:lang="ja" priority="1">ピンクのほっぺでわらっている、しろいかお</Alt>
        </Resource>
        <Related ref="2001.2.3"/>
        <Related ref="2001.2.1"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="2001.2.3">
    <Content>
      <Creator role="maker">Unknown mask maker</Creator>
      <Creator role="maker" xml:lang="ja" reading="めんし（しめいふしょう）">面師（氏名不詳）</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{名前|なまえ}のわからない{職人|しょくにん}さん</Creator>
      <Overview>
        <Title>Hyottoko mask</Title>
        <Title priority="1">The man with the sideways mouth</Title>
        <Title xml:lang="ja" reading="ひょっとこのめん">ひょっとこの面</Title>
        <Title xml:lang="ja" priority="1" reading="おかしなかおのひょっとこ">おかしな{顔|かお}のひょっとこ</Title>
        <Abstract>A festival clown, caught blowing on the fire</Abstract>
        <Abstract priority="1">A clown who blows on the fire</Abstract>
        <Abstract xml:lang="ja">口をとがらせて火を吹く、祭りの道化</Abstract>
        <Abstract xml:lang="ja" priority="1">{火|ひ}をふうふうふく、ゆかいな{顔|かお}</Abstract>
        <Keywords>festivals</Keywords>
        <Keywords>dance</Keywords>
        <Keywords>fire</Keywords>
        <Keywords xml:lang="ja" reading="まつり">祭り</Keywords>
        <Keywords xml:lang="ja" reading="おどり">踊り</Keywords>
        <Keywords xml:lang="ja" reading="ひ">火</Keywords>
        <Keywords xml:lang="ja" priority="1">{祭|まつ}り</Keywords>
        <Keywords xml:lang="ja" priority="1">{踊|おど}り</Keywords>
        <Keywords xml:lang="ja" priority="1">{火|ひ}</Keywords>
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
        <Place event="made" lat="35.69" lon="139.77">Tokyo</Place>
        <Place event="made" lat="35.69" lon="139.77" xml:lang="ja" reading="とうきょう">東京</Place>
        <Place event="made" lat="35.69" lon="139.77" xml:lang="ja" priority="1">{東京|とうきょう}</Place>
        <Place event="used" lat="35.93" lon="139.49">Kawagoe</Place>
        <Place event="used" lat="35.93" lon="139.49" xml:lang="ja" reading="かわごえ">川越</Place>
        <Place event="used" lat="35.93" lon="139.49" xml:lang="ja" priority="1">{川越|かわごえ}</Place>
        <Date event="made">1920s</Date>
        <Date event="made" xml:lang="ja">1920年代</Date>
        <Date event="made" xml:lang="ja" priority="1">1920{年代|ねんだい}</Date>
        <Material>Wood</Material>
        <Material>Paint</Material>
        <Material>Cotton</Material>
        <Material xml:lang="ja" reading="き">木</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" reading="もめん">木綿</Material>
        <Material xml:lang="ja" priority="1">{木|き}</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Material xml:lang="ja" priority="1">{木綿|もめん}</Material>
        <Technique>Carved and painted</Technique>
        <Technique xml:lang="ja" reading="もくちょう、さいしき">木彫、彩色</Technique>
        <Technique xml:lang="ja" priority="1">{木彫|もくちょう}、{彩色|さいしき}</Technique>
        <Dimensions>Height 22 cm, width 16 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ22 cm、幅16 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ22 cm、{幅|はば}16 cm</Dimensions>
        <Usage>Worn for comic dances at shrine festivals</Usage>
        <Usage priority="1">Making people laugh at festivals</Usage>
        <Usage xml:lang="ja">里神楽や祭り囃子の踊りでかぶる</Usage>
        <Usage xml:lang="ja" priority="1">お{祭|まつ}りで、みんなを{笑|わら}わせる</Usage>
        <Explanation>One eye wide, one half shut, and a mouth pushed out to the side: Hyottoko looks like a man blowing on a smoky fire through a bamboo pipe. His name is usually traced to *hi-otoko*, “fire man”, and folk tales of the north-east make him a guardian of the hearth.

He dances on festival floats with a spotted cotton towel tied under his chin, getting everything slightly wrong. It takes a skilful dancer to be so clumsy in time to the drums. His companion is the smiling Okame.</Explanation>
        <Explanation priority="1">Hyottoko is the clown of the festival. He wobbles, he trips and he does a very silly dance. Can you push your mouth to one side like his? Now make one eye big and one eye small!</Explanation>
        <Explanation xml:lang="ja">片目を見開き、片目を細め、口を横へ突き出した顔は、火吹き竹でかまどの火を吹く姿だといわれます。名前は「火男」がなまったものとされ、東北の昔話では、かまどの守り神として語られます。

豆絞りの手ぬぐいで頬かむりをし、山車の上でとぼけたしぐさを見せます。囃子に合わせて上手にしくじるには、確かな腕がいります。相手役は、笑顔のおかめです。</Explanation>
        <Explanation xml:lang="ja" priority="1">ひょっとこは、お{祭|まつ}りの{人気者|にんきもの}。{手|て}ぬぐいをかぶって、おかしなおどりをするよ。きみも、{口|くち}を{横|よこ}にとがらせてみよう。できるかな？</Explanation>
        <Question priority="1">Why is his mouth that shape?</Question>
        <Answer priority="1">People say that he is blowing on a fire to keep it alight.</Answer>
        <Question xml:lang="ja" priority="1">どうして{口|くち}をとがらせているのかな？</Question>
        <Answer xml:lang="ja" priority="1">かまどの{火|ひ}を、ふうふうふいているからだといわれるよ。</Answer>
        <CreditLine>Museum purchase, 2001</CreditLine>
        <CreditLine xml:lang="ja">2001年、購入</CreditLine>
        <Resource src="hyottoko.svg" view="front">
          <Alt>A mask of a man with uneven eyes and lips pursed to one side, wrapped in a blue towel with white spots</Alt>
          <Alt priority="1">A funny face with a sticking-out mouth and a spotty scarf</Alt>
          <Alt xml:lang="ja">左右の目の大きさが違い、口を横に突き出した男の面。紺の水玉の手ぬぐいをかぶる</Alt>
          <Alt xml:lang="ja" priority="1">くちをよこにとがらせた、おかしなかお</Alt>
        </Resource>
        <Related ref="2001.2.2"/>
        <Related ref="1979.1.1"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>
</Exhibition>
