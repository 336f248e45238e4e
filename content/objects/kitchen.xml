<?xml version="1.0" encoding="UTF-8"?>
<Exhibition xmlns="urn:dmsite:exhibition:1" xml:lang="en">
  <ContentData id="1979.1.1">
    <Content>
      <Creator role="maker">Morioka foundry</Creator>
      <Creator role="maker" xml:lang="ja" reading="もりおかのいものこうぼう">盛岡の鋳物工房</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{盛岡|もりおか}の{鋳物工房|いものこうぼう}</Creator>
      <Overview>
        <Title>Iron kettle</Title>
        <Title priority="1">A kettle covered in hailstones</Title>
        <Title xml:lang="ja" reading="なんぶてつびん">南部鉄瓶</Title>
        <Title xml:lang="ja" priority="1" reading="つぶつぶのてつびん">つぶつぶの{鉄|てつ}びん</Title>
        <Abstract>A cast-iron tetsubin in the hailstone pattern</Abstract>
        <Abstract priority="1">A heavy iron kettle covered in bumps</Abstract>
        <Abstract xml:lang="ja">霰の文様をまとった鋳鉄の湯わかし</Abstract>
        <Abstract xml:lang="ja" priority="1">つぶつぶもようの、{重|おも}い{鉄|てつ}のやかん</Abstract>
        <Keywords>winter</Keywords>
        <Keywords>mealtimes</Keywords>
        <Keywords>fire</Keywords>
        <Keywords xml:lang="ja" reading="ふゆ">冬</Keywords>
        <Keywords xml:lang="ja" reading="しょくじ">食事</Keywords>
        <Keywords xml:lang="ja" reading="ひ">火</Keywords>
        <Keywords xml:lang="ja" priority="1">{冬|ふゆ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{食事|しょくじ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{火|ひ}</Keywords>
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
        <RegionName>Tōhoku</RegionName>
        <RegionName xml:lang="ja" reading="とうほく">東北</RegionName>
        <RegionName xml:lang="ja" priority="1">{東北|とうほく}</RegionName>
        <Place event="made" lat="39.70" lon="141.15">Morioka</Place>
        <Place event="made" lat="39.70" lon="141.15" xml:lang="ja" reading="もりおか">盛岡</Place>
        <Place event="made" lat="39.70" lon="141.15" xml:lang="ja" priority="1">{盛岡|もりおか}</Place>
        <Place event="used" lat="39.33" lon="141.53">Tōno</Place>
        <Place event="used" lat="39.33" lon="141.53" xml:lang="ja" reading="とおの">遠野</Place>
        <Place event="used" lat="39.33" lon="141.53" xml:lang="ja" priority="1">{遠野|とおの}</Place>
        <Place event="collected" lat="39.33" lon="141.53">Tōno</Place>
        <Place event="collected" lat="39.33" lon="141.53" xml:lang="ja" reading="とおの">遠野</Place>
        <Place event="collected" lat="39.33" lon="141.53" xml:lang="ja" priority="1">{遠野|とおの}</Place>
        <Date event="made">Meiji period</Date>
        <Date event="made" xml:lang="ja">明治時代</Date>
        <Date event="made" xml:lang="ja" priority="1">{明治時代|めいじじだい}</Date>
        <Material>Iron</Material>
        <Material>Lacquer</Material>
        <Material priority="1">Iron</Material>
        <Material priority="1">Lacquer, from tree sap</Material>
        <Material xml:lang="ja" reading="てつ">鉄</Material>
        <Material xml:lang="ja" reading="うるし">漆</Material>
        <Material xml:lang="ja" priority="1">{鉄|てつ}</Material>
        <Material xml:lang="ja" priority="1">{漆|うるし}</Material>
        <Technique>Cast in a mould</Technique>
        <Technique xml:lang="ja" reading="ちゅうぞう">鋳造</Technique>
        <Technique xml:lang="ja" priority="1">{鋳造|ちゅうぞう}</Technique>
        <Dimensions>Height 23 cm, width 20 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ23 cm、幅20 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ23 cm、{幅|はば}20 cm</Dimensions>
        <Usage>Boiling water over a hearth or charcoal brazier</Usage>
        <Usage priority="1">Boiling water for tea</Usage>
        <Usage xml:lang="ja">囲炉裏や火鉢で湯をわかす</Usage>
        <Usage xml:lang="ja" priority="1">お{茶|ちゃ}のお{湯|ゆ}をわかす</Usage>
        <Explanation>In a northern house the *tetsubin* sat over the charcoal from morning to night, keeping water ready for tea and softening the dry winter air. Morioka has cast iron since the seventeenth century, when the lords of Nanbu brought kettle makers to their castle town.

The pattern is called *arare*, hailstones. Each bump began as a dent, pressed by hand into the damp sand and clay of the mould. After casting, the kettle was baked in charcoal to guard the inside against rust, and the outside was brushed with lacquer while hot.</Explanation>
        <Explanation priority="1">This kettle is made of iron, and it is heavy even when it is empty. All winter it sat over the hearth, puffing out steam. Its little bumps are called hailstones. Could you count them all?</Explanation>
        <Explanation xml:lang="ja">北国の家では、鉄瓶が朝から晩まで炭火にかかり、お茶の湯を用意しながら、冬の乾いた空気をうるおしていました。盛岡の鋳物は、17世紀に南部藩主が釜師を城下へ招いたことに始まります。

表面の粒は「霰（あられ）」という文様です。砂と粘土の鋳型が乾かないうちに、一粒ずつ手で押してつけます。鋳上がった鉄瓶は炭火で焼いて内側のさびを防ぎ、外側には熱いうちに漆を焼きつけます。</Explanation>
        <Explanation xml:lang="ja" priority="1">{鉄|てつ}でできているから、からっぽでもずっしり{重|おも}いよ。{冬|ふゆ}のあいだ、{囲炉裏|いろり}の{上|うえ}でしゅんしゅん{湯気|ゆげ}を{出|だ}していたんだ。このつぶつぶの{名前|なまえ}は「あられ」。ぜんぶ{数|かぞ}えられるかな？</Explanation>
        <Question priority="1">How did the bumps get there?</Question>
        <Answer priority="1">Someone poked dents in the mould, one by one. Then melted iron filled them up.</Answer>
        <Question xml:lang="ja" priority="1">つぶつぶは、どうやってつけたのかな？</Question>
        <Answer xml:lang="ja" priority="1">{型|かた}にひとつずつくぼみをつけて、とけた{鉄|てつ}を{流|なが}しこんだんだ。</Answer>
        <CreditLine>Gift of a local family, 1979</CreditLine>
        <CreditLine xml:lang="ja">1979年、地元の旧家より寄贈</CreditLine>
        <Resource src="tetsubin.svg" view="front">
          <Alt>A black iron kettle with a tall arched handle, its body covered in rows of small bumps</Alt>
          <Alt priority="1">A bumpy black kettle with a big handle</Alt>
          <Alt xml:lang="ja">高い弦のついた黒い鉄瓶。胴に細かな粒が並ぶ</Alt>
          <Alt xml:lang="ja" priority="1">つぶつぶがいっぱいの、くろいてつびん</Alt>
        </Resource>
        <Related ref="1979.1.5"/>
        <Related ref="2001.2.3"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="1979.1.2">
    <Content>
      <Creator role="maker">Wajima workshop</Creator>
      <Creator role="maker" xml:lang="ja" reading="わじまのこうぼう">輪島の工房</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{輪島|わじま}の{工房|こうぼう}</Creator>
      <Overview>
        <Title>Lacquer soup bowl</Title>
        <Title priority="1">A shiny bowl painted with tree sap</Title>
        <Title xml:lang="ja" reading="まつまきえのすいものわん">松蒔絵の吸物椀</Title>
        <Title xml:lang="ja" priority="1">ぴかぴかのおわん</Title>
        <Abstract>Black outside, red within, and a pine branch in gold</Abstract>
        <Abstract priority="1">Black outside and red inside</Abstract>
        <Abstract xml:lang="ja">外は黒、内は朱。金の松を描いたふたつきの椀</Abstract>
        <Abstract xml:lang="ja" priority="1">{外|そと}は{黒|くろ}、{中|なか}は{赤|あか}のおわん</Abstract>
        <Keywords>mealtimes</Keywords>
        <Keywords>New Year</Keywords>
        <Keywords>woodturning</Keywords>
        <Keywords xml:lang="ja" reading="しょくじ">食事</Keywords>
        <Keywords xml:lang="ja" reading="しょうがつ">正月</Keywords>
        <Keywords xml:lang="ja" reading="ろくろざいく">ろくろ細工</Keywords>
        <Keywords xml:lang="ja" priority="1">{食事|しょくじ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{正月|しょうがつ}</Keywords>
        <Keywords xml:lang="ja" priority="1">ろくろ{細工|ざいく}</Keywords>
      </Overview>
      <Description>
        <InCollection ref="kitchen"/>
        <Type>Tableware</Type>
        <Type xml:lang="ja" reading="しょっき">食器</Type>
        <Type xml:lang="ja" priority="1">{食器|しょっき}</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Chūbu</RegionName>
        <RegionName xml:lang="ja" reading="ちゅうぶ">中部</RegionName>
        <RegionName xml:lang="ja" priority="1">{中部|ちゅうぶ}</RegionName>
        <Place event="made" lat="37.39" lon="136.90">Wajima</Place>
        <Place event="made" lat="37.39" lon="136.90" xml:lang="ja" reading="わじま">輪島</Place>
        <Place event="made" lat="37.39" lon="136.90" xml:lang="ja" priority="1">{輪島|わじま}</Place>
        <Place event="used" lat="36.56" lon="136.66">Kanazawa</Place>
        <Place event="used" lat="36.56" lon="136.66" xml:lang="ja" reading="かなざわ">金沢</Place>
        <Place event="used" lat="36.56" lon="136.66" xml:lang="ja" priority="1">{金沢|かなざわ}</Place>
        <Date event="made">c. 1900</Date>
        <Date event="made" xml:lang="ja">1900年ごろ</Date>
        <Date event="made" xml:lang="ja" priority="1">1900{年|ねん}ごろ</Date>
        <Material>Wood</Material>
        <Material>Lacquer</Material>
        <Material>Gold</Material>
        <Material priority="1">Wood</Material>
        <Material priority="1">Lacquer, from tree sap</Material>
        <Material priority="1">Gold</Material>
        <Material xml:lang="ja" reading="き">木</Material>
        <Material xml:lang="ja" reading="うるし">漆</Material>
        <Material xml:lang="ja" reading="きん">金</Material>
        <Material xml:lang="ja" priority="1">{木|き}</Material>
        <Material xml:lang="ja" priority="1">{漆|うるし}</Material>
        <Material xml:lang="ja" priority="1">{金|きん}</Material>
        <Technique>Turned and lacquered</Technique>
        <Technique xml:lang="ja" reading="ろくろびき、うるしぬり">ろくろ挽き、漆塗り</Technique>
        <Technique xml:lang="ja" priority="1">ろくろ{挽|び}き、{漆塗|うるしぬ}り</Technique>
        <Dimensions>Height 9 cm, diameter 12 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ9 cm、直径12 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ9 cm、{直径|ちょっけい}12 cm</Dimensions>
        <Usage>Serving soup at weddings and feasts</Usage>
        <Usage priority="1">Soup on special days</Usage>
        <Usage xml:lang="ja">祝いの席で吸い物を出す</Usage>
        <Usage xml:lang="ja" priority="1">お{祝|いわ}いの{日|ひ}に、おつゆを{入|い}れる</Usage>
        <Explanation>Under the shine is wood, turned very thin. It is coated with *urushi*, the sap of the lacquer tree, which hardens in damp air. Wajima's makers strengthen the rim with cloth and mix a baked local earth into the undercoats, so that their bowls last for generations.

The pine was drawn in wet lacquer and dusted with gold, a technique called *maki-e*. Households kept such bowls in sets of ten or twenty for weddings and feasts. Wood passes on little heat, so the soup stays hot and the hands stay cool.</Explanation>
        <Explanation priority="1">This bowl looks like glass, but it is really wood. It was painted again and again with lacquer, the sticky sap of a tree. Then real gold dust was sprinkled on to make a pine branch. It only came out on special days!</Explanation>
        <Explanation xml:lang="ja">つやの下にあるのは、ごく薄く挽いた木です。塗られた漆はウルシの木の樹液で、湿った空気の中で固まります。輪島では、傷みやすい縁に布を着せ、地元の土を焼いた「地の粉」を下地に混ぜて、何代も使える椀に仕上げます。

松は、漆で描いた上に金粉を蒔く「蒔絵」によるものです。こうした椀は、婚礼や祝いの席のために十客、二十客とそろえられました。木は熱を伝えにくいので、汁は冷めにくく、持つ手は熱くなりません。</Explanation>
        <Explanation xml:lang="ja" priority="1">ガラスみたいに{光|ひか}っているけれど、{中|なか}は{木|き}なんだよ。{漆|うるし}という{木|き}のしるを、{何回|なんかい}もぬり{重|かさ}ねてあるんだ。{松|まつ}の{絵|え}は、{本物|ほんもの}の{金|きん}のこな！</Explanation>
        <Question priority="1">Why doesn't hot soup burn your hands?</Question>
        <Answer priority="1">Heat travels through wood very slowly.</Answer>
        <Question xml:lang="ja" priority="1">{熱|あつ}いおつゆを{入|い}れても{持|も}てるのは、なぜ？</Question>
        <Answer xml:lang="ja" priority="1">{木|き}は、{熱|ねつ}を{伝|つた}えにくいからだよ。</Answer>
        <CreditLine>Gift of a local family, 1979</CreditLine>
        <CreditLine xml:lang="ja">1979年、地元の旧家より寄贈</CreditLine>
        <Resource src="bowl.svg" view="front">
          <Alt>A glossy black bowl with a red interior and a gold pine branch, its lid beside it</Alt>
          <Alt priority="1">A black and red bowl with a gold tree on it, and its lid</Alt>
          <Alt xml:lang="ja">金の松を描いた黒い椀。内側は朱色で、横にふたがある</Alt>
          <Alt xml:lang="ja" priority="1">きんいろのまつがかかれた、くろとあかのおわん</Alt>
        </Resource>
        <Related ref="1979.1.3"/>
        <Related ref="1979.1.5"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="1979.1.3">
    <Content>
      <Creator role="maker">Ōdate workshop</Creator>
      <Creator role="maker" xml:lang="ja" reading="おおだてのこうぼう">大館の工房</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{大館|おおだて}の{工房|こうぼう}</Creator>
      <Overview>
        <Title>Bentwood lunch box</Title>
        <Title priority="1">A lunch box made of bent wood</Title>
        <Title xml:lang="ja" reading="まげわっぱ">曲げわっぱ</Title>
        <Title xml:lang="ja" priority="1" reading="きをまげたおべんとうばこ">{木|き}を{曲|ま}げたおべんとう{箱|ばこ}</Title>
        <Abstract>A strip of cedar, bent round and stitched with cherry bark</Abstract>
        <Abstract priority="1">A lunch box made of bent wood</Abstract>
        <Abstract xml:lang="ja">杉の薄板を曲げ、桜の皮でとじた弁当箱</Abstract>
        <Abstract xml:lang="ja" priority="1">うすい{木|き}を{曲|ま}げた、おべんとうばこ</Abstract>
        <Keywords>mealtimes</Keywords>
        <Keywords xml:lang="ja" reading="しょくじ">食事</Keywords>
        <Keywords xml:lang="ja" priority="1">{食事|しょくじ}</Keywords>
      </Overview>
      <Description>
        <InCollection ref="kitchen"/>
        <Type>Tableware</Type>
        <Type xml:lang="ja" reading="しょっき">食器</Type>
        <Type xml:lang="ja" priority="1">{食器|しょっき}</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Tōhoku</RegionName>
        <RegionName xml:lang="ja" reading="とうほく">東北</RegionName>
        <RegionName xml:lang="ja" priority="1">{東北|とうほく}</RegionName>
        <Place event="made" lat="40.27" lon="140.56">Ōdate</Place>
        <Place event="made" lat="40.27" lon="140.56" xml:lang="ja" reading="おおだて">大館</Place>
        <Place event="made" lat="40.27" lon="140.56" xml:lang="ja" priority="1">{大館|おおだて}</Place>
        <Place event="used" lat="39.33" lon="141.53">Tōno</Place>
        <Place event="used" lat="39.33" lon="141.53" xml:lang="ja" reading="とおの">遠野</Place>
        <Place event="used" lat="39.33" lon="141.53" xml:lang="ja" priority="1">{遠野|とおの}</Place>
        <Date event="made">1950s</Date>
        <Date event="made" xml:lang="ja">1950年代</Date>
        <Date event="made" xml:lang="ja" priority="1">1950{年代|ねんだい}</Date>
        <Material>Wood</Material>
        <Material>Cherry bark</Material>
        <Material xml:lang="ja" reading="き">木</Material>
        <Material xml:lang="ja" reading="さくらのかわ">桜の皮</Material>
        <Material xml:lang="ja" priority="1">{木|き}</Material>
        <Material xml:lang="ja" priority="1">{桜|さくら}の{皮|かわ}</Material>
        <Technique>Bent and stitched</Technique>
        <Technique xml:lang="ja" reading="まげ、かばとじ">曲げ、樺とじ</Technique>
        <Technique xml:lang="ja" priority="1">{曲|ま}げ、{樺|かば}とじ</Technique>
        <Dimensions>Height 6 cm, width 18 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ6 cm、幅18 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ6 cm、{幅|はば}18 cm</Dimensions>
        <Usage>Carrying rice to the fields or the forest</Usage>
        <Usage priority="1">Taking lunch to work or school</Usage>
        <Usage xml:lang="ja">野良仕事や山仕事に飯を持って行く</Usage>
        <Usage xml:lang="ja" priority="1">おべんとうを{入|い}れる</Usage>
        <Explanation>To make a *magewappa*, a thin strip of straight-grained cedar is softened in hot water, rolled round a form and clamped until it dries. The ends are shaved so that they overlap without a bulge, then stitched with mountain cherry bark. There is not a nail in it.

Woodcutters in the forests of Akita are said to have made the first, and the lords of Ōdate encouraged their poorer samurai to take up the craft. Bare cedar draws spare moisture from warm rice, which is still good to eat hours later.</Explanation>
        <Explanation priority="1">Can you bend wood without snapping it? You can if you give it a hot bath first! This lunch box was curled round from a thin strip of cedar. It makes the rice smell of the forest.</Explanation>
        <Explanation xml:lang="ja">柾目の杉の薄板を熱湯でやわらかくし、型に巻きつけ、はさんで乾かします。重なる両端は薄く削って段差をなくし、山桜の皮でとじます。釘は一本も使いません。

秋田の木こりが作ったのが始まりとされ、大館の城主が下級武士の内職として奨励しました。白木の杉は余分な水分を吸うので、ごはんは冷めてもおいしく食べられます。</Explanation>
        <Explanation xml:lang="ja" priority="1">{木|き}をおらずに、{曲|ま}げられるかな？　{熱|あつ}いお{湯|ゆ}につけると、できるんだ！　うすいスギの{板|いた}を、くるりと{丸|まる}めてあるよ。ごはんが、{森|もり}のいいかおりになるんだ。</Explanation>
        <Question priority="1">What are the dark stitches made of?</Question>
        <Answer priority="1">The bark of a cherry tree.</Answer>
        <Question xml:lang="ja" priority="1">{茶色|ちゃいろ}いぬい{目|め}は、なにでできているのかな？</Question>
        <Answer xml:lang="ja" priority="1">サクラの{木|き}の{皮|かわ}だよ。</Answer>
        <CreditLine>Gift of a local family, 1979</CreditLine>
        <CreditLine xml:lang="ja">1979年、地元の旧家より寄贈</CreditLine>
        <Resource src="magewappa.svg" view="front">
          <Alt>An open oval box of pale cedar with a row of dark stitches at the join, its lid behind it</Alt>
          <Alt priority="1">A round wooden box with its lid off</Alt>
          <Alt xml:lang="ja">合わせ目を桜の皮でとじた小判形の杉の箱。後ろにふたがある</Alt>
          <Alt xml:lang="ja" priority="1">ふたをあけた、まるいきのおべんとうばこ</Alt>
        </Resource>
        <Related ref="1979.1.2"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>
</Exhibition>
