<?xml version="1.0" encoding="UTF-8"?>
<Exhibition xmlns="urn:dmsite:exhibition:1" xml:lang="en">
  <ContentData id="1983.5.4">
    <Content>
      <Creator role="maker">Yame workshop</Creator>
      <Creator role="maker" xml:lang="ja" reading="やめのこうぼう">八女の工房</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{八女|やめ}の{工房|こうぼう}</Creator>
      <Overview>
        <Title>Paper lantern</Title>
        <Title priority="1">A light that folds flat</Title>
        <Title xml:lang="ja" reading="ちょうちん">提灯</Title>
        <Title xml:lang="ja" priority="1">たためるあかり、ちょうちん</Title>
        <Abstract>A folding chōchin with a cherry-blossom crest</Abstract>
        <Abstract priority="1">A paper light that folds up flat</Abstract>
        <Abstract xml:lang="ja">桜の紋を描いた、折りたためるあかり</Abstract>
        <Abstract xml:lang="ja" priority="1">ぺたんとたためる、{紙|かみ}のあかり</Abstract>
        <Keywords>festivals</Keywords>
        <Keywords>fire</Keywords>
        <Keywords>summer</Keywords>
        <Keywords>flowers</Keywords>
        <Keywords xml:lang="ja" reading="まつり">祭り</Keywords>
        <Keywords xml:lang="ja" reading="ひ">火</Keywords>
        <Keywords xml:lang="ja" reading="なつ">夏</Keywords>
        <Keywords xml:lang="ja" reading="はな">花</Keywords>
        <Keywords xml:lang="ja" priority="1">{祭|まつ}り</Keywords>
        <Keywords xml:lang="ja" priority="1">{火|ひ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{夏|なつ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{花|はな}</Keywords>
      </Overview>
      <Description>
        <InCollection ref="street"/>
        <Type>Lighting</Type>
        <Type priority="1">Light</Type>
        <Type xml:lang="ja" reading="とうかぐ">灯火具</Type>
        <Type xml:lang="ja" priority="1">あかり</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Kyūshū</RegionName>
        <RegionName xml:lang="ja" reading="きゅうしゅう">九州</RegionName>
        <RegionName xml:lang="ja" priority="1">{九州|きゅうしゅう}</RegionName>
        <Place event="made" lat="33.21" lon="130.56">Yame</Place>
        <Place event="made" lat="33.21" lon="130.56" xml:lang="ja" reading="やめ">八女</Place>
        <Place event="made" lat="33.21" lon="130.56" xml:lang="ja" priority="1">{八女|やめ}</Place>
        <Date event="made">1930s</Date>
        <Date event="made" xml:lang="ja">1930年代</Date>
        <Date event="made" xml:lang="ja" priority="1">1930{年代|ねんだい}</Date>
        <Material>Paper</Material>
        <Material>Bamboo</Material>
        <Material>Wood</Material>
        <Material>Paint</Material>
        <Material xml:lang="ja" reading="かみ">紙</Material>
        <Material xml:lang="ja" reading="たけ">竹</Material>
        <Material xml:lang="ja" reading="き">木</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" priority="1">{紙|かみ}</Material>
        <Material xml:lang="ja" priority="1">{竹|たけ}</Material>
        <Material xml:lang="ja" priority="1">{木|き}</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Technique>Pasted and painted</Technique>
        <Technique xml:lang="ja" reading="かみはり、さいしき">紙貼り、彩色</Technique>
        <Technique xml:lang="ja" priority="1">{紙貼|かみは}り、{彩色|さいしき}</Technique>
        <Dimensions>Height 48 cm, diameter 27 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ48 cm、直径27 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ48 cm、{直径|ちょっけい}27 cm</Dimensions>
        <Usage>Hung at a door or carried at night, with a candle inside</Usage>
        <Usage priority="1">Lighting the way at night</Usage>
        <Usage xml:lang="ja">ろうそくをともし、軒に下げたり持ち歩いたりする</Usage>
        <Usage xml:lang="ja" priority="1">{夜|よる}の{道|みち}をてらす</Usage>
        <Explanation>Before street lamps, anyone out after dark carried a *chōchin*. The paper shields a candle from the wind and spreads its light, and the crest told passers-by who was coming. By day it folds down like a concertina.

The maker winds a thin strip of bamboo in a spiral round a wooden form, and pastes paper over it. When the paste is dry, the form is taken apart and drawn out through the opening. Yame has made lanterns for about two hundred years, above all for Bon, the summer festival when they guide the spirits of ancestors home.</Explanation>
        <Explanation priority="1">Before there were torches, people carried a candle inside a paper lantern. The paper stops the wind from blowing it out. In the morning, you can squash the lantern flat and put it away.</Explanation>
        <Explanation xml:lang="ja">街灯のない時代、夜の外出には提灯が欠かせませんでした。紙はろうそくを風から守って光を広げ、紋はだれが来たのかを知らせます。使わないときは、蛇腹に小さくたためます。

木型に細い竹ひごをらせん状に巻き、紙を貼ります。のりが乾いたら、型を中でばらして口から抜き取ります。八女はおよそ二百年続く産地で、先祖の霊を迎える盆提灯で知られています。</Explanation>
        <Explanation xml:lang="ja" priority="1">{電気|でんき}がなかったころは、{中|なか}にろうそくをともして、{夜|よる}の{道|みち}を{歩|ある}いたよ。{紙|かみ}が{風|かぜ}から{火|ひ}を{守|まも}るんだ。{朝|あさ}になったら、ぺちゃんこにたためるよ。</Explanation>
        <Question priority="1">What makes the thin lines that go round it?</Question>
        <Answer priority="1">Bamboo, wound round and round like a spring.</Answer>
        <Question xml:lang="ja" priority="1">{横|よこ}にならんだ{細|ほそ}い{線|せん}は、なんだろう？</Question>
        <Answer xml:lang="ja" priority="1">ばねのようにぐるぐる{巻|ま}いた、{細|ほそ}い{竹|たけ}だよ。</Answer>
        <CreditLine>Gift of a local family, 1983</CreditLine>
        <CreditLine xml:lang="ja">1983年、地元の旧家より寄贈</CreditLine>
        <Resource src="chochin.svg" view="front">
          <Alt>A hanging ribbed paper lantern, cream with red bands, with a red cherry blossom in a black circle</Alt>
          <Alt priority="1">A glowing paper lantern with a red flower on it</Alt>
          <Alt xml:lang="ja">上下に赤い帯、中央に丸に桜の紋を描いた提灯</Alt>
          <Alt xml:lang="ja" priority="1">あかいさくらのもようのちょうちん</Alt>
        </Resource>
        <Related ref="1983.5.3"/>
        <Related ref="2001.2.1"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="1983.5.5">
    <Content>
      <Creator role="maker">Marugame workshop</Creator>
      <Creator role="maker" xml:lang="ja" reading="まるがめのこうぼう">丸亀の工房</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{丸亀|まるがめ}の{工房|こうぼう}</Creator>
      <Overview>
        <Title>Round fan</Title>
        <Title priority="1">A breeze on a stick</Title>
        <Title xml:lang="ja" reading="あさがおのうちわ">朝顔の団扇</Title>
        <Title xml:lang="ja" priority="1">あさがおのうちわ</Title>
        <Abstract>An uchiwa with morning glories, split from one piece of bamboo</Abstract>
        <Abstract priority="1">Wave it to make your own breeze</Abstract>
        <Abstract xml:lang="ja">一本の竹から作る、朝顔の絵の団扇</Abstract>
        <Abstract xml:lang="ja" priority="1">あおぐと、すずしい{風|かぜ}がくるよ</Abstract>
        <Keywords>summer</Keywords>
        <Keywords>wind</Keywords>
        <Keywords>flowers</Keywords>
        <Keywords>souvenirs</Keywords>
        <Keywords xml:lang="ja" reading="なつ">夏</Keywords>
        <Keywords xml:lang="ja" reading="かぜ">風</Keywords>
        <Keywords xml:lang="ja" reading="はな">花</Keywords>
        <Keywords xml:lang="ja">みやげ</Keywords>
        <Keywords xml:lang="ja" priority="1">{夏|なつ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{風|かぜ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{花|はな}</Keywords>
        <Keywords xml:lang="ja" priority="1">みやげ</Keywords>
      </Overview>
      <Description>
        <InCollection ref="street"/>
        <Type>Accessory</Type>
        <Type priority="1">Something to carry</Type>
        <Type xml:lang="ja" reading="みのまわりひん">身の回り品</Type>
        <Type xml:lang="ja" priority="1">{持|も}ち{歩|ある}くもの</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Shikoku</RegionName>
        <RegionName xml:lang="ja" reading="しこく">四国</RegionName>
        <RegionName xml:lang="ja" priority="1">{四国|しこく}</RegionName>
        <Place event="made" lat="34.29" lon="133.80">Marugame</Place>
        <Place event="made" lat="34.29" lon="133.80" xml:lang="ja" reading="まるがめ">丸亀</Place>
        <Place event="made" lat="34.29" lon="133.80" xml:lang="ja" priority="1">{丸亀|まるがめ}</Place>
        <Date event="made">c. 1960</Date>
        <Date event="made" xml:lang="ja">1960年ごろ</Date>
        <Date event="made" xml:lang="ja" priority="1">1960{年|ねん}ごろ</Date>
        <Material>Paper</Material>
        <Material>Bamboo</Material>
        <Material>Paint</Material>
        <Material xml:lang="ja" reading="かみ">紙</Material>
        <Material xml:lang="ja" reading="たけ">竹</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" priority="1">{紙|かみ}</Material>
        <Material xml:lang="ja" priority="1">{竹|たけ}</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Technique>Pasted and painted</Technique>
        <Technique xml:lang="ja" reading="かみはり、さいしき">紙貼り、彩色</Technique>
        <Technique xml:lang="ja" priority="1">{紙貼|かみは}り、{彩色|さいしき}</Technique>
        <Dimensions>Length 37 cm, width 25 cm</Dimensions>
        <Dimensions xml:lang="ja">長さ37 cm、幅25 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{長|なが}さ37 cm、{幅|はば}25 cm</Dimensions>
        <Usage>Cooling the face, fanning a fire and shooing insects</Usage>
        <Usage priority="1">Keeping cool in summer</Usage>
        <Usage xml:lang="ja">涼をとる。火をおこし、虫を追う</Usage>
        <Usage xml:lang="ja" priority="1">{暑|あつ}い{日|ひ}に、あおいですずむ</Usage>
        <Explanation>The handle and ribs of this *uchiwa* are one piece of bamboo. The top is split into dozens of slivers, which are spread out, laced with thread and covered in paper. It cooled people and rice, roused the kitchen fire and went to summer dances tucked into a sash.

Marugame's fans began as souvenirs for pilgrims to Konpira, and the town now makes most of Japan's. Shops gave them to customers each summer. The pictures were chosen to feel cool: running water, goldfish or, as here, morning glories at dawn.</Explanation>
        <Explanation priority="1">Flap, flap, ahh! Before electric fans, this was how people kept cool. It is made from one stick of bamboo, split into lots of thin ribs and covered with paper. The flowers open early on summer mornings.</Explanation>
        <Explanation xml:lang="ja">この団扇の柄と骨は、ひと続きの竹です。先を数十本に割いて広げ、糸で編み、紙を貼ります。涼をとるほか、飯を冷まし、かまどの火をおこし、盆踊りには帯にさして出かけました。

丸亀の団扇は金毘羅参りのみやげとして広まり、いまでは国内生産の大半を占めます。夏には商店が得意先に配りました。流水や金魚、そしてこの朝顔のように、絵柄も涼しさを誘うものが選ばれます。</Explanation>
        <Explanation xml:lang="ja" priority="1">パタパタ、ああすずしい！　せんぷうきがなかったころは、これで{風|かぜ}を{作|つく}ったよ。{一本|いっぽん}の{竹|たけ}を{細|こま}かくさいて{広|ひろ}げ、{紙|かみ}をはってあるんだ。</Explanation>
        <Question priority="1">Why would a cook need a fan?</Question>
        <Answer priority="1">To wake up the fire, and to cool the rice for sushi.</Answer>
        <Question xml:lang="ja" priority="1">{台所|だいどころ}では、なにに{使|つか}ったのかな？</Question>
        <Answer xml:lang="ja" priority="1">{火|ひ}をおこしたり、おすしのごはんを{冷|さ}ましたりしたよ。</Answer>
        <CreditLine>Gift of a local family, 1983</CreditLine>
        <CreditLine xml:lang="ja">1983年、地元の旧家より寄贈</CreditLine>
        <Resource src="uchiwa.svg" view="front">
          <Alt>A round paper fan with a bamboo handle, painted with one blue and one purple morning glory</Alt>
          <Alt priority="1">A round fan with a blue flower and a purple flower</Alt>
          <Alt xml:lang="ja">青と紫の朝顔を描いた、竹の柄の丸い団扇</Alt>
          <Alt xml:lang="ja" priority="1">あおとむらさきのあさがおがかかれたうちわ</Alt>
        </Resource>
        <Related ref="1983.5.6"/>
        <Related ref="1992.8.4"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="1983.5.6">
    <Content>
      <Creator role="maker">Tokyo workshop</Creator>
      <Creator role="maker" xml:lang="ja" reading="とうきょうのこうぼう">東京の工房</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{東京|とうきょう}の{工房|こうぼう}</Creator>
      <Overview>
        <Title>Glass wind bell</Title>
        <Title priority="1">The bell that the wind rings</Title>
        <Title xml:lang="ja" reading="えどふうりん">江戸風鈴</Title>
        <Title xml:lang="ja" priority="1" reading="きんぎょのふうりん">{金魚|きんぎょ}のふうりん</Title>
        <Abstract>A bubble of glass with goldfish painted inside</Abstract>
        <Abstract priority="1">A glass bell that the wind rings</Abstract>
        <Abstract xml:lang="ja">内側から金魚を描いた、吹きガラスの風鈴</Abstract>
        <Abstract xml:lang="ja" priority="1">{風|かぜ}がふくと、チリンと{鳴|な}るよ</Abstract>
        <Keywords>summer</Keywords>
        <Keywords>wind</Keywords>
        <Keywords>sound</Keywords>
        <Keywords>animals</Keywords>
        <Keywords xml:lang="ja" reading="なつ">夏</Keywords>
        <Keywords xml:lang="ja" reading="かぜ">風</Keywords>
        <Keywords xml:lang="ja" reading="おと">音</Keywords>
        <Keywords xml:lang="ja" reading="どうぶつ">動物</Keywords>
        <Keywords xml:lang="ja" priority="1">{夏|なつ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{風|かぜ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{音|おと}</Keywords>
        <Keywords xml:lang="ja" priority="1">{動物|どうぶつ}</Keywords>
      </Overview>
      <Description>
        <InCollection ref="street"/>
        <Type>Ornament</Type>
        <Type xml:lang="ja" reading="かざり">飾り</Type>
        <Type xml:lang="ja" priority="1">{飾|かざ}り</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Kantō</RegionName>
        <RegionName xml:lang="ja" reading="かんとう">関東</RegionName>
        <RegionName xml:lang="ja" priority="1">{関東|かんとう}</RegionName>
        <Place event="made" lat="35.69" lon="139.77">Tokyo</Place>
        <Place event="made" lat="35.69" lon="139.77" xml:lang="ja" reading="とうきょう">東京</Place>
        <Place event="made" lat="35.69" lon="139.77" xml:lang="ja" priority="1">{東京|とうきょう}</Place>
        <Date event="made">1970s</Date>
        <Date event="made" xml:lang="ja">1970年代</Date>
        <Date event="made" xml:lang="ja" priority="1">1970{年代|ねんだい}</Date>
        <Material>Glass</Material>
        <Material>Paper</Material>
        <Material>Paint</Material>
        <Material xml:lang="ja">ガラス</Material>
        <Material xml:lang="ja" reading="かみ">紙</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" priority="1">ガラス</Material>
        <Material xml:lang="ja" priority="1">{紙|かみ}</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Technique>Blown and painted</Technique>
        <Technique xml:lang="ja" reading="ちゅうぶき、さいしき">宙吹き、彩色</Technique>
        <Technique xml:lang="ja" priority="1">{宙吹|ちゅうぶ}き、{彩色|さいしき}</Technique>
        <Dimensions>Height 7 cm, diameter 8 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ7 cm、直径8 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ7 cm、{直径|ちょっけい}8 cm</Dimensions>
        <Usage>Hung under the eaves in summer</Usage>
        <Usage priority="1">Listening for a cool breeze</Usage>
        <Usage xml:lang="ja">夏、軒先につるして音を楽しむ</Usage>
        <Usage xml:lang="ja" priority="1">{夏|なつ}に、すずしい{音|おと}を{楽|たの}しむ</Usage>
        <Explanation>A *fūrin* does nothing to the temperature, yet it makes a hot day easier: the paper strip catches a breeze too faint to feel, and the bell reports it. Its ancestors are the bronze bells that hang at the corners of temple roofs to keep off harm.

Tokyo's glass bells are blown without a mould, so no two sound alike. The rim is left rough, for the clapper to brush against, and the picture is painted from the inside, where the weather cannot reach it. They were hung above the *engawa*, the veranda from which this museum takes its name.</Explanation>
        <Explanation priority="1">Ting-a-ling! When the wind tickles the paper tail, the glass bell rings. People hang it by the veranda in summer, because just hearing it makes them feel cooler. It was blown up like a bubble from hot, soft glass.</Explanation>
        <Explanation xml:lang="ja">風鈴で気温は下がりませんが、暑い日は過ごしやすくなります。肌に感じないほどの風を短冊がとらえ、音にして知らせるからです。もとは、寺の屋根の四隅に魔よけとして下げる青銅の風鐸でした。

江戸風鈴は型を使わずに吹くので、一つずつ音が違います。口の縁は、よく鳴るようにぎざぎざのまま残し、絵は雨風の当たらない内側から描きます。つるす場所は、当館の名前でもある縁側の軒先でした。</Explanation>
        <Explanation xml:lang="ja" priority="1">チリン、チリン。{風|かぜ}が{紙|かみ}をゆらすと、ガラスが{鳴|な}るよ。{縁側|えんがわ}で{聞|き}くと、すずしい{気持|きも}ちになるんだ。とけたガラスを、しゃぼん{玉|だま}みたいにふくらませて{作|つく}るよ。</Explanation>
        <Question priority="1">Why doesn't the rain wash the goldfish off?</Question>
        <Answer priority="1">They are painted on the inside!</Answer>
        <Question xml:lang="ja" priority="1">{雨|あめ}にぬれても{金魚|きんぎょ}が{消|き}えないのは、なぜ？</Question>
        <Answer xml:lang="ja" priority="1">ガラスの{内|うち}がわから、かいてあるからだよ！</Answer>
        <CreditLine>Gift of a local family, 1983</CreditLine>
        <CreditLine xml:lang="ja">1983年、地元の旧家より寄贈</CreditLine>
        <Resource src="furin.svg" view="front">
          <Alt>A clear glass bell painted with two red goldfish and water weed, with a blue and white paper strip hanging below</Alt>
          <Alt priority="1">A glass bell with two goldfish and a long paper tail</Alt>
          <Alt xml:lang="ja">二匹の赤い金魚と水草を描いたガラスの風鈴。青と白の短冊が下がる</Alt>
          <Alt xml:lang="ja" priority="1">きんぎょがにひきおよぐ、ガラスのふうりん</Alt>
        </Resource>
        <Related ref="1983.5.5"/>
        <Related ref="1992.8.6"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>
</Exhibition>
