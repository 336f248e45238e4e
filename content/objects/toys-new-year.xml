<?xml version="1.0" encoding="UTF-8"?>
<Exhibition xmlns="urn:dmsite:exhibition:1" xml:lang="en">
  <ContentData id="1992.8.3">
    <Content>
      <Creator role="maker">Unknown toy maker</Creator>
      <Creator role="maker" xml:lang="ja" reading="がんぐしょくにん（しめいふしょう）">玩具職人（氏名不詳）</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{名前|なまえ}のわからない{職人|しょくにん}さん</Creator>
      <Overview>
        <Title>Battledore and shuttlecock</Title>
        <Title priority="1">A bat covered in blossom</Title>
        <Title xml:lang="ja" reading="はごいたとはね">羽子板と羽根</Title>
        <Title xml:lang="ja" priority="1" reading="はなもようのはごいた">{花|はな}もようのはごいた</Title>
        <Abstract>A New Year bat with plum blossom on one side and bamboo on the other</Abstract>
        <Abstract priority="1">A painted bat for a New Year game</Abstract>
        <Abstract xml:lang="ja">表に梅、裏に竹を描いた正月の遊び道具</Abstract>
        <Abstract xml:lang="ja" priority="1">お{正月|しょうがつ}に、はねをついてあそぶよ</Abstract>
        <Keywords>New Year</Keywords>
        <Keywords>flowers</Keywords>
        <Keywords>good luck</Keywords>
        <Keywords xml:lang="ja" reading="しょうがつ">正月</Keywords>
        <Keywords xml:lang="ja" reading="はな">花</Keywords>
        <Keywords xml:lang="ja" reading="えんぎ">縁起</Keywords>
        <Keywords xml:lang="ja" priority="1">{正月|しょうがつ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{花|はな}</Keywords>
        <Keywords xml:lang="ja" priority="1">{縁起|えんぎ}</Keywords>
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
        <Place event="made" lat="35.98" lon="139.75">Kasukabe</Place>
        <Place event="made" lat="35.98" lon="139.75" xml:lang="ja" reading="かすかべ">春日部</Place>
        <Place event="made" lat="35.98" lon="139.75" xml:lang="ja" priority="1">{春日部|かすかべ}</Place>
        <Place event="used" lat="35.69" lon="139.77">Tokyo</Place>
        <Place event="used" lat="35.69" lon="139.77" xml:lang="ja" reading="とうきょう">東京</Place>
        <Place event="used" lat="35.69" lon="139.77" xml:lang="ja" priority="1">{東京|とうきょう}</Place>
        <Date event="made">c. 1930</Date>
        <Date event="made" xml:lang="ja">1930年ごろ</Date>
        <Date event="made" xml:lang="ja" priority="1">1930{年|ねん}ごろ</Date>
        <Material>Wood</Material>
        <Material>Paint</Material>
        <Material>Feathers</Material>
        <Material xml:lang="ja" reading="き">木</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" reading="とりのはね">鳥の羽</Material>
        <Material xml:lang="ja" priority="1">{木|き}</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Material xml:lang="ja" priority="1">{鳥|とり}の{羽|はね}</Material>
        <Technique>Cut and painted</Technique>
        <Technique xml:lang="ja" reading="きりだし、さいしき">切り出し、彩色</Technique>
        <Technique xml:lang="ja" priority="1">{切|き}り{出|だ}し、{彩色|さいしき}</Technique>
        <Dimensions>Length 36 cm, width 11 cm</Dimensions>
        <Dimensions xml:lang="ja">長さ36 cm、幅11 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{長|なが}さ36 cm、{幅|はば}11 cm</Dimensions>
        <Usage>Playing hanetsuki at New Year</Usage>
        <Usage priority="1">A batting game at New Year</Usage>
        <Usage xml:lang="ja">正月の羽根つき</Usage>
        <Usage xml:lang="ja" priority="1">お{正月|しょうがつ}に、はねつきをする</Usage>
        <Explanation>*Hanetsuki* is played without a net. Two players keep a shuttlecock in the air, and whoever lets it fall gets a stroke of ink on the face. The bat, a *hagoita*, is usually of light paulownia wood; the shuttlecock is a hard, black soapberry seed set with feathers.

The game was also a charm. The shuttlecock was said to look like a dragonfly, which eats mosquitoes, and so to keep a child from being bitten. Bats too richly decorated to play with are still given for a girl's first New Year.</Explanation>
        <Explanation priority="1">Tock! Tock! At New Year, children hit the shuttlecock to each other with wooden bats. Don't let it drop. If you miss, your friend gets to paint your face with black ink!</Explanation>
        <Explanation xml:lang="ja">羽根つきにネットはいりません。二人で羽根を打ち合い、落とした人は顔に墨を塗られます。羽子板には軽い桐がよく使われ、羽根は、黒くて堅いムクロジの種に鳥の羽をさして作ります。

この遊びは、まじないでもありました。羽根を蚊を食べるトンボに見立て、子どもが蚊に刺されないよう願ったといいます。豪華な飾り羽子板は、いまも女の子の初正月に贈られます。</Explanation>
        <Explanation xml:lang="ja" priority="1">カーン、コーン！　お{正月|しょうがつ}には、この{板|いた}で{羽根|はね}を{打|う}ち{合|あ}ったよ。{落|お}としたら、たいへん。{顔|かお}に{墨|すみ}でらくがきされちゃうんだ！</Explanation>
        <Question priority="1">What is the black ball under the feathers?</Question>
        <Answer priority="1">A very hard seed, from the soapberry tree.</Answer>
        <Question xml:lang="ja" priority="1">{羽根|はね}についている{黒|くろ}い{玉|たま}は、なんだろう？</Question>
        <Answer xml:lang="ja" priority="1">ムクロジという{木|き}の、かたいたねだよ。</Answer>
        <CreditLine>Gift of a local family, 1992</CreditLine>
        <CreditLine xml:lang="ja">1992年、地元の旧家より寄贈</CreditLine>
        <Resource src="hagoita.svg" view="front">
          <Alt>A wooden bat painted with white plum blossom on red, beside a shuttlecock with four coloured feathers</Alt>
          <Alt priority="1">A red bat with white flowers, and a tiny ball with feathers</Alt>
          <Alt xml:lang="ja">赤地に白梅を描いた羽子板と、四色の羽をつけた羽根</Alt>
          <Alt xml:lang="ja" priority="1">しろいはなのはごいたと、カラフルなはね</Alt>
        </Resource>
        <Resource src="hagoita-back.svg" view="back">
          <Alt>The bare wooden back of the bat, with one green bamboo stem and a few small dents</Alt>
          <Alt priority="1">The back of the bat, with green bamboo on it</Alt>
          <Alt xml:lang="ja">白木に青竹を一本描いた羽子板の裏。小さなくぼみがある</Alt>
          <Alt xml:lang="ja" priority="1">みどりのたけがかかれた、はごいたのうら</Alt>
          <Caption>The back, dented by the shuttlecock</Caption>
          <Caption priority="1">Can you find the dents that the shuttlecock made?</Caption>
          <Caption xml:lang="ja">裏面。羽根を打った跡が残る</Caption>
          <Caption xml:lang="ja" priority="1">{羽根|はね}が{当|あ}たったあとを、さがしてみよう</Caption>
        </Resource>
        <Related ref="1992.8.4"/>
        <Related ref="1992.8.5"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="1992.8.4">
    <Content>
      <Creator role="maker">Tokyo workshop</Creator>
      <Creator role="maker" xml:lang="ja" reading="とうきょうのこうぼう">東京の工房</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{東京|とうきょう}の{工房|こうぼう}</Creator>
      <Overview>
        <Title>Kite with a crane</Title>
        <Title priority="1">A paper bird for a windy day</Title>
        <Title xml:lang="ja" reading="つるのかくだこ">鶴の角凧</Title>
        <Title xml:lang="ja" priority="1" reading="そらをとぶツルのたこ">{空|そら}をとぶツルのたこ</Title>
        <Abstract>A crane, the rising sun and waves, on paper and bamboo</Abstract>
        <Abstract priority="1">A paper kite with a bird and the sun</Abstract>
        <Abstract xml:lang="ja">日の出と波に鶴を描いた、紙と竹の凧</Abstract>
        <Abstract xml:lang="ja" priority="1">つるとお{日|ひ}さまをかいたたこ</Abstract>
        <Keywords>New Year</Keywords>
        <Keywords>animals</Keywords>
        <Keywords>wind</Keywords>
        <Keywords xml:lang="ja" reading="しょうがつ">正月</Keywords>
        <Keywords xml:lang="ja" reading="どうぶつ">動物</Keywords>
        <Keywords xml:lang="ja" reading="かぜ">風</Keywords>
        <Keywords xml:lang="ja" priority="1">{正月|しょうがつ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{動物|どうぶつ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{風|かぜ}</Keywords>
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
        <Place event="made" lat="35.69" lon="139.77">Tokyo</Place>
        <Place event="made" lat="35.69" lon="139.77" xml:lang="ja" reading="とうきょう">東京</Place>
        <Place event="made" lat="35.69" lon="139.77" xml:lang="ja" priority="1">{東京|とうきょう}</Place>
        <Date event="made">1960s</Date>
        <Date event="made" xml:lang="ja">1960年代</Date>
        <Date event="made" xml:lang="ja" priority="1">1960{年代|ねんだい}</Date>
        <Material>Paper</Material>
        <Material>Bamboo</Material>
        <Material>Ink</Material>
        <Material>Paint</Material>
        <Material xml:lang="ja" reading="かみ">紙</Material>
        <Material xml:lang="ja" reading="たけ">竹</Material>
        <Material xml:lang="ja" reading="すみ">墨</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" priority="1">{紙|かみ}</Material>
        <Material xml:lang="ja" priority="1">{竹|たけ}</Material>
        <Material xml:lang="ja" priority="1">{墨|すみ}</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Technique>Pasted and painted</Technique>
        <Technique xml:lang="ja" reading="かみはり、さいしき">紙貼り、彩色</Technique>
        <Technique xml:lang="ja" priority="1">{紙貼|かみは}り、{彩色|さいしき}</Technique>
        <Dimensions>Height 66 cm, width 48 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ66 cm、幅48 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ66 cm、{幅|はば}48 cm</Dimensions>
        <Usage>Flown on the winter wind at New Year</Usage>
        <Usage priority="1">Flying high at New Year</Usage>
        <Usage xml:lang="ja">正月に、冬の風を受けて揚げる</Usage>
        <Usage xml:lang="ja" priority="1">お{正月|しょうがつ}に、{空|そら}へあげる</Usage>
        <Explanation>The townspeople of Edo, now Tokyo, were so fond of kites that the authorities tried more than once to ban them. Their favourite shape was a tall rectangle of *washi* paper on split bamboo. A string across the back bends it like a bow, which steadies it in the air.

A kite is seen from far below, so the painter uses heavy outlines and colours that glow with the light behind them. The crane stands for long life and the rising sun for a fresh start. The pattern of waves, *seigaiha*, is a wish for calm days without end.</Explanation>
        <Explanation priority="1">Hold the string tight and run! This kite is only paper and bamboo, so the wind can lift it high above the roofs. The bird is a crane. Stories say that cranes live for a thousand years.</Explanation>
        <Explanation xml:lang="ja">江戸の町の人びとは凧揚げに熱中し、たびたび禁令が出るほどでした。好まれたのは、割った竹に和紙を貼った縦長の角凧です。裏に糸を張って弓のように反らせると、空で安定します。

凧ははるか下から見上げるものなので、絵は太い輪郭と、光に透ける色で描かれます。鶴は長寿、日の出は新しい始まりのしるし。波の文様「青海波」には、穏やかな日々が続くようにという願いがこめられています。</Explanation>
        <Explanation xml:lang="ja" priority="1">{糸|いと}をしっかり{持|も}って、{走|はし}れ！　{和紙|わし}と{竹|たけ}でできた{軽|かる}いたこは、{屋根|やね}より{高|たか}くあがるよ。ツルは、{千年|せんねん}{生|い}きるといわれる、おめでたい{鳥|とり}なんだ。</Explanation>
        <Question priority="1">The Japanese word for a kite, tako, also means a sea animal. Which one?</Question>
        <Answer priority="1">An octopus! In some parts of Japan, kites were called squids.</Answer>
        <Question xml:lang="ja" priority="1">たこは{昔|むかし}、べつの{海|うみ}の{生|い}きものの{名前|なまえ}でもよばれたよ。なにかな？</Question>
        <Answer xml:lang="ja" priority="1">イカ！　「いかのぼり」とよばれていたんだ。</Answer>
        <CreditLine>Gift of a local family, 1992</CreditLine>
        <CreditLine xml:lang="ja">1992年、地元の旧家より寄贈</CreditLine>
        <Resource src="kite.svg" view="front">
          <Alt>A rectangular kite painted with a white crane flying across a red sun above blue waves, with its ball of string</Alt>
          <Alt priority="1">A kite with a big white bird, a red sun and blue waves</Alt>
          <Alt xml:lang="ja">赤い日の出と青い波を背に、白い鶴が飛ぶ角凧。下に糸巻きがある</Alt>
          <Alt xml:lang="ja" priority="1">しろいツルと、あかいおひさまがかかれたたこ</Alt>
        </Resource>
        <Related ref="1992.8.3"/>
        <Related ref="1983.5.5"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="1992.8.5">
    <Content>
      <Creator role="maker">Made at home</Creator>
      <Creator role="maker" xml:lang="ja" reading="じかせい">自家製</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">おうちの{人|ひと}の{手作|てづく}り</Creator>
      <Overview>
        <Title>Temari ball</Title>
        <Title priority="1">A ball made of thread</Title>
        <Title xml:lang="ja" reading="てまり">手まり</Title>
        <Title xml:lang="ja" priority="1" reading="いとでできたてまり">{糸|いと}でできた{手|て}まり</Title>
        <Abstract>A chrysanthemum stitched on a ball of wound thread</Abstract>
        <Abstract priority="1">A ball of thread with a flower sewn on</Abstract>
        <Abstract xml:lang="ja">糸を巻いたまりに、菊をかがる</Abstract>
        <Abstract xml:lang="ja" priority="1">{糸|いと}で{花|はな}のもようをつけたまり</Abstract>
        <Keywords>New Year</Keywords>
        <Keywords>flowers</Keywords>
        <Keywords xml:lang="ja" reading="しょうがつ">正月</Keywords>
        <Keywords xml:lang="ja" reading="はな">花</Keywords>
        <Keywords xml:lang="ja" priority="1">{正月|しょうがつ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{花|はな}</Keywords>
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
        <Place event="made" lat="36.24" lon="137.97">Matsumoto</Place>
        <Place event="made" lat="36.24" lon="137.97" xml:lang="ja" reading="まつもと">松本</Place>
        <Place event="made" lat="36.24" lon="137.97" xml:lang="ja" priority="1">{松本|まつもと}</Place>
        <Date event="made">Taishō period</Date>
        <Date event="made" xml:lang="ja">大正時代</Date>
        <Date event="made" xml:lang="ja" priority="1">{大正時代|たいしょうじだい}</Date>
        <Material>Cotton</Material>
        <Material>Silk</Material>
        <Material xml:lang="ja" reading="もめん">木綿</Material>
        <Material xml:lang="ja" reading="きぬ">絹</Material>
        <Material xml:lang="ja" priority="1">{木綿|もめん}</Material>
        <Material xml:lang="ja" priority="1">{絹|きぬ}</Material>
        <Technique>Wound and stitched</Technique>
        <Technique xml:lang="ja" reading="いとまき、かがり">糸巻き、かがり</Technique>
        <Technique xml:lang="ja" priority="1">{糸巻|いとま}き、かがり</Technique>
        <Dimensions>Diameter 11 cm</Dimensions>
        <Dimensions xml:lang="ja">直径11 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{直径|ちょっけい}11 cm</Dimensions>
        <Usage>Tossed and bounced to a song, or given as a present</Usage>
        <Usage priority="1">Playing ball while you sing</Usage>
        <Usage xml:lang="ja">歌に合わせてつく。贈り物にもする</Usage>
        <Usage xml:lang="ja" priority="1">{歌|うた}いながら、まりつきをする</Usage>
        <Explanation>A *temari* begins as a wad of scraps, wound with thread until it is firm and round. The maker divides it with guide threads, like the lines on a globe, then stitches from one to the next. Nothing is drawn beforehand: the chrysanthemum grows out of the geometry, a row at a time.

Mothers and grandmothers made them as New Year presents, and children played with them to counting songs. When rubber balls arrived in the Meiji period and bounced far better, temari became things to keep and admire.</Explanation>
        <Explanation priority="1">This flower is not painted. Every line is a thread, sewn on with a needle! Grandmothers saved bits of leftover thread to make balls like this. Some hid a little bell inside.</Explanation>
        <Explanation xml:lang="ja">手まりは、くず綿などの芯に糸を巻き、かたく丸くすることから始まります。地球儀の経線のように糸で等分し、それを目印に色糸をかがります。下絵はありません。一段ずつ重ねるうちに、菊の花が現れます。

母や祖母が正月の贈り物に作り、子どもたちは数え歌に合わせて遊びました。明治時代によく弾むゴムまりが広まると、手まりは飾って楽しむものになりました。</Explanation>
        <Explanation xml:lang="ja" priority="1">この{花|はな}は、{絵|え}じゃないよ。ぜんぶ、はりでぬった{糸|いと}なんだ！　おばあさんたちは、のこった{糸|いと}を{集|あつ}めて{作|つく}ったよ。{中|なか}にすずを{入|い}れたものもあるんだ。</Explanation>
        <Question priority="1">Which flower is it? The kokeshi doll wears it too.</Question>
        <Answer priority="1">A chrysanthemum, which blooms in autumn.</Answer>
        <Question xml:lang="ja" priority="1">なんの{花|はな}かな？　こけしにも、かいてあるよ。</Question>
        <Answer xml:lang="ja" priority="1">{秋|あき}にさく、キクの{花|はな}だよ。</Answer>
        <CreditLine>Gift of a local family, 1992</CreditLine>
        <CreditLine xml:lang="ja">1992年、地元の旧家より寄贈</CreditLine>
        <Resource src="temari.svg" view="front">
          <Alt>A dark blue ball stitched with a many-pointed flower in red, pink, white and gold</Alt>
          <Alt priority="1">A blue ball with a big red and pink flower like a star</Alt>
          <Alt xml:lang="ja">紺地に、赤、桃、白、金の糸で菊をかがったまり</Alt>
          <Alt xml:lang="ja" priority="1">あかとピンクのおおきなはながある、あおいまり</Alt>
        </Resource>
        <Related ref="1987.3.2"/>
        <Related ref="1992.8.3"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
    <FreeArea>
      <!-- public="false" keeps a value out of everything that is published. -->
      <Field name="Condition" public="false">Red threads are fading. Rest in the dark for six months of each year.</Field>
    </FreeArea>
  </ContentData>
</Exhibition>
