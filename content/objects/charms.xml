<?xml version="1.0" encoding="UTF-8"?>
<Exhibition xmlns="urn:dmsite:exhibition:1" xml:lang="en">
  <ContentData id="1987.3.1">
    <Content>
      <Creator role="maker">Takasaki workshop</Creator>
      <Creator role="maker" xml:lang="ja" reading="たかさきのこうぼう">高崎の工房</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{高崎|たかさき}の{工房|こうぼう}</Creator>
      <Overview>
        <Title>Daruma doll</Title>
        <Title priority="1">Daruma, the doll that gets back up</Title>
        <Title xml:lang="ja">だるま</Title>
        <Title xml:lang="ja" priority="1" reading="おきあがるだるまさん">{起|お}き{上|あ}がるだるまさん</Title>
        <Abstract>A wishing doll with one eye still to be painted</Abstract>
        <Abstract priority="1">Paint one eye, and make a wish</Abstract>
        <Abstract xml:lang="ja">願いをこめて、片目だけを入れただるま</Abstract>
        <Abstract xml:lang="ja" priority="1">{目|め}をひとつかいて、お{願|ねが}いしよう</Abstract>
        <Keywords>good luck</Keywords>
        <Keywords>New Year</Keywords>
        <Keywords>red</Keywords>
        <Keywords>balance</Keywords>
        <Keywords xml:lang="ja" reading="えんぎ">縁起</Keywords>
        <Keywords xml:lang="ja" reading="しょうがつ">正月</Keywords>
        <Keywords xml:lang="ja" reading="あか">赤</Keywords>
        <Keywords xml:lang="ja">つりあい</Keywords>
        <Keywords xml:lang="ja" priority="1">{縁起|えんぎ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{正月|しょうがつ}</Keywords>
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
        <RegionName>Kantō</RegionName>
        <RegionName xml:lang="ja" reading="かんとう">関東</RegionName>
        <RegionName xml:lang="ja" priority="1">{関東|かんとう}</RegionName>
        <Place event="made" lat="36.32" lon="139.00">Takasaki</Place>
        <Place event="made" lat="36.32" lon="139.00" xml:lang="ja" reading="たかさき">高崎</Place>
        <Place event="made" lat="36.32" lon="139.00" xml:lang="ja" priority="1">{高崎|たかさき}</Place>
        <Date event="made">1950s</Date>
        <Date event="made" xml:lang="ja">1950年代</Date>
        <Date event="made" xml:lang="ja" priority="1">1950{年代|ねんだい}</Date>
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
        <Dimensions>Height 24 cm, width 21 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ24 cm、幅21 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ24 cm、{幅|はば}21 cm</Dimensions>
        <Usage>Kept on a shelf for a year while a wish is worked for</Usage>
        <Usage priority="1">Making a wish</Usage>
        <Usage xml:lang="ja">願かけの縁起物として一年間飾る</Usage>
        <Usage xml:lang="ja" priority="1">{願|ねが}いごとをするときに{飾|かざ}る</Usage>
        <Explanation>A daruma is sold with both eyes blank. Its owner paints one while making a wish, and the other when the wish comes true; in between, the doll sits on a shelf and stares. It is named after Bodhidharma, the founder of Zen, who is said to have meditated facing a wall for nine years.

Takasaki makes more daruma than anywhere else in Japan. Its painters shape the eyebrows as cranes and the moustache as a turtle, both emblems of long life. The gold character on the belly reads *fuku*, good fortune. This one is still waiting for its second eye.</Explanation>
        <Explanation priority="1">Why does this daruma have only one eye? You paint the first eye when you make a wish, and the second when your wish comes true. Push him over and he rolls straight back up. He never gives in!</Explanation>
        <Explanation xml:lang="ja">だるまは、両目が白いまま売られます。願をかけるときに片方の目を入れ、かなったらもう片方を入れます。その日まで、だるまは棚の上から持ち主をじっと見守ります。名前は、壁に向かって九年間坐禅を続けたと伝わる禅宗の祖、達磨大師にちなみます。

高崎は日本一のだるまの産地です。眉は鶴、ひげは亀と、長寿のしるしを顔に描きこむのが特徴です。おなかには金色の「福」の字。このだるまは、いまも二つめの目を待っています。</Explanation>
        <Explanation xml:lang="ja" priority="1">どうして{目|め}がひとつだけなのかな？　{願|ねが}いごとをするときにひとつ、かなったらもうひとつ、{目|め}をかき{入|い}れる{縁起物|えんぎもの}なんだ。ころんでも、すぐに{起|お}き{上|あ}がるよ！</Explanation>
        <Question priority="1">Two animals are hiding in his face. Can you find them?</Question>
        <Answer priority="1">His eyebrows are cranes, and his moustache is a turtle.</Answer>
        <Question xml:lang="ja" priority="1">{顔|かお}に{動物|どうぶつ}がかくれているよ。わかるかな？</Question>
        <Answer xml:lang="ja" priority="1">まゆ{毛|げ}はツル、ひげはカメの{形|かたち}なんだ。</Answer>
        <CreditLine>Museum purchase, 1987</CreditLine>
        <CreditLine xml:lang="ja">1987年、購入</CreditLine>
        <Resource src="daruma.svg" view="front">
          <Alt>A round red doll with heavy black eyebrows, gold markings and only one pupil painted in</Alt>
          <Alt priority="1">A round red doll with a frown and one black eye</Alt>
          <Alt xml:lang="ja">太い眉と金の模様のある赤いだるま。片目だけに黒目が入っている</Alt>
          <Alt xml:lang="ja" priority="1">めがひとつだけくろい、まるくてあかいだるま</Alt>
        </Resource>
        <Resource src="daruma-base.svg" view="base">
          <Alt>The underside of the daruma, with a disc of bare clay set in the red paper</Alt>
          <Alt priority="1">The bottom of the doll, with a round lump of clay</Alt>
          <Alt xml:lang="ja">だるまの底。赤い張り子の中央に、円い土のおもりがある</Alt>
          <Alt xml:lang="ja" priority="1">だるまのそこについている、まるいつちのおもり</Alt>
          <Caption>From below: the clay weight that brings it upright</Caption>
          <Caption priority="1">This heavy clay pulls him back up</Caption>
          <Caption xml:lang="ja">底面。土のおもりで起き上がる</Caption>
          <Caption xml:lang="ja" priority="1">この{土|つち}のおもりで{起|お}き{上|あ}がるよ</Caption>
        </Resource>
        <Related ref="1987.3.4"/>
        <Related ref="1987.3.3"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="1987.3.2">
    <Content>
      <Creator role="maker">Naruko workshop</Creator>
      <Creator role="maker" xml:lang="ja" reading="なるこのこうぼう">鳴子の工房</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{鳴子|なるこ}の{工房|こうぼう}</Creator>
      <Overview>
        <Title>Kokeshi doll</Title>
        <Title priority="1">Kokeshi, the doll that squeaks</Title>
        <Title xml:lang="ja" reading="なるここけし">鳴子こけし</Title>
        <Title xml:lang="ja" priority="1" reading="くびがなるこけし">{首|くび}が{鳴|な}るこけし</Title>
        <Abstract>A hot-spring doll whose head squeaks as it turns</Abstract>
        <Abstract priority="1">A wooden doll with a squeaky head</Abstract>
        <Abstract xml:lang="ja">首を回すと鳴る、温泉町の木の人形</Abstract>
        <Abstract xml:lang="ja" priority="1">{首|くび}を{回|まわ}すと、キュッと{鳴|な}るよ</Abstract>
        <Keywords>flowers</Keywords>
        <Keywords>souvenirs</Keywords>
        <Keywords>woodturning</Keywords>
        <Keywords xml:lang="ja" reading="はな">花</Keywords>
        <Keywords xml:lang="ja">みやげ</Keywords>
        <Keywords xml:lang="ja" reading="ろくろざいく">ろくろ細工</Keywords>
        <Keywords xml:lang="ja" priority="1">{花|はな}</Keywords>
        <Keywords xml:lang="ja" priority="1">みやげ</Keywords>
        <Keywords xml:lang="ja" priority="1">ろくろ{細工|ざいく}</Keywords>
      </Overview>
      <Description>
        <InCollection ref="charms"/>
        <Type>Doll</Type>
        <Type xml:lang="ja" reading="にんぎょう">人形</Type>
        <Type xml:lang="ja" priority="1">{人形|にんぎょう}</Type>
        <Country>Japan</Country>
        <Country xml:lang="ja" reading="にほん">日本</Country>
        <Country xml:lang="ja" priority="1">{日本|にほん}</Country>
        <RegionName>Tōhoku</RegionName>
        <RegionName xml:lang="ja" reading="とうほく">東北</RegionName>
        <RegionName xml:lang="ja" priority="1">{東北|とうほく}</RegionName>
        <Place event="made" lat="38.74" lon="140.72">Naruko</Place>
        <Place event="made" lat="38.74" lon="140.72" xml:lang="ja" reading="なるこ">鳴子</Place>
        <Place event="made" lat="38.74" lon="140.72" xml:lang="ja" priority="1">{鳴子|なるこ}</Place>
        <Date event="made">1930s</Date>
        <Date event="made" xml:lang="ja">1930年代</Date>
        <Date event="made" xml:lang="ja" priority="1">1930{年代|ねんだい}</Date>
        <Material>Wood</Material>
        <Material>Ink</Material>
        <Material xml:lang="ja" reading="き">木</Material>
        <Material xml:lang="ja" reading="すみ">墨</Material>
        <Material xml:lang="ja" priority="1">{木|き}</Material>
        <Material xml:lang="ja" priority="1">{墨|すみ}</Material>
        <Technique>Turned on a lathe and painted</Technique>
        <Technique xml:lang="ja" reading="ろくろびき、さいしき">ろくろ挽き、彩色</Technique>
        <Technique xml:lang="ja" priority="1">ろくろ{挽|び}き、{彩色|さいしき}</Technique>
        <Dimensions>Height 30 cm, diameter 8 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ30 cm、直径8 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ30 cm、{直径|ちょっけい}8 cm</Dimensions>
        <Usage>Bought at a hot spring as a present for a child</Usage>
        <Usage priority="1">A present to bring home from a holiday</Usage>
        <Usage xml:lang="ja">湯治場のみやげ、子どものおもちゃ</Usage>
        <Usage xml:lang="ja" priority="1">{温泉|おんせん}のおみやげ</Usage>
        <Explanation>Kokeshi were first made in the nineteenth century at the hot springs of north-eastern Japan. Woodturners who lived by making bowls and trays sold them to farming families, who came to soak and rest when the fields could spare them. Each district kept to its own shape, face and pattern.

A Naruko doll has high shoulders, a slight waist and chrysanthemums down the front. The head is pressed into the body while the wood spins on the lathe, and fits so closely that it squeaks when it is turned.</Explanation>
        <Explanation priority="1">This doll has no arms and no legs, but she does have a voice. Twist her head and she goes *squeak, squeak*! She was shaped from wood on a spinning machine called a lathe, then painted with red flowers.</Explanation>
        <Explanation xml:lang="ja">こけしは江戸時代の終わりごろ、東北の温泉地で生まれました。椀や盆を挽いて暮らす木地師が、農閑期に湯治へ来る人びとのみやげとして作ったのが始まりとされます。形も顔も模様も、産地ごとに受け継がれてきました。

鳴子のこけしは、肩が張り、胴の中ほどが少し細く、正面に菊が描かれます。頭は、ろくろを回しながら胴にはめこみます。すきまなく収まっているので、首を回すとキュッキュッと鳴ります。</Explanation>
        <Explanation xml:lang="ja" priority="1">{手|て}も{足|あし}もないけれど、{声|こえ}は{出|だ}せるよ。{首|くび}を{回|まわ}すと、キュッ、キュッ！　{職人|しょくにん}さんが、ろくろで{木|き}をけずって、{赤|あか}い{花|はな}をかいたんだ。</Explanation>
        <Question priority="1">What makes the squeak?</Question>
        <Answer priority="1">Her wooden neck rubs against her wooden body.</Answer>
        <Question xml:lang="ja" priority="1">どうして{音|おと}が{鳴|な}るのかな？</Question>
        <Answer xml:lang="ja" priority="1">{首|くび}と{体|からだ}の{木|き}が、こすれ{合|あ}うからだよ。</Answer>
        <CreditLine>Museum purchase, 1987</CreditLine>
        <CreditLine xml:lang="ja">1987年、購入</CreditLine>
        <Resource src="kokeshi.svg" view="front">
          <Alt>A tall wooden doll with a round head, a calm face and two red chrysanthemums on its body</Alt>
          <Alt priority="1">A tall wooden doll with red flowers on her front</Alt>
          <Alt xml:lang="ja">丸い頭におだやかな顔、胴に赤い菊を二輪描いた木の人形</Alt>
          <Alt xml:lang="ja" priority="1">あかいはながかかれた、ほそながいきのにんぎょう</Alt>
        </Resource>
        <Related ref="1992.8.2"/>
        <Related ref="1992.8.5"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>

  <ContentData id="1987.3.5">
    <Content>
      <Creator role="maker">Tokoname kiln</Creator>
      <Creator role="maker" xml:lang="ja" reading="とこなめのかま">常滑の窯</Creator>
      <Creator role="maker" xml:lang="ja" priority="1">{常滑|とこなめ}の{窯|かま}</Creator>
      <Overview>
        <Title>Beckoning cat</Title>
        <Title priority="1">The cat that says “Come in!”</Title>
        <Title xml:lang="ja" reading="まねきねこ">招き猫</Title>
        <Title xml:lang="ja" priority="1">おいでおいでの、まねきねこ</Title>
        <Abstract>A maneki-neko with a raised paw and a gold coin</Abstract>
        <Abstract priority="1">A cat that waves good luck in</Abstract>
        <Abstract xml:lang="ja">左手を上げ、小判を抱えた三毛猫</Abstract>
        <Abstract xml:lang="ja" priority="1">{手|て}をあげて、しあわせをよぶねこ</Abstract>
        <Keywords>good luck</Keywords>
        <Keywords>animals</Keywords>
        <Keywords>shops</Keywords>
        <Keywords xml:lang="ja" reading="えんぎ">縁起</Keywords>
        <Keywords xml:lang="ja" reading="どうぶつ">動物</Keywords>
        <Keywords xml:lang="ja" reading="あきない">商い</Keywords>
        <Keywords xml:lang="ja" priority="1">{縁起|えんぎ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{動物|どうぶつ}</Keywords>
        <Keywords xml:lang="ja" priority="1">{商|あきな}い</Keywords>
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
        <RegionName>Chūbu</RegionName>
        <RegionName xml:lang="ja" reading="ちゅうぶ">中部</RegionName>
        <RegionName xml:lang="ja" priority="1">{中部|ちゅうぶ}</RegionName>
        <Place event="made" lat="34.89" lon="136.83">Tokoname</Place>
        <Place event="made" lat="34.89" lon="136.83" xml:lang="ja" reading="とこなめ">常滑</Place>
        <Place event="made" lat="34.89" lon="136.83" xml:lang="ja" priority="1">{常滑|とこなめ}</Place>
        <Place event="used" lat="34.69" lon="135.50">Osaka</Place>
        <Place event="used" lat="34.69" lon="135.50" xml:lang="ja" reading="おおさか">大阪</Place>
        <Place event="used" lat="34.69" lon="135.50" xml:lang="ja" priority="1">{大阪|おおさか}</Place>
        <Date event="made">1960s</Date>
        <Date event="made" xml:lang="ja">1960年代</Date>
        <Date event="made" xml:lang="ja" priority="1">1960{年代|ねんだい}</Date>
        <Material>Clay</Material>
        <Material>Paint</Material>
        <Material xml:lang="ja" reading="つち">土</Material>
        <Material xml:lang="ja" reading="えのぐ">絵の具</Material>
        <Material xml:lang="ja" priority="1">{土|つち}</Material>
        <Material xml:lang="ja" priority="1">{絵|え}の{具|ぐ}</Material>
        <Technique>Moulded, fired and painted</Technique>
        <Technique xml:lang="ja" reading="かたでせいけいし、しょうせい、さいしき">型で成形し、焼成、彩色</Technique>
        <Technique xml:lang="ja" priority="1">{型|かた}で{成形|せいけい}し、{焼成|しょうせい}、{彩色|さいしき}</Technique>
        <Dimensions>Height 25 cm, width 16 cm</Dimensions>
        <Dimensions xml:lang="ja">高さ25 cm、幅16 cm</Dimensions>
        <Dimensions xml:lang="ja" priority="1">{高|たか}さ25 cm、{幅|はば}16 cm</Dimensions>
        <Usage>Set by a shop door to invite customers</Usage>
        <Usage priority="1">Calling people into a shop</Usage>
        <Usage xml:lang="ja">店先に置いて客を招く</Usage>
        <Usage xml:lang="ja" priority="1">お{店|みせ}にお{客|きゃく}さんをよぶ</Usage>
        <Explanation>The *maneki-neko* is not waving. In Japan one beckons with the palm turned down, and this cat is asking you in. A raised left paw is said to call people, and a raised right paw money. Such figures were on sale in Edo by the middle of the nineteenth century, and more than one temple and shrine claims the first.

The plump, wide-eyed kind took shape in the pottery town of Tokoname around 1950. This one has a three-coloured coat, thought especially lucky, and holds an oval coin marked *fuku*, good fortune.</Explanation>
        <Explanation priority="1">Is this cat waving goodbye? No! In Japan, a paw held like that means “come here”. It sits by a shop door all day, calling people in. Its gold coin says “good luck”.</Explanation>
        <Explanation xml:lang="ja">招き猫は、左手を上げていれば人を、右手なら金を招くといわれます。19世紀の半ばには江戸で売られていて、発祥の地を名のる寺や神社はひとつではありません。

ふっくらした体に大きな目の姿は、1950年ごろ、焼き物の町の常滑で生まれました。この猫は、とくに縁起がよいとされる三毛です。抱えた小判には「福」の字があります。</Explanation>
        <Explanation xml:lang="ja" priority="1">バイバイしているのかな？　ちがうよ、「おいで、おいで」をしているんだ。お{店|みせ}の{入|い}り{口|ぐち}で、お{客|きゃく}さんをよぶ{縁起物|えんぎもの}。{金色|きんいろ}の{小判|こばん}も{持|も}っているね。</Explanation>
        <Question priority="1">Which paw is up, its left or its right?</Question>
        <Answer priority="1">Its left. That is the paw for calling people. The right one calls money!</Answer>
        <Question xml:lang="ja" priority="1">{上|あ}げているのは、{右手|みぎて}かな、{左手|ひだりて}かな？</Question>
        <Answer xml:lang="ja" priority="1">{左手|ひだりて}だよ。{左手|ひだりて}は{人|ひと}を、{右手|みぎて}はお{金|かね}をよぶといわれるんだ。</Answer>
        <CreditLine>Museum purchase, 1987</CreditLine>
        <CreditLine xml:lang="ja">1987年、購入</CreditLine>
        <Resource src="maneki.svg" view="front">
          <Alt>A seated white cat with black and tan spots and a red collar, raising its left paw and holding an oval gold coin</Alt>
          <Alt priority="1">A white cat with one paw up and a big gold coin</Alt>
          <Alt xml:lang="ja">赤い首輪の三毛猫が座り、左手を上げて小判を抱えている</Alt>
          <Alt xml:lang="ja" priority="1">かたてをあげて、こばんをもった、しろいねこ</Alt>
        </Resource>
        <Related ref="1987.3.1"/>
        <Related ref="1983.5.1"/>
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>
</Exhibition>
