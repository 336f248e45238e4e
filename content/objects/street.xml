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
        <Abstract xml:lang="ja">商家で使われた五つ玉の算盤</Abstract>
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
      </Description>
    </Content>
    <Copyright>
      <Holder>Engawa Folk Museum</Holder>
      <Holder xml:lang="ja" reading="えんがわみんぐかん">えんがわ民具館</Holder>
      <Statement href="https://creativecommons.org/publicdomain/zero/1.0/">CC0</Statement>
    </Copyright>
  </ContentData>
</Exhibition>
