<?xml version="1.0" encoding="UTF-8"?>
<Exhibition xmlns="urn:dmsite:exhibition:1" xml:lang="en">
  <ContentData id="1992.8.1">
    <Content>
      <Creator role="maker">Unknown woodturner</Creator>
      <Creator role="maker" xml:lang="ja" reading="きじし（しめいふしょう）">木地師（氏名不詳）</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{名前|なまえ}のわからない{職人|しょくにん}さん</Creator>
      <Overview>
        <Title>Kendama</Title>
        <Title priority="1">Kendama: catch the ball!</Title>
        <Title xml:lang="ja" reading="けんだま">けん玉</Title>
        <Title xml:lang="ja" priority="1" reading="けんだま">けん{玉|だま}</Title>
        <Abstract>Three cups, one spike and a ball on a string</Abstract>
        <Abstract priority="1">Can you catch the ball in a cup?</Abstract>
        <Abstract xml:lang="ja">三つの皿とけん先で、玉を受ける</Abstract>
        <Abstract xml:lang="ja" priority="1">{玉|たま}を、お{皿|さら}にのせられるかな？</Abstract>
        <Keywords>balance</Keywords>
        <Keywords>red</Keywords>
        <Keywords>woodturning</Keywords>
        <Keywords xml:lang="ja">つりあい</Keywords>
        <Keywords xml:lang="ja" reading="あか">赤</Keywords>
        <Keywords xml:lang="ja" reading="ろくろざいく">ろくろ細工</Keywords>
        <Keywords xml:lang="ja" priority="1">つりあい</Keywords>
        <Keywords xml:lang="ja" priority="1">{赤|あか}</Keywords>
        <Keywords xml:lang="ja" priority="1">ろくろ{細工|ざいく}</Keywords>
      </Overview>
      <Description>
        <InCollection ref="toys"/>
        <Type>Toy</Type>
        <Type xml:lang="ja" reading="がんぐ">玩具</Type>
        <Type xml:lang="ja" priority="1">おもちゃ</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Chūgoku</RegionName>
        <RegionName xml:lang="ja" reading="ちゅうごくちほう">中国地方</RegionName>
        <RegionName xml:lang="ja" priority="1">{中国地方|ちゅうごくちほう}</RegionName>
        <Place event="made" lat="34.35" lon="132.33">Hatsukaichi</Place>
        <Place event="made" lat="34.35" lon="132.33" xml:lang="ja" reading="はつかいち">廿日市</Place>
        <Place event="made" lat="34.35" lon="132.33" xml:lang="ja" priority="1">{廿日市|はつかいち}</Place>
        <Date event="made">1955–64</Date>
        <Date event="made" xml:lang="ja">昭和30年代</Date>
        <Date event="made" xml:lang="ja" priority="1">{昭和|しょうわ}30{年代|ねんだい}</Date>
        <Material>Wood</Material>
        <Material>Cotton</Material>
        <Material>Paint</Material>
        <Material xml:lang="ja" reading="き">木</Material>
        <Material xml:lang="ja" reading="もめん">木綿</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" priority="1">{木|き}</Material>
        <Material xml:lang="ja" priority="1">{木綿|もめん}</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Technique>Turned on a lathe and painted</Technique>
        <Technique xml:lang="ja" reading="ろくろびき、さいしき">ろくろ挽き、彩色</Technique>
        <Technique xml:lang="ja" priority="1">ろくろ{挽|び}き、{彩色|さいしき}</Technique>
        <Dimensions>Height 18 cm, width 7 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ18 cm、幅7 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ18 cm、{幅|はば}7 cm</Dimensions>
        <Usage>A game of skill for one player</Usage>
        <Usage priority="1">Playing catch by yourself</Usage>
        <Usage xml:lang="ja">玉を皿やけん先で受けて遊ぶ</Usage>
        <Usage xml:lang="ja" priority="1">{玉|たま}をお{皿|さら}にのせて{遊|あそ}ぶ</Usage>
        <Explanation>Cup-and-ball games are played in many countries, and one had reached Japan by the late Edo period, when it amused adults at drinking parties. The crosspiece with a cup at each end came in the early twentieth century. The new toy was called the *nichigetsu* ball, for a ball like the sun and cups like the crescent moon.

