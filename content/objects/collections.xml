<?xml version="1.0" encoding="UTF-8"?>
<Exhibition xmlns="urn:dmsite:exhibition:1" xml:lang="en">
  <Collection id="toys">
    <Title>Toys and games</Title>
    <Title priority="1">Things to play with</Title>
    <Title xml:lang="ja" reading="がんぐとあそび">玩具と遊び</Title>
    <Title xml:lang="ja" priority="1">おもちゃとあそび</Title>
    <Abstract>Things to spin, throw, catch and fly.</Abstract>
    <Abstract priority="1">Spin it, catch it, fly it!</Abstract>
    <Abstract xml:lang="ja">回す、投げる、受ける、揚げる。</Abstract>
    <Abstract xml:lang="ja" priority="1">{回|まわ}して、{投|な}げて、とばしてみよう！</Abstract>
    <Explanation>Most of these toys were made from what another trade had left over: an offcut from the lathe, a length of thread, a sheet of paper. They cost little and asked for a great deal of practice.

Many belong to New Year, when work stopped and the lanes filled with tops, kites and shuttlecocks.</Explanation>
    <Explanation priority="1">None of these toys needs a battery. They run on string, wind and lots of practice. Which one would you try first?</Explanation>
    <Explanation xml:lang="ja">ここに並ぶ玩具の多くは、ろくろの端材、残り糸、一枚の紙といった身近な材料から生まれました。値段は安くても、上手になるにはたくさんの稽古がいります。

正月の遊びが多いのも特徴です。仕事が休みになると、路地は独楽や凧や羽根でにぎわいました。</Explanation>
    <Explanation xml:lang="ja" priority="1">どのおもちゃも、{電池|でんち}はいらないよ。いるのは、ひもと{風|かぜ}と、たくさんの{練習|れんしゅう}。どれから{遊|あそ}んでみたい？</Explanation>
    <Cover ref="1992.8.2"/>
  </Collection>

  <Collection id="charms" parent="toys">
    <Title>Dolls and lucky charms</Title>
    <Title priority="1">Lucky dolls and animals</Title>
    <Title xml:lang="ja" reading="にんぎょうとえんぎもの">人形と縁起物</Title>
    <Title xml:lang="ja" priority="1" reading="しあわせをよぶにんぎょう">しあわせをよぶ{人形|にんぎょう}</Title>
    <Abstract>Small figures entrusted with large hopes.</Abstract>
    <Abstract priority="1">Little friends who bring good luck.</Abstract>
    <Abstract xml:lang="ja">小さな姿に、大きな願いを託して。</Abstract>
    <Abstract xml:lang="ja" priority="1">{小|ちい}さな{体|からだ}に、{願|ねが}いがいっぱい。</Abstract>
    <Explanation>A folk toy was seldom only a toy. Bought at a temple fair or a hot spring, it came home with a job to do: to keep a child well, bring in customers or see a family through the year.

Each district had its own, made of the paper, wood or clay that lay to hand. Notice how many are red, the colour believed to drive illness away.</Explanation>
    <Explanation priority="1">These dolls and animals all have a job to do. One looks after wishes, one keeps children well and one calls people into shops. Can you work out which is which?</Explanation>
    <Explanation xml:lang="ja">郷土玩具は、ただの遊び道具ではありませんでした。寺の縁日や湯治場で買われ、子どもの健康、商売繁盛、一年の無事といった役目を負って家にやってきました。

材料は、その土地で手に入る紙や木や土。赤いものが多いのは、赤が病を遠ざける色と信じられていたからです。</Explanation>
    <Explanation xml:lang="ja" priority="1">この{人形|にんぎょう}たちには、みんな{仕事|しごと}があるよ。{願|ねが}いを{見守|みまも}る、{病気|びょうき}を{追|お}いはらう、お{客|きゃく}さんをよぶ。どれがどの{仕事|しごと}か、わかるかな？</Explanation>
    <Cover ref="1987.3.1"/>
  </Collection>

  <Collection id="masks">
    <Title>Festival masks</Title>
    <Title priority="1">Funny faces, fierce faces</Title>
    <Title xml:lang="ja" reading="まつりのめん">祭りの面</Title>
    <Title xml:lang="ja" priority="1" reading="おまつりのおめん">お{祭|まつ}りのお{面|めん}</Title>
    <Abstract>Faces that turned neighbours into spirits and clowns.</Abstract>
    <Abstract priority="1">Who is hiding behind the mask?</Abstract>
    <Abstract xml:lang="ja">隣人を、神の使いや道化に変える顔。</Abstract>
    <Abstract xml:lang="ja" priority="1">お{面|めん}の{下|した}は、だれだろう？</Abstract>
    <Explanation>On festival days a farmer or a shopkeeper could tie on a mask and become a fox, a mountain spirit or a fool. The dances were offered to the gods, who were thought to enjoy a joke as much as anyone.

