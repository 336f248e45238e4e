<?xml version="1.0" encoding="UTF-8"?>
<Exhibition xmlns="urn:dmsite:exhibition:1" xml:lang="en">
  <ContentData id="1983.5.1">
    <Content>
      <Creator role="maker">Banshū workshop</Creator>
      <Creator role="maker" xml:lang="ja" reading="ばんしゅうのこうぼう">播州の工房</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{播州|ばんしゅう}の{工房|こうぼう}</Creator>
      <Overview>
        <Title>Soroban abacus</Title>
        <Title priority="1">A calculator with no batteries</Title>
        <Title xml:lang="ja" reading="そろばん">算盤</Title>
        <Title xml:lang="ja" priority="1">そろばん</Title>
        <Abstract>A shopkeeper's abacus of the older, five-bead kind</Abstract>
        <Abstract priority="1">Slide the beads to do your sums</Abstract>
        <Abstract xml:lang="ja">商家で使われた五つ玉の算盤</Abstract>
        <Abstract xml:lang="ja" priority="1">{玉|たま}をはじいて、{計算|けいさん}しよう</Abstract>
        <Keywords>shops</Keywords>
        <Keywords>woodturning</Keywords>
        <Keywords xml:lang="ja" reading="あきない">商い</Keywords>
        <Keywords xml:lang="ja" reading="ろくろざいく">ろくろ細工</Keywords>
        <Keywords xml:lang="ja" priority="1">{商|あきな}い</Keywords>
        <Keywords xml:lang="ja" priority="1">ろくろ{細工|ざいく}</Keywords>
      </Overview>
      <Description>
        <InCollection ref="street"/>
        <Type>Tool</Type>
        <Type xml:lang="ja" reading="どうぐ">道具</Type>
        <Type xml:lang="ja" priority="1">{道具|どうぐ}</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Kansai</RegionName>
        <RegionName xml:lang="ja" reading="かんさい">関西</RegionName>
        <RegionName xml:lang="ja" priority="1">{関西|かんさい}</RegionName>
        <Place event="made" lat="34.85" lon="134.93">Ono</Place>
        <Place event="made" lat="34.85" lon="134.93" xml:lang="ja" reading="おの">小野</Place>
        <Place event="made" lat="34.85" lon="134.93" xml:lang="ja" priority="1">{小野|おの}</Place>
        <Place event="used" lat="34.69" lon="135.50">Osaka</Place>
        <Place event="used" lat="34.69" lon="135.50" xml:lang="ja" reading="おおさか">大阪</Place>
        <Place event="used" lat="34.69" lon="135.50" xml:lang="ja" priority="1">{大阪|おおさか}</Place>
        <Date event="made">1925</Date>
        <Date event="made" xml:lang="ja">1925年</Date>
        <Date event="made" xml:lang="ja" priority="1">1925{年|ねん}</Date>
        <Material>Wood</Material>
        <Material>Bamboo</Material>
        <Material xml:lang="ja" reading="き">木</Material>
        <Material xml:lang="ja" reading="たけ">竹</Material>
        <Material xml:lang="ja" priority="1">{木|き}</Material>
        <Material xml:lang="ja" priority="1">{竹|たけ}</Material>
        <Technique>Turned and joined</Technique>
        <Technique xml:lang="ja" reading="ろくろびき、くみたて">ろくろ挽き、組み立て</Technique>
        <Technique xml:lang="ja" priority="1">ろくろ{挽|び}き、{組|く}み{立|た}て</Technique>
        <Dimensions>Width 33 cm, depth 12 cm</Dimensions>
        <Dimensions xml:lang="ja">幅33 cm、奥行12 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{幅|はば}33 cm、{奥行|おくゆき}12 cm</Dimensions>
        <Usage>Reckoning prices and accounts in a shop</Usage>
        <Usage priority="1">Adding up prices in a shop</Usage>
        <Usage xml:lang="ja">店の勘定や帳簿の計算</Usage>
        <Usage xml:lang="ja" priority="1">お{店|みせ}でお{金|かね}の{計算|けいさん}をする</Usage>
        <Explanation>The abacus came to Japan from China by the sixteenth century, and became the third thing every shop apprentice had to learn, after reading and writing. Each rod is one digit. A bead above the bar is worth five and a bead below it one; only those pushed against the bar count.