The woodturners of Hatsukaichi, near Hiroshima, began making it in 1921. Three cups and a spike allow hundreds of tricks, and nearly all of them start in the knees.</Explanation>
        <Explanation priority="1">Swing the red ball up and catch it in a cup. Too easy? Now try to land it on the spike! Here is a secret that champions know: bend your knees.</Explanation>
        <Explanation xml:lang="ja">玉を受けて遊ぶ道具は世界の各地にあり、日本でも江戸時代の後期には、大人の酒席の遊びになっていました。両端に皿のある今の形が生まれたのは大正時代です。玉を太陽に、皿を三日月に見立てて「日月ボール」と呼ばれました。

広島県の廿日市では、木工ろくろの技を生かして1921年に製造が始まりました。三つの皿とけん先から生まれる技は数百にのぼり、そのほとんどは、ひざの動きから始まります。</Explanation>
        <Explanation xml:lang="ja" priority="1">{赤|あか}い{玉|たま}を{引|ひ}き{上|あ}げて、お{皿|さら}でキャッチ！　できたら、こんどはとがった{先|さき}にさしてみよう。{名人|めいじん}のひみつは、ひざを{曲|ま}げることだよ。</Explanation>
        <Question priority="1">There are three cups. Where is the third?</Question>
        <Answer priority="1">At the very bottom of the handle. The kendama is standing on it!</Answer>
        <Question xml:lang="ja" priority="1">お{皿|さら}は{三|みっ}つあるよ。{三|みっ}つめはどこ？</Question>
        <Answer xml:lang="ja" priority="1">{持|も}つところのいちばん{下|した}だよ。</Answer>
        <CreditLine>Gift of a local family, 1992</CreditLine>
        <CreditLine xml:lang="ja">1992年、地元の旧家より寄贈</CreditLine>
        <Resource src="kendama.svg" view="front">
          <Alt>A pale wooden kendama standing upright, joined by a string to a glossy red ball</Alt>
          <Alt priority="1">A wooden handle with cups, and a red ball on a string</Alt>
          <Alt xml:lang="ja">立てて置いた白木のけん玉と、糸でつながった赤い玉</Alt>
          <Alt xml:lang="ja" priority="1">きのけんだまと、いとでつながったあかいたま</Alt>
        </Resource>
        <Related ref="1992.8.2"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="1992.8.2">
    <Content>
      <Creator role="maker">Unknown woodturner</Creator>
      <Creator role="maker" xml:lang="ja" reading="きじし（しめいふしょう）">木地師（氏名不詳）</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{名前|なまえ}のわからない{職人|しょくにん}さん</Creator>
      <Overview>
        <Title>Spinning top</Title>
        <Title priority="1">A top that stands on one toe</Title>
        <Title xml:lang="ja" reading="こま">独楽</Title>
        <Title xml:lang="ja" priority="1" reading="くるくるまわるこま">くるくる{回|まわ}るこま</Title>
        <Abstract>A throwing top with rings of colour and an iron tip</Abstract>
        <Abstract priority="1">Throw it and watch the colours spin</Abstract>
        <Abstract xml:lang="ja">色の輪と鉄の芯をもつ投げ独楽</Abstract>
        <Abstract xml:lang="ja" priority="1">{投|な}げると、{色|いろ}の{輪|わ}がくるくる{回|まわ}るよ</Abstract>
        <Keywords>New Year</Keywords>
        <Keywords>balance</Keywords>
        <Keywords>woodturning</Keywords>
        <Keywords xml:lang="ja" reading="しょうがつ">正月</Keywords>
        <Keywords xml:lang="ja">つりあい</Keywords>
        <Keywords xml:lang="ja" reading="ろくろざいく">ろくろ細工</Keywords>
        <Keywords xml:lang="ja" priority="1">{正月|しょうがつ}</Keywords>
        <Keywords xml:lang="ja" priority="1">つりあい</Keywords>
        <Keywords xml:lang="ja" priority="1">ろくろ{細工|ざいく}</Keywords>
      </Overview>
      <Description>
        <InCollection ref="toys"/>
        <Type>Toy</Type>
        <Type xml:lang="ja" reading="がんぐ">玩具</Type>
        <Type xml:lang="ja" priority="1">おもちゃ</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Kantō</RegionName>
        <RegionName xml:lang="ja" reading="かんとう">関東</RegionName>
        <RegionName xml:lang="ja" priority="1">{関東|かんとう}</RegionName>
        <Place event="made" lat="35.42" lon="139.25">Ōyama</Place>
        <Place event="made" lat="35.42" lon="139.25" xml:lang="ja" reading="おおやま">大山</Place>
        <Place event="made" lat="35.42" lon="139.25" xml:lang="ja" priority="1">{大山|おおやま}</Place>
        <Date event="made">c. 1920</Date>
        <Date event="made" xml:lang="ja">1920年ごろ</Date>
        <Date event="made" xml:lang="ja" priority="1">1920{年|ねん}ごろ</Date>
        <Material>Wood</Material>
        <Material>Iron</Material>
        <Material>Cotton</Material>
        <Material>Paint</Material>
        <Material xml:lang="ja" reading="き">木</Material>
        <Material xml:lang="ja" reading="てつ">鉄</Material>
        <Material xml:lang="ja" reading="もめん">木綿</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" priority="1">{木|き}</Material>
        <Material xml:lang="ja" priority="1">{鉄|てつ}</Material>
        <Material xml:lang="ja" priority="1">{木綿|もめん}</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Technique>Turned on a lathe and painted</Technique>
        <Technique xml:lang="ja" reading="ろくろびき、さいしき">ろくろ挽き、彩色</Technique>
        <Technique xml:lang="ja" priority="1">ろくろ{挽|び}き、{彩色|さいしき}</Technique>
        <Dimensions>Height 8 cm, diameter 9 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ8 cm、直径9 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ8 cm、{直径|ちょっけい}9 cm</Dimensions>
        <Usage>Wound with a cord and thrown, especially at New Year</Usage>
        <Usage priority="1">Spinning contests at New Year</Usage>
        <Usage xml:lang="ja">正月などに、ひもを巻いて投げて回す</Usage>
        <Usage xml:lang="ja" priority="1">お{正月|しょうがつ}に{回|まわ}して{遊|あそ}ぶ</Usage>
        <Explanation>Wind the cord tightly from the tip outwards, throw the top level with the ground and pull back sharply. A good throw leaves it so steady that it seems not to move at all. Children competed to keep theirs going longest, or to knock a rival out of the ring.