These faces were made to be read across a crowd, by lantern light. Everybody knew each character on sight.</Explanation>
    <Explanation priority="1">Boom, boom, go the festival drums, and here come the dancers in their masks! Some are funny and some are fierce. Can you copy each face?</Explanation>
    <Explanation xml:lang="ja">祭りの日には、農家の人も店の主人も、面をつければ狐や天狗や道化になれました。舞は神に奉納するものですが、神もまた笑いを好むと考えられていました。

どの顔も、提灯のあかりの下、人垣の向こうからでもわかるように作られています。見る人はみな、ひと目でその役を知りました。</Explanation>
    <Explanation xml:lang="ja" priority="1">ドンドン、たいこが{鳴|な}って、お{面|めん}の{人|ひと}がやってきた！　おかしな{顔|かお}に、こわい{顔|かお}。きみも、まねできるかな？</Explanation>
    <Cover ref="2001.2.1"/>
  </Collection>

  <Collection id="kitchen">
    <Title>Hearth and table</Title>
    <Title priority="1">In the kitchen</Title>
    <Title xml:lang="ja" reading="だいどころとしょくたく">台所と食卓</Title>
    <Title xml:lang="ja" priority="1" reading="だいどころのどうぐ">{台所|だいどころ}の{道具|どうぐ}</Title>
    <Abstract>Iron, wood and clay, in use three times a day.</Abstract>
    <Abstract priority="1">Things for cooking, pouring and eating.</Abstract>
    <Abstract xml:lang="ja">鉄と木と土。毎日三度の道具たち。</Abstract>
    <Abstract xml:lang="ja" priority="1">{作|つく}る、{注|そそ}ぐ、{食|た}べるための{道具|どうぐ}。</Abstract>
    <Explanation>Kitchen things were handled every day, and their shapes were corrected by generations of use. Iron holds heat, cedar breathes and lacquer is kind to the lips: each material was given the work it does best.

In the 1920s, admirers of such unsigned, useful things coined a word for them: *mingei*, the crafts of ordinary people.</Explanation>
    <Explanation priority="1">Imagine a kitchen with no fridge, no microwave and no plastic. People cooked over a fire and used things made of iron, wood and clay. Do you have anything like these at home?</Explanation>
    <Explanation xml:lang="ja">台所の道具は毎日手に取られ、何代も使われるうちに形が整ってきました。鉄は熱をたくわえ、杉は湿気を吸い、漆は口にやさしい。どの素材も、いちばん得意な仕事を任されています。

1920年代、こうした無名の実用品に美しさを見いだした人びとは、それを「民藝」と名づけました。</Explanation>
    <Explanation xml:lang="ja" priority="1">{冷蔵庫|れいぞうこ}も{電子|でんし}レンジもない{台所|だいどころ}を、{思|おも}いうかべてみよう。{道具|どうぐ}は、{鉄|てつ}や{木|き}や{土|つち}でできていたよ。きみの{家|いえ}にも、にたものがあるかな？</Explanation>
    <Cover ref="1979.1.1"/>
  </Collection>

  <Collection id="street">
    <Title>Shop and street</Title>
    <Title priority="1">Out and about</Title>
    <Title xml:lang="ja" reading="みせとおうらい">店と往来</Title>
    <Title xml:lang="ja" priority="1" reading="まちへでかけよう">まちへ{出|で}かけよう</Title>
    <Abstract>What a town carried, wore and hung at its doors.</Abstract>
    <Abstract priority="1">Things for rainy days, hot days and dark nights.</Abstract>
    <Abstract xml:lang="ja">町の人が持ち、履き、軒に下げたもの。</Abstract>
    <Abstract xml:lang="ja" priority="1">{雨|あめ}の{日|ひ}、{暑|あつ}い{日|ひ}、{暗|くら}い{夜|よる}の{道具|どうぐ}。</Abstract>
    <Explanation>A shopping street of a century ago could be known with the eyes shut: clogs on the road, beads on the counter, rain on oiled paper, a glass bell under the eaves.

Much of what it used was bamboo and paper. Split, pasted and folded, the same two materials kept off the rain, stirred the air and lit the way home.</Explanation>
    <Explanation priority="1">Clip-clop go the wooden shoes. Ting-a-ling goes the wind bell. Take a walk down a Japanese street of a hundred years ago!</Explanation>
    <Explanation xml:lang="ja">百年前の商店街は、目を閉じていてもわかりました。道を行く下駄、帳場の算盤、油紙を打つ雨、軒先の風鈴。

その暮らしを支えたのが竹と紙です。割って、貼って、たたむ。同じ二つの材料が、雨をしのぎ、風を起こし、帰り道を照らしました。</Explanation>
    <Explanation xml:lang="ja" priority="1">カランコロンと、げたの{音|おと}。チリンチリンと、ふうりんの{音|おと}。{百年前|ひゃくねんまえ}のまちを、さんぽしてみよう！</Explanation>
    <Cover ref="1983.5.1"/>
  </Collection>
</Exhibition>