This one has five beads below the bar. Schools changed to four in the 1930s, but many shopkeepers kept the kind they knew. The sharp-edged beads are shaped for a quick fingertip. Here they are set to 1925.</Explanation>
        <Explanation priority="1">Click, clack! Shopkeepers did their sums on this abacus by flicking beads up and down. Each top bead means five and each bottom bead means one. An expert can add up faster than you can press the buttons on a calculator.</Explanation>
        <Explanation xml:lang="ja">算盤は16世紀までに中国から伝わり、「読み書きそろばん」というとおり、商家の奉公人に欠かせない技能になりました。軸の一本が一つの桁です。梁の上の玉は五、下の玉は一を表し、梁に寄せた玉だけを数えます。

これは下の玉が五つある古い形です。1930年代に学校では四つ玉に変わりましたが、店では使い慣れた五つ玉が長く残りました。ひし形の玉は、指先ですばやくはじくための形です。ここでは1925を置いています。</Explanation>
        <Explanation xml:lang="ja" priority="1">パチパチパチ！　お{店|みせ}の{人|ひと}は、{玉|たま}をはじいて{計算|けいさん}したよ。{上|うえ}の{玉|たま}は5、{下|した}の{玉|たま}は1。{名人|めいじん}なら、{電卓|でんたく}をおすより{速|はや}いんだ。</Explanation>
        <Question priority="1">How would you show the number seven?</Question>
        <Answer priority="1">Push one top bead and two bottom beads to the bar. Five and two make seven!</Answer>
        <Question xml:lang="ja" priority="1">「7」は、どうやって{表|あらわ}すのかな？</Question>
        <Answer xml:lang="ja" priority="1">{上|うえ}の{玉|たま}をひとつ、{下|した}の{玉|たま}をふたつ{寄|よ}せるよ。5と2で7！</Answer>
        <CreditLine>Gift of a local family, 1983</CreditLine>
        <CreditLine xml:lang="ja">1983年、地元の旧家より寄贈</CreditLine>
        <Resource src="soroban.svg" view="front">
          <Alt>A long abacus with a dark frame and fifteen rods of honey-coloured beads</Alt>
          <Alt priority="1">Rows of wooden beads in a long dark frame</Alt>
          <Alt xml:lang="ja">黒い枠に、あめ色の玉が十五桁並ぶ算盤</Alt>
          <Alt xml:lang="ja" priority="1">きのたまがたくさんならんだ、ながいそろばん</Alt>
        </Resource>
        <Related ref="1987.3.5"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="1983.5.2">
    <Content>
      <Creator role="maker">Hita workshop</Creator>
      <Creator role="maker" xml:lang="ja" reading="ひたのこうぼう">日田の工房</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{日田|ひた}の{工房|こうぼう}</Creator>
      <Overview>
        <Title>Geta clogs</Title>
        <Title priority="1">Shoes that go clip-clop</Title>
        <Title xml:lang="ja" reading="げた">下駄</Title>
        <Title xml:lang="ja" priority="1">カランコロンのげた</Title>
        <Abstract>Wooden footwear raised on two teeth, with indigo thongs</Abstract>
        <Abstract priority="1">Wooden shoes that go clip-clop</Abstract>
        <Abstract xml:lang="ja">藍の鼻緒をすげた、二枚歯の履物</Abstract>
        <Abstract xml:lang="ja" priority="1">カランコロンと{鳴|な}る、{木|き}のはきもの</Abstract>
        <Keywords>rain</Keywords>
        <Keywords>sound</Keywords>
        <Keywords>summer</Keywords>
        <Keywords xml:lang="ja" reading="あめ">雨</Keywords>
        <Keywords xml:lang="ja" reading="おと">音</Keywords>
        <Keywords xml:lang="ja" reading="なつ">夏</Keywords>
        <Keywords xml:lang="ja" priority="1">{雨|あめ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{音|おと}</Keywords>
        <Keywords xml:lang="ja" priority="1">{夏|なつ}</Keywords>
      </Overview>
      <Description>
        <InCollection ref="street"/>
        <Type>Clothing</Type>
        <Type priority="1">Something to wear</Type>
        <Type xml:lang="ja" reading="いるいとはきもの">衣類と履物</Type>
        <Type xml:lang="ja" priority="1">{身|み}につけるもの</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Kyūshū</RegionName>
        <RegionName xml:lang="ja" reading="きゅうしゅう">九州</RegionName>
        <RegionName xml:lang="ja" priority="1">{九州|きゅうしゅう}</RegionName>
        <Place event="made" lat="33.32" lon="130.94">Hita</Place>
        <Place event="made" lat="33.32" lon="130.94" xml:lang="ja" reading="ひた">日田</Place>
        <Place event="made" lat="33.32" lon="130.94" xml:lang="ja" priority="1">{日田|ひた}</Place>
        <Place event="used" lat="34.69" lon="135.50">Osaka</Place>
        <Place event="used" lat="34.69" lon="135.50" xml:lang="ja" reading="おおさか">大阪</Place>
        <Place event="used" lat="34.69" lon="135.50" xml:lang="ja" priority="1">{大阪|おおさか}</Place>
        <Date event="made">1950s</Date>
        <Date event="made" xml:lang="ja">1950年代</Date>
        <Date event="made" xml:lang="ja" priority="1">1950{年代|ねんだい}</Date>
        <Material>Wood</Material>
        <Material>Cotton</Material>
        <Material xml:lang="ja" reading="き">木</Material>
        <Material xml:lang="ja" reading="もめん">木綿</Material>
        <Material xml:lang="ja" priority="1">{木|き}</Material>
        <Material xml:lang="ja" priority="1">{木綿|もめん}</Material>
        <Technique>Carved</Technique>
        <Technique xml:lang="ja" reading="けずりだし">削り出し</Technique>
        <Technique xml:lang="ja" priority="1">{削|けず}り{出|だ}し</Technique>
        <Dimensions>Length 23 cm, width 10 cm, height 5 cm</Dimensions>
        <Dimensions xml:lang="ja">長さ23 cm、幅10 cm、高さ5 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{長|なが}さ23 cm、{幅|はば}10 cm、{高|たか}さ5 cm</Dimensions>
        <Usage>Everyday footwear for unpaved streets</Usage>
        <Usage priority="1">Keeping feet out of the mud</Usage>
        <Usage xml:lang="ja">ふだんの外出に履く</Usage>
        <Usage xml:lang="ja" priority="1">どろ{道|みち}でも{足|あし}をよごさずに{歩|ある}く</Usage>
        <Explanation>Before roads were paved, *geta* kept feet and hems above the mud. The sole and its two “teeth” are cut from one block of light wood. They slip off in a moment at the door, and a broken thong can be mended with a strip torn from a towel.

The front hole is in the centre, so there is no left or right; a careful owner swapped them to even out the wear. Hita, among the cedar forests of Kyūshū, has made them since the Edo period. Their sound has a word of its own: *karan-koron*.</Explanation>
        <Explanation priority="1">These wooden shoes are called geta. They lift you up above the puddles. Children used to kick one into the air to guess tomorrow's weather. Right way up meant sun. Upside down meant rain!</Explanation>
        <Explanation xml:lang="ja">道が舗装される前、下駄は足と裾を泥から守りました。台と二枚の歯は、軽い木のひとかたまりから切り出します。戸口ですぐに脱げ、鼻緒が切れても、手ぬぐいを裂いてすげ直せました。

前の穴が中央にあるので左右の区別がなく、ときどき入れ替えれば歯が均等に減ります。杉の産地である日田では、江戸時代から下駄が作られてきました。カランコロンという音は、町の音そのものでした。</Explanation>
        <Explanation xml:lang="ja" priority="1">{鼻緒|はなお}を{足|あし}の{指|ゆび}ではさんではく、{木|き}のはきものだよ。「あした{天気|てんき}になあれ」と、けり{上|あ}げて、{表|おもて}なら{晴|は}れ、うらなら{雨|あめ}！</Explanation>
        <Question priority="1">Which one goes on your left foot?</Question>
        <Answer priority="1">Either! They are both the same shape.</Answer>
        <Question xml:lang="ja" priority="1">どっちが{左足|ひだりあし}のげたかな？</Question>
        <Answer xml:lang="ja" priority="1">どっちでもいいんだ。{同|おな}じ{形|かたち}だからね！</Answer>
        <CreditLine>Gift of a local family, 1983</CreditLine>
        <CreditLine xml:lang="ja">1983年、地元の旧家より寄贈</CreditLine>
        <Cites ref="kon1971"/>
        <Resource src="geta.svg" view="side">
          <Alt>A pair of pale wooden clogs, each on two blocks, with spotted blue thongs</Alt>
          <Alt priority="1">Two wooden shoes with blue straps</Alt>
          <Alt xml:lang="ja">水玉の藍の鼻緒をすげた、白木の二枚歯の下駄一足</Alt>
          <Alt xml:lang="ja" priority="1">あおいはなおがついた、きのげた</Alt>
        </Resource>
        <Related ref="1983.5.3"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="1983.5.3">
    <Content>
      <Creator role="maker">Gifu workshop</Creator>
      <Creator role="maker" xml:lang="ja" reading="ぎふのこうぼう">岐阜の工房</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{岐阜|ぎふ}の{工房|こうぼう}</Creator>
      <Overview>
        <Title>Snake's-eye umbrella</Title>
        <Title priority="1">An umbrella made of paper</Title>
        <Title xml:lang="ja" reading="じゃのめがさ">蛇の目傘</Title>
        <Title xml:lang="ja" priority="1" reading="かみでできたかさ">{紙|かみ}でできたかさ</Title>
        <Abstract>Oiled paper on bamboo ribs, with one white ring</Abstract>
        <Abstract priority="1">An umbrella made of paper and bamboo</Abstract>
        <Abstract xml:lang="ja">竹の骨に油紙を張り、白い輪を抜いた傘</Abstract>
        <Abstract xml:lang="ja" priority="1">{紙|かみ}と{竹|たけ}でできたかさ</Abstract>
        <Keywords>rain</Keywords>
        <Keywords>red</Keywords>
        <Keywords xml:lang="ja" reading="あめ">雨</Keywords>
        <Keywords xml:lang="ja" reading="あか">赤</Keywords>
        <Keywords xml:lang="ja" priority="1">{雨|あめ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{赤|あか}</Keywords>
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
        <RegionName>Chūbu</RegionName>
        <RegionName xml:lang="ja" reading="ちゅうぶ">中部</RegionName>
        <RegionName xml:lang="ja" priority="1">{中部|ちゅうぶ}</RegionName>
        <Place event="made" lat="35.42" lon="136.76">Gifu</Place>
        <Place event="made" lat="35.42" lon="136.76" xml:lang="ja" reading="ぎふ">岐阜</Place>
        <Place event="made" lat="35.42" lon="136.76" xml:lang="ja" priority="1">{岐阜|ぎふ}</Place>
        <Place event="used" lat="35.01" lon="135.77">Kyoto</Place>
        <Place event="used" lat="35.01" lon="135.77" xml:lang="ja" reading="きょうと">京都</Place>
        <Place event="used" lat="35.01" lon="135.77" xml:lang="ja" priority="1">{京都|きょうと}</Place>
        <Place event="collected" lat="35.01" lon="135.77">Kyoto</Place>
        <Place event="collected" lat="35.01" lon="135.77" xml:lang="ja" reading="きょうと">京都</Place>
        <Place event="collected" lat="35.01" lon="135.77" xml:lang="ja" priority="1">{京都|きょうと}</Place>
        <Date event="made">c. 1950</Date>
        <Date event="made" xml:lang="ja">1950年ごろ</Date>
        <Date event="made" xml:lang="ja" priority="1">1950{年|ねん}ごろ</Date>
        <Material>Paper</Material>
        <Material>Bamboo</Material>
        <Material>Lacquer</Material>
        <Material priority="1">Paper</Material>
        <Material priority="1">Bamboo</Material>
        <Material priority="1">Lacquer, from tree sap</Material>
        <Material xml:lang="ja" reading="かみ">紙</Material>
        <Material xml:lang="ja" reading="たけ">竹</Material>
        <Material xml:lang="ja" reading="うるし">漆</Material>
        <Material xml:lang="ja" priority="1">{紙|かみ}</Material>
        <Material xml:lang="ja" priority="1">{竹|たけ}</Material>
        <Material xml:lang="ja" priority="1">{漆|うるし}</Material>
        <Technique>Pasted and oiled</Technique>
        <Technique xml:lang="ja" reading="かみはり、あぶらびき">紙貼り、油引き</Technique>
        <Technique xml:lang="ja" priority="1">{紙貼|かみは}り、{油引|あぶらび}き</Technique>
        <Dimensions>Length 75 cm, diameter 110 cm</Dimensions>
        <Dimensions xml:lang="ja">長さ75 cm、直径110 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{長|なが}さ75 cm、{直径|ちょっけい}110 cm</Dimensions>
        <Usage>Keeping off rain and snow</Usage>
        <Usage priority="1">Staying dry in the rain</Usage>
        <Usage xml:lang="ja">雨や雪の日にさす</Usage>
        <Usage xml:lang="ja" priority="1">{雨|あめ}の{日|ひ}にさす</Usage>
        <Explanation>Seen from above, the white ring makes a *janome*, a snake's eye. The ribs are split from a single stem of bamboo and kept in order, so that the closed umbrella looks like a stem again, with all its paper folded inside. Oil makes the paper shed water.

Gifu had bamboo, fine Mino paper and a river to carry them. Around 1950 its workshops made more than ten million umbrellas a year, each passing through the hands of many specialists. Within a generation, steel and cloth had almost replaced them.</Explanation>
        <Explanation priority="1">A paper umbrella? Wouldn't it go soggy? Not this one! The paper is brushed with oil, so the rain rolls off. The drops go *pitter-patter* over your head, like a little drum.</Explanation>
        <Explanation xml:lang="ja">上から見ると白い輪が蛇の目のように見えるので、この名があります。骨は一本の竹を割り、もとの順に並べて使うため、閉じると紙が内側にたたまれて、一本の竹のような姿に戻ります。紙には油を引いて水をはじかせます。

岐阜には竹と美濃和紙、それを運ぶ川がありました。1950年ごろには、多くの職人の分業で年に一千万本以上が作られましたが、その後、急速に洋傘に置き換わりました。</Explanation>
        <Explanation xml:lang="ja" priority="1">{紙|かみ}のかさなんて、ぬれてやぶれないのかな？　だいじょうぶ！　{和紙|わし}に{油|あぶら}がぬってあるから、{雨|あめ}をはじくんだ。パラパラと、いい{音|おと}がするよ。</Explanation>
        <Question priority="1">The white ring is named after an animal's eye. Which animal?</Question>
        <Answer priority="1">A snake!</Answer>
        <Question xml:lang="ja" priority="1">{白|しろ}い{輪|わ}のもようは、ある{動物|どうぶつ}の{目|め}。なにかな？</Question>
        <Answer xml:lang="ja" priority="1">ヘビ！　だから「じゃのめ」というんだ。</Answer>
        <CreditLine>Gift of a local family, 1983</CreditLine>
        <CreditLine xml:lang="ja">1983年、地元の旧家より寄贈</CreditLine>
        <Resource src="wagasa.svg" view="open">
          <Alt>An open crimson paper umbrella with a broad white ring, many fine ribs and a bamboo handle</Alt>
          <Alt priority="1">A dark red umbrella with a white ring</Alt>
          <Alt xml:lang="ja">開いたえんじ色の和傘。太い白い輪があり、細い骨が並ぶ</Alt>
          <Alt xml:lang="ja" priority="1">しろいわのもようがある、あかいかさ</Alt>
        </Resource>
        <Related ref="1983.5.2"/>
        <Related ref="1983.5.4"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>
</Exhibition>