The rings were painted on the lathe, by holding a brush still against the turning wood. Pilgrims to Mount Ōyama took tops home for luck: a top goes round well, and so, they hoped, would their money.</Explanation>
        <Explanation priority="1">Wind up the string, throw, and pull! The top lands on its iron toe and whizzes round. As long as it spins fast, it can balance. Whose top will be the last to wobble?</Explanation>
        <Explanation xml:lang="ja">ひもを芯から外へきつく巻き、水平に投げて、すばやく引きます。うまく回った独楽は、止まっているかのように静かに立ちます。子どもたちは回る長さを競い、ぶつけ合って勝負をしました。

色の輪は、ろくろで回る木地に筆を当てて描いたものです。大山詣りの人びとは、よく回る独楽に「金回りがよくなる」という願いを重ね、みやげに持ち帰りました。</Explanation>
        <Explanation xml:lang="ja" priority="1">ひもを{巻|ま}いて、{投|な}げて、さっと{引|ひ}く！　{鉄|てつ}の{一本足|いっぽんあし}で、くるくる{回|まわ}るよ。だれのこまが、いちばん{長|なが}く{立|た}っていられるかな？</Explanation>
        <Question priority="1">How did the painter make such perfect circles?</Question>
        <Answer priority="1">The brush stayed still while the top spun round.</Answer>
        <Question xml:lang="ja" priority="1">どうやって、こんなにきれいな{丸|まる}をかいたのかな？</Question>
        <Answer xml:lang="ja" priority="1">{筆|ふで}は{止|と}めたまま、こまのほうを{回|まわ}したんだ。</Answer>
        <CreditLine>Gift of a local family, 1992</CreditLine>
        <CreditLine xml:lang="ja">1992年、地元の旧家より寄贈</CreditLine>
        <Resource src="koma.svg" view="front">
          <Alt>A wooden top leaning on its iron tip, ringed in red, green, yellow and purple, with its cord in front</Alt>
          <Alt priority="1">A stripy wooden top and its string</Alt>
          <Alt xml:lang="ja">赤、緑、黄、紫の輪を描いた木の独楽が傾いて立ち、手前にひもがある</Alt>
          <Alt xml:lang="ja" priority="1">しまもようのこまと、しろいひも</Alt>
        </Resource>
        <Resource src="koma-top.svg" view="top">
          <Alt>The top from above, a disc of concentric coloured rings</Alt>
          <Alt priority="1">Rings of colour, one inside another</Alt>
          <Alt xml:lang="ja">真上から見た独楽。色の輪が同心円に並ぶ</Alt>
          <Alt xml:lang="ja" priority="1">うえからみたこま。いろのわがならんでいる</Alt>
          <Caption>From above</Caption>
          <Caption priority="1">Look down on it. How many colours can you count?</Caption>
          <Caption xml:lang="ja">上から見たところ</Caption>
          <Caption xml:lang="ja" priority="1">{上|うえ}から{見|み}たよ。{色|いろ}はいくつあるかな？</Caption>
        </Resource>
        <Related ref="1992.8.1"/>
        <Related ref="1987.3.2"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="1992.8.6">
    <Content>
      <Creator role="maker">Unknown toy maker</Creator>
      <Creator role="maker" xml:lang="ja" reading="がんぐしょくにん（しめいふしょう）">玩具職人（氏名不詳）</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{名前|なまえ}のわからない{職人|しょくにん}さん</Creator>
      <Overview>
        <Title>Pellet drum</Title>
        <Title priority="1">A drum that plays itself</Title>
        <Title xml:lang="ja" reading="でんでんだいこ">でんでん太鼓</Title>
        <Title xml:lang="ja" priority="1">でんでんだいこ</Title>
        <Abstract>A baby's drum, beaten by two swinging beads</Abstract>
        <Abstract priority="1">Twist it and two beads beat the drum</Abstract>
        <Abstract xml:lang="ja">振ると二つの玉が鳴らす、子守りの太鼓</Abstract>
        <Abstract xml:lang="ja" priority="1">ふると、{玉|たま}がたいこをたたくよ</Abstract>
        <Keywords>sound</Keywords>
        <Keywords>red</Keywords>
        <Keywords>souvenirs</Keywords>
        <Keywords xml:lang="ja" reading="おと">音</Keywords>
        <Keywords xml:lang="ja" reading="あか">赤</Keywords>
        <Keywords xml:lang="ja">みやげ</Keywords>
        <Keywords xml:lang="ja" priority="1">{音|おと}</Keywords>
        <Keywords xml:lang="ja" priority="1">{赤|あか}</Keywords>
        <Keywords xml:lang="ja" priority="1">みやげ</Keywords>
      </Overview>
      <Description>
        <InCollection ref="toys"/>
        <Type>Toy</Type>
        <Type xml:lang="ja" reading="がんぐ">玩具</Type>
        <Type xml:lang="ja" priority="1">おもちゃ</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Chūbu</RegionName>
        <RegionName xml:lang="ja" reading="ちゅうぶ">中部</RegionName>
        <RegionName xml:lang="ja" priority="1">{中部|ちゅうぶ}</RegionName>
        <Place event="made" lat="35.18" lon="136.91">Nagoya</Place>
        <Place event="made" lat="35.18" lon="136.91" xml:lang="ja" reading="なごや">名古屋</Place>
        <Place event="made" lat="35.18" lon="136.91" xml:lang="ja" priority="1">{名古屋|なごや}</Place>
        <Date event="made">1930s</Date>
        <Date event="made" xml:lang="ja">1930年代</Date>
        <Date event="made" xml:lang="ja" priority="1">1930{年代|ねんだい}</Date>
        <Material>Paper</Material>
        <Material>Wood</Material>
        <Material>Cotton</Material>
        <Material>Paint</Material>
        <Material xml:lang="ja" reading="かみ">紙</Material>
        <Material xml:lang="ja" reading="き">木</Material>
        <Material xml:lang="ja" reading="もめん">木綿</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" priority="1">{紙|かみ}</Material>
        <Material xml:lang="ja" priority="1">{木|き}</Material>
        <Material xml:lang="ja" priority="1">{木綿|もめん}</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Technique>Pasted and painted</Technique>
        <Technique xml:lang="ja" reading="かみはり、さいしき">紙貼り、彩色</Technique>
        <Technique xml:lang="ja" priority="1">{紙貼|かみは}り、{彩色|さいしき}</Technique>
        <Dimensions>Length 24 cm, diameter 10 cm</Dimensions>
        <Dimensions xml:lang="ja">長さ24 cm、直径10 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{長|なが}さ24 cm、{直径|ちょっけい}10 cm</Dimensions>
        <Usage>Twirled to soothe or amuse a baby</Usage>
        <Usage priority="1">Cheering up a baby</Usage>
        <Usage xml:lang="ja">柄を回して鳴らし、赤ん坊をあやす</Usage>
        <Usage xml:lang="ja" priority="1">{赤|あか}ちゃんをあやす</Usage>
        <Explanation>Roll the handle between the palms and two beads fly out to strike the drum, one on each face. The name, *denden-daiko*, is the sound it makes. Older children carried babies on their backs while the adults worked, and a toy like this could buy a few minutes' peace.

The three whirling commas are a *mitsudomoe*, a crest also painted on the great drums of shrines. In a well-known Edo lullaby, the nursemaid comes back from her village with two presents: a flute and a denden-daiko.</Explanation>
        <Explanation priority="1">You don't need drumsticks for this drum. Twist the handle and the beads swing round to hit it: *den, den, den!* Big brothers and sisters played it to stop the baby crying.</Explanation>
        <Explanation xml:lang="ja">柄を両手ではさんで回すと、二つの玉が振れて太鼓の両面を打ちます。名前はその音から。大人が働くあいだ、赤ん坊を背負うのは年上の子どもの役目で、こうした玩具が子守りを助けました。

渦を巻く文様は、神社の大太鼓にも描かれる「三つ巴」です。江戸の子守唄では、里へ帰った子守りのみやげとして、笙の笛とともに歌われています。</Explanation>
        <Explanation xml:lang="ja" priority="1">ばちがなくても{鳴|な}るたいこだよ。くるくる{回|まわ}すと、{玉|たま}が{当|あ}たって、でん、でん、でん！　{泣|な}いている{赤|あか}ちゃんも、にっこり。</Explanation>
        <Question priority="1">How did it get its name, denden?</Question>
        <Answer priority="1">From its sound. What would you call it?</Answer>
        <Question xml:lang="ja" priority="1">どうして「でんでん」というのかな？</Question>
        <Answer xml:lang="ja" priority="1">でんでんと{鳴|な}るからだよ。きみには、どう{聞|き}こえる？</Answer>
        <CreditLine>Gift of a local family, 1992</CreditLine>
        <CreditLine xml:lang="ja">1992年、地元の旧家より寄贈</CreditLine>
        <Resource src="denden.svg" view="front">
          <Alt>A small red drum on a handle, with three black commas on its face and a gold bead on a cord at each side</Alt>
          <Alt priority="1">A little red drum on a stick, with two beads on strings</Alt>
          <Alt xml:lang="ja">黒い三つ巴を描いた柄つきの赤い太鼓。両側のひもに金色の玉がつく</Alt>
          <Alt xml:lang="ja" priority="1">ひものさきにたまがついた、ちいさなあかいたいこ</Alt>
        </Resource>
        <Related ref="1983.5.6"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>
</Exhibition>
