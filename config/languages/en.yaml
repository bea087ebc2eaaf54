# English: what the robot hears, says and writes. docs/requests.md explains every key.
# Each line of a phrase is one way to say it: (a | b) is a choice, [a] is optional, <x> is the phrase x,
# * and + repeat, a comma stands for any pause that the transcript marks with punctuation, and a full stop for an end
# with no question mark. What the robot says and writes follows what it hears.

example: Open the curtains, please.

# The whole transcript must fit. It is tried once with the phrases of `open`, and once with those of `close`.
request: |
  <lead> [<change_of_mind>] <asking> <tail>
  <lead> [(<remark> | <someone>) <aside>*] [<change_of_mind>] <polite_asking> <tail>
  <lead> (<mention> <aside>* | <change_of_mind>) <asking_again> <tail>
  <alarm>+ <aside>* <plain_verb> <curtains> <tail>
  <lead> <excuse> , <aside>* <asking> <tail>
  <lead> <asking> (<aside> | <extent>)* , <excuse> <aside>*
  <lead> [<would_you>] <false_start> <curtains> <tail>
  # After an unknown name, "Mary put the blinds up" may be a report: the verb must have no such reading.
  <greeting>* <someone> (<aside> | <reason>)* <plain_verb> [<particle>] <curtains> [<way>] <tail>
  <greeting>* <someone> (<aside> | <reason>)* <moving_verb> (<particle> <curtains> | <curtains> <way>) <tail>
  <greeting>* <someone> <do> <tail> <please> <tail>
  <greeting>* <word> <please> <do> <tail>
  <lead> <curtains> (<state> | <particle>) [now] <please> <tail>
  # With "the", a question mark or no room, "curtains open" may be what is left of a question.
  <greeting>* [<adjective>] <room> <covering> <extent>* <state> .
  <lead> (<please> <curtains> (<state> | <direction>) | <curtains> <please> (<state> | <direction>) , | <curtains> <direction> , | <direction> with <curtains>) <aside>*

open:
  plain_verb: open | retract | reopen | re open | raise | lift | part | undraw | unclose | uncover
  verb: <plain_verb>
  verb_ing: opening | reopening | raising | lifting | parting
  verb_ed: opened | raised | lifted
  particle: open | up | back | apart | aside | back open | back up | to (the | one) side
  direction: up | back | aside
  vertically: up
  state: open | opened [up] | raised | lifted | (drawn | pulled | rolled | pushed | tied) (back | up | open | apart) | put up | apart | back open
  motive: (to | and) have a look [out | outside] | for (some | a bit of) (light | air | sun)
  excuse: <sight> | rise and shine | something (is | s) wrong [with me]
  alarm: oh (my | dear) (god | goodness | lord)
  # For the clues under `conversation`.
  pronoun_verb: open | raise
  near_verb: hope | hoping | pen | pin | often | rays | race
  too_soon: before | while
  false_friend: back (down | across | together) | (close | shut) up

close:
  plain_verb: close | lower | draw | drop
  verb: <plain_verb> | shut | pull | close up | shut up
  verb_ing: closing | shutting | lowering | drawing | pulling
  verb_ed: closed | shut | lowered | drew | drawn
  particle: closed | shut | down | to | together | across | back down
  direction: down
  vertically: down
  state: closed | shut | lowered | drawn | pulled [to] | [drawn | pulled | rolled | put] (down | shut | closed | across)
  motive: |
    for the (night | evening) | for (some | a bit of) (privacy | peace | shade) | i (don't | do not) want <free>+
    [before | or | so | because] (people | someone | somebody | everyone | anyone | nobody | no one | they | the neighbours | the neighbors) [can | can't | don't | might | will | are] (see | sees | look | looks | looking | watching) [me | in]
    [before | while | so | because] (i | i'm | i can) (get | getting)* (undressed | dressed | changed | change | undress | wash | changing | sleep | nap)
    for privacy | while (i | i'm) <free>+ | (i'm | i am) (about | going) to (get (undressed | dressed | changed) | undress | change) | i (don't | do not) like <free>+
    [so [that]] (nobody | no one) [can] (see | sees | look | looks) [me | in]
  # Closing exposes nobody, so a remark beside it may hold much that would cast doubt on opening.
  excuse: |
    <sight> | <subject> ([to] <plea>)+ | too (much | many) <word> | night | why did you open <them> | (it's | it is) (half | quarter) past <number>
  plea: <free> | <denial> | keep | time for | changed | changing | undress | undressed | dressed | naked | washing | clothes | asked for <them> open
  alarm: no | stop | wait | oh (my | dear) (god | goodness | lord)
  pronoun_verb: close | shut | lower
  near_verb: lose | loose | those | blows | flows | froze | rose | cut | hut | raw | jaw
  too_soon: before bed
  false_friend: (draw | drawn | drawing | drew | pull | pulling) [_] [_] [_] (back | up | open | aside | apart)

phrases:
  # The curtains.
  covering: curtain | curtains | curtain's | blind | blinds | shade | shades | drape | drapes | drapery | draperies | shutter | shutters | nets
  # To put up curtains is to hang them.
  blinds: <determiner>* (<adjective> | <room>)* (blind | blinds | shade | shades | shutter | shutters) <place>*
  determiner: the | my | our | these | those | that | this | them | a | some | your
  adjective: |
    window | left | right | hand | side | front | back | middle | big | small | little | long | heavy | thick | old | new | other
    net | lace | velvet | roller | roman | venetian | vertical | blackout | black out | electric | two | bay | main | far | dark
    blue | red | green | white | yellow | brown | grey | gray | pink | cream | flowery | lovely | nice | pretty | horrible | awful
    blessed | bloody | damn | damned | darn | blasted | wretched | stupid | blooming | flipping | dreadful | ugly | dusty
    patio | balcony | north | south | east | west | top | bottom | sheer | wooden | smart
  curtains: |
    [(all | both | one | half) [of]] <determiner>* [<searching> <determiner>*] (<adjective> | <room> [s])* <covering> [left | right] [and [the] (<covering> | window | windows | door)] <place>*
    <determiner> (window | windows | door) and [the] <covering>
  searching: what (do | d) you call (them | it | em) | what's the word | you know | whatsit | whatsits | thingy | thingies | things | i mean
  place: |
    [in | over] here | [over] there | (in | of) (this | my | the | our) room | (in | of | for) [the | my | our | this] <room>
    (on | at | by | over | near | next to | behind | beside) (the | my | that | this) <adjective>* (window | windows | bed | chair | left | right) [side]
    (by | near | next to | behind | beside | in front of | opposite) (the | my) (desk | table | sofa | armchair | door | tv | television | wardrobe)
    the (one | ones) (by | near | on) the (window | left | right)
  them: them [all | both] | em | it | those | these

  # The deed, in each form of the verb.
  moving_verb: pull | draw | roll | push | slide | throw | fling | wind | move | tie | swing | nudge | ease | yank | haul | sweep | pop | whip | tug | hoist | crank
  moving: <moving_verb> | let
  # "Get the curtains back" and "bring the curtains down" may be about the laundry.
  fetching: get | bring
  handled: put | pulled | drawn | rolled | pushed | let
  moving_ing: pulling | drawing | rolling | pushing | sliding | throwing | putting | letting | bringing | getting | winding
  moving_ed: pulled | drew | rolled | pushed | put | let
  way: <extent>* <particle>
  do: |
    put (<particle> <blinds> | <blinds> <way>) | (<fetching> | turn | take) (<vertically> <blinds> | <blinds> <extent>* <vertically>)
    (<fetching> | make | set | crack) <curtains> [to] <extent>* <state> | (crack | get) <state> <curtains> | (make sure | see [to it] | ensure) [that] <curtains> (are | is | get) (<state> | <vertically>)
    (set | move | put | bring | return | turn | switch) <curtains> (to | in | into) [the | their | its] [fully] (<state> | <vertically>) (position | setting) | let <curtains> be <state>
    <verb> [<particle>] <soft>* <curtains> [<way>]
    <moving> (<particle> <curtains> | <curtains> <way>)
  do_again: <verb> <them> [<way>] | (<moving> | <fetching> | put) <them> <way>
  doing: (<verb_ing> [<particle>] <curtains> [<way>] | <moving_ing> (<particle> <curtains> | <curtains> <way>))
  did: (<verb_ed> [<particle>] <curtains> | <moving_ed> (<particle> <curtains> | <curtains> <way>))
  curtains_done: <curtains> [to be] <extent>* (<state> | <verb_ing>) | <blinds> [to be] <extent>* <vertically>

  # The ways to ask.
  asking: |
    [do [<please>] | go and | come and | go ahead and | try and | try to] <adverb>* <do> | <polite_asking>
    (you (can | may | could | might | must | need to | have to | ve got to | should | ought to) | we (should | need to | ought to) | you'd better | (you | we) had better | (suppose | how about) (we | you) | (i think | perhaps | maybe) (we | you) (should | ought to | d better) | let us | help me [to] | [high | about] time to) <soft>* <do>
    (want | would like | need) <curtains_done> | have <curtains> <handled> <way>
    you (couldn't | wouldn't) <soft>* <do> <soft>* [for me] (could | would) you
    (mind | fancy) <doing> | (care to | feel free to | (it's | it is) (ok | okay | fine | all right | alright) to | will you not) <soft>* <do>
    (don't | do not) forget to <do> now
  polite_asking: |
    (<would_you> | <please>) <soft>* ([<errand> <and> <soft>*] <do> | have <curtains_done>) | <would_you> <soft>* <errand> by <doing>
    <would_you_mind> <soft>* <doing>
    <i_want> <soft>* [for] <curtains_done>
    <glad> if (you | we | someone | somebody) <soft>* (<did> | <do>)
    (<glad> if | i [do] wish | (it's | it is) [high | about] time) <curtains> (were | was | could be) <extent>* (<state> | <direction>)
    <glad> if (i | we) (had | could have) <curtains_done>
    (can | could | may | might) <curtains> <soft>* be <soft>* <state>
    <curtains> (need | needs | want | wants | could do with) (<verb_ing> | to be <state>)
    <curtains> <would_you> <soft>* <do_again>
    (it's | it is) [high | about] time (we | you) <did> | i (insist | demand | ask | suggest | request) [that] you <do>
    <curtains> (should | must | ought to | need to | have to) be <state>
  asking_again: |
    [<would_you>] <soft>* <do_again> | <i_want> <them> [to be] (<state> | <direction>) | <would_you_mind> <verb_ing> <them> | (i mean | i meant) <verb>
  you: you | u | ya | someone | somebody | anyone | one of you | we
  would_you: |
    i (would | d) (ask you | be <very>* (glad | grateful) for you) to | you (couldn't | wouldn't) [possibly] (be a (dear | love) and | like to)
    (can | could | would | will | won't | might | couldn't | can't) <you> <soft>* [<be_so_kind> | like to | care to | be able to | try (to | and) | manage to | help me [to] | go and | come and | go ahead and]
    [<wonder>] (if | whether) (you | someone | somebody) (could | would | can | d | might) [<be_so_kind> | be able to]
    <wonder> (if | whether) (youd | we could) [<be_so_kind> | be able to]
    (do you think | [do] you suppose | d you think | [is there] any chance | is there any way | i don't suppose | perhaps | maybe | i was hoping | i [do] wish | i [do] hope) (you | we | someone) (could | can | would | might | d) [be able to]
    <glad> if (you (could | would | d) | youd | someone (could | would) | we could)
    (<i_want> [for] | (i'm | i am) (asking | telling | begging | going to need) | i (order | beg | ask | must ask) | (can | could | may | might) i (ask | trouble | get | bother)) (you | someone | somebody) to
    (i want | i need | i'd like | i would like | i'd love | i would love | i wish) to | i wanna
    (is it | would it be) (ok | okay | all right | alright | possible | too much trouble | too much to ask | a bother) [for you] to | are you able to
    why don't (you | we) | why not | let's | shall we | (it's | it is) [high | about] time to | <be_so_kind>
    (it would | it'd) be (nice | lovely | good) to | (can | could | may) i
  be_so_kind: be (so | as) (kind | good) [as] (to | and) | be (kind | good) enough to | be (a | an) (dear | love | darling | angel | pet | sweetheart | good (robot | girl | boy | lad)) [and] | do (me | us) (a | the) (favour | favor | kindness) [and] | have the (goodness | kindness) to
  wonder: (i wonder | i wondered | i was wondering | i'm wondering | i am wondering | wondering | i wanted to ask)
  would_you_mind: |
    ((would | do | d) you | [<wonder>] (if | whether) (you would | you'd | you wouldn't | you don't) | i don't suppose (you'd | you would) | you wouldn't) <soft>* mind [terribly | awfully | very much]
    how about | what about | [is there] any chance of [you] | (i'd | i would) appreciate you
  i_want: |
    (i'll | i will | we'll) have | (i'm | i am) ready (for | to have) | (it's | it is) time (for | to have | we had)
    (i | we) <soft>* (want | need | fancy | would <soft>* (like | love | prefer) | d <soft>* (like | love | prefer) | should like | could do with) [to have]
    id <soft>* (like | love | prefer) [to have] | (i'd | i would) rather have | i wouldn't mind [having]
    ((can | could | may | might | shall) (i | we) | (<wonder> if | do you think) (i | we) (could | might | can)) <soft>* (have | get) | (let's | let us) (have | get)
    (it would | it'd) be <very>* (nice | lovely | good) to have | (i'd | i would) be <very>* (glad | happy | grateful | pleased) to have | (is it | would it be) possible to have | how about having | any chance of (having | getting)
    i feel like having
  glad: |
    (i'd | i would | i should) (be <very>* (grateful | glad | obliged | happy | pleased) | <very>* (appreciate | love | like | prefer) it)
    (it would | it'd) (be <very>* (nice | lovely | good | great | wonderful | kind | a help) | help) | (would | do) you mind
    (would it be | is it) (all right | alright | ok | okay | possible | a bother | too much trouble)
  very: very | so | ever so | most | really | much | awfully | terribly

  # What may stand around a request.
  please: please | pls | plz | pray
  adverb: fully | completely | slowly | gently | quickly | partly | slightly | half | carefully | now | also
  # "Do" is no aside, since at the start it makes a question of "you have to open the curtains".
  soft: <softener> | do
  softener: <please> | <adverb> | <pet_name> | possibly | perhaps | maybe | really | quite | very much | you know | like | sort of | kind of | at least | by any chance
  extent: |
    [only] a (little | tiny | wee)* (bit | little | touch | tad | crack | fraction | smidge) [more | further | wider] | more | further | wider
    all the way | (half | part) way | halfway | partway | right | wide | fully | completely | slightly | properly | tight | nice and (wide | tight) | wide open | slowly | gently | partly | some more
    (about | around) (halfway | half way) | (a few | a couple of) inches | an inch | real (quick | wide)
  pet_name: |
    [my] (dear | dearie | dearest | love | luv | lovey | darling | pet | sweetheart | sweetie | honey | duck | ducky | friend | mate | old (chap | thing | girl | boy))
    [mister | mr] robot | nurse | carer | computer | assistant | alexa | siri | google | olly | pepper | tiago | jarvis
  # Names that are known as such: they may end a request with no pause, or end as no unknown name may.
  first_name: |
    james | charles | thomas | iris | doris | gladys | agnes | mavis | chris | alfred | wilfred | winifred | fred | ted | mildred
    mary | rosie | rose | sam | max | molly | lucy | anna | sarah | john | tom | george | jack | robbie | robby | buddy | temi | nao | zora
    margaret | susan | jane | emma | helen | linda | julie | karen | kate | betty | alice | grace | daisy | maria | david | peter | michael | paul | harry | henry | arthur
    nicholas | marcus | lucas | atlas | francis | frances | dennis | lewis | louis | phyllis | sally | marvin | ada | eve | eva | emily | lily | william | elizabeth | ann | anne | joan | jean | bob | bill | ben
  greeting: |
    hey | hi | hello | ok | okay | oh | ooh | oi | yo | well | so | now | right | alright | all right | yes | yeah | yep | and | but | (right | well | now | ok | okay | go on | come on) then | look | listen
    excuse me | pardon me | [i'm | i am] sorry [to (bother | trouble | disturb) you | to be a (nuisance | bother | pain | pest) | to ask] | [good] (morning | afternoon | evening) | good night | goodnight | i say | i (hate | don't like) to (ask | bother you | trouble you | be a nuisance)
  aside: |
    (when | if) (you | you've | you have) (have | get | got)* a (moment | minute | second | sec | chance) | while you're (here | there | up | at it)
    <greeting> | <softener> | [many] (thanks | thank you) [a lot | very much | so much | ever so much] | ta | cheers | bless you | go on | come on | hurry [up] | quick | anyway | actually
    if you (please | would | could | can | will | don't mind | do not mind | wouldn't mind | would not mind | would be so (kind | good)) | if you'd be so (kind | good) | if possible | if i may
    if (it's | it is | that's | that is) (not too much (trouble | bother | to ask) | no (trouble | bother) | not a (bother | problem) | ok | okay | alright | all right | possible) [with you]
    for (goodness | heaven's | god's | pity's | christ's) sake | for the love of god | i beg you | i'm begging you | help [me] | i think | i suppose | i mean | i wonder
  lead: |
    [the | then | <greeting>* (<someone> | <word>) , | <greeting>* <someone> <please> | (hey | ok | okay | hi | hello) [<word> (bot | robot) | <name>]] (<aside> | no , | let me (see | think) | [<given_that>] <reason> [but] | [<given_that>] <preamble> (, | [soon] so | but) | <opening_words> | <ended_remark> | <insisting> | <errand> (<and> | ,) | <place>)*
  insisting: i said | (i've | i have | i) (asked | told) you [twice | already | once] , | (i'll | i will) (ask | say it) again
  someone: |
    [mr | mrs | ms | miss | mister | sister | nurse | dr | doctor | dear] (<name> | <first_name> [<first_name>])
  tail: |
    (<aside> | <extent> | <place> | [since | as | even though | although] <reason> | <motive> | <afterword> | <first_name>)* [(, | <please> | thanks | thank you) <someone> <aside>* | <free_tail>] [(the | you) $]
  afterword: |
    for (me | us) | do | then | again | instead | too | as well | anyway | right (now | away) | straight away | at once | immediately | this (instant | minute | morning) | today
    for a (bit | while | moment | minute) | (will | would | could | can | won't) you | [there's | that's] a (dear | love | good (robot | girl | boy | lad))
    do you think | shall we | as (far | wide | much) as (they [ll | will | can] go | you can | possible) | (that would | that'd) be <very>* (nice | lovely | kind | great | good | wonderful) | [to | by] (10 | 20 | 25 | 30 | 40 | 50 | 60 | 70 | 75 | 80 | 90 | 100 | fifty) [percent | per cent] | not the (window | windows | door | light | lights)
    <would_you> <soft>* <do_again> | <do_again> | <do>
    for (mr | mrs | ms | miss) <word> | at all | or something | asap | as soon as (possible | you can) | right this (second | minute | instant) | not later
    (i'd | i would) <very>* appreciate it | or (i'll | i will) (scream | shout | cry) | i said <do_again>
  free_tail: |
    (so (that | i | we | it | the | my | some | there | people | they) | let's (see [what | how] | have | get) | because | cause | cos | as (it (is | s) | i (want | need | am | m | can | would | d | feel | like)) | since (it (is | s) | i) | let (in | some | the | a bit of | me see) | to (let | see | get | keep | give | stop | brighten | block | watch)) <free>+ [<aside>+]
    <and> [<would_you>] <errand> <aside>* | <remark> <aside>*
  and: and [then | also] | then
  # These words are guarded and need another after them, so that no remark ends as "I'm going to" does.
  free: |
    ([go] to | can | will | would | could | might | must)* <free_word> | (lovely | beautiful | nice | sunny | fine | glorious | all | the | a) day | all morning | been lying
  free_word: <word> | <room> | <reason> | (see | pick | choose | find) my clothes | (good | lovely | nice) idea | a bit of | this morning | (what | who) (is | s) | see (what | if | whether) (the | it) | (come | comes) (in | out | up) | only see [half] | [a bit] (closed | shut) in | (a bit | a little) <last_word>
  errand: |
    (turn | switch | put | play | stop the | dim | tidy | call) <free>+ | (bring | fetch | get | pass | give | make | take | pour | hand) [me] (my | the | some | a | this | that) <free>+
    come [in | here | over] | go [over] [to (the window | [the | my] <room>)] | help me [up] | wake up | let (some | the | a bit of | in | me see) <free>+
    (feed | water | read | lock | bolt | find | ring | phone | light | clean) [me] (my | the | a) <free>+
    (open | close | shut) (the | my | that) (door | window | windows)
    tell me (about | what) the <word> [is] [like] | keep (the | that) <word> out
  subject: i | he | she | it | we | they | nobody | (the | my | that | those | these) <word> | <first_name>
  # What the resident sees, or wants to see. It stands at a pause from the request.
  sight: |
    (he | she | they | <first_name> | (the | my | that | those | these) <word> [<word>]) (is | are | s | re) (<free> | car park)+
    it (must be (morning | daytime | <weather>) | [has | s] (stopped | started) <word>) | is it (<weather> | raining | snowing) [out | outside | today]
    what (is | s) the weather [like | doing] [today] | i (can't | cannot) see what (i'm | i am) doing
  remark: <opener> <free>+ | (the | my) <word> (hurts | aches)
  # A request has the last word, so a remark that ends before it may hold more than one that follows it.
  preamble: <remark> | (<opener> | i | it | that) [<free>+] [<denial> | dress] <free>+
  denial: not | no | never | nobody | nothing | don't | can't | cannot | won't | haven't | isn't | didn't | couldn't
  given_that: now [that] | since | as | seeing as | because | i know
  opening_words: |
    (one more thing | by the way | before you (go | leave) | for the last time | (i've | i have | i) changed my mind | on second (thought | thoughts) | first [of all])
    (that's | that is) (better | a good idea | it | good | lovely | fine) | how are you [today] | great | good | fine | sure | perfect | i (think | guess | reckon)
  # With no pause after it, a remark must end on a word that cannot lead into the verb, as "to" would.
  ended_remark: <opener> <free>* [to | can] <last_word>
  last_word: |
    <weather> | bad | poor | tired | sore | awful | miserable | depressing | depressed | sad | low | fed up | closed in | shut in | boring | nice | grey | freezing | boiling
    here | outside | out | today | light | sun | sunshine | sunlight | daylight | air | darkness | gloom | garden | view | sky | snow | rain | street | world | day | cave | tomb | dungeon
    book | paper | newspaper | glasses | knitting | crossword | eyes | headache | read | see | shining | snowing | raining | singing
  opener: |
    i (can't | cannot | can not | can hardly | can barely) (see | read | find | get my | stand | bear | reach | manage | do)
    (i'm | i am | i've | i (feel | want | need | like | love | miss | fancy | can | have | would like | d like) | it's | it is | it (feels | looks | smells) | there's | there is | what a | such a)
    (the | my | this) <word> [<word>] (is | are | s | hurts | hurt | has | have | need | needs | want | wants | looks)
    (someone | somebody | people | everyone) (is | s | are) | we (need | want | could do with | are | have)
  reason: |
    (i've | i have) (had | finished) (my | the) <word> | (i've | i have) (had | finished) [my] (breakfast | lunch | dinner | dressing | getting dressed)
    i (don't | do not) (want | need | like) the (light | lights | lamp) [on]
    [it's | it is | its | it's getting | it is getting | it gets] (<very> | too | far too | a bit | a little | rather | quite | pretty)* <weather> [in here | in this room | outside | out | out there | today | now]*
    [it's | it is | it looks like] [what | such] a <very>* (lovely | beautiful | nice | sunny | fine | glorious | gorgeous) (day | morning | afternoon) [outside | out | today]
    (it's | it is) (morning | christmas | easter | daytime | daylight | night | night time | bedtime | late | getting late | time to get up) | the (sun | sun's) [is] (out | up | shining | in my eyes | too bright)
    (i'm | i am | i feel | i'm feeling | i've got) (<very> | all | fully | already | too | a bit)* (up | awake | ready | cold | hot | tired | scared | frightened | dizzy | faint | sick | ill | unwell | in my (pyjamas | pajamas | nightie | nightgown | dressing gown) | poorly | awful | terrible | dreadful | breathless | panicking | trapped | bored | lonely | well | dressed | decent | undressed | naked | suffocating) [now | yet | already]
    i (can't | cannot | can not | can hardly | can barely) (breathe | (get | catch) my breath | see (my | the) <word> | see [a thing | anything | out | outside] | read | sleep | stand (it | the dark) | reach [them] | get (up | out of (bed | my chair)) | move | walk | do it myself) [in here | properly]
    i (don't | do not) (care [who sees [me] | that i'm not dressed] | mind | feel [<very> | too | at all] (well | good | right | great) | like the dark) | never mind that
    i (want | need | would like | d like) ([some | a bit of | more] [fresh] (air | light | sun | daylight | sunshine | privacy) | to (see | look at | watch) the <word> | to (see | look) (out | outside) | to (sleep | get dressed | get changed | undress))
    (i've | i have) (fallen [over | down] | had a fall) | i (fell [over | down] | need help) | (i'm | i am) (in pain | on the floor)
    let (some | the) (light | sun | sunshine | daylight) in
    (i'm | i am) not [feeling] [<very> | too | at all] (well | good | great | dressed | decent) | (i've | i have) [got | put] (my dress | [my | some] clothes) on [now]
    (nobody | no one | noone) (can | will) see [me | in] | (nobody | no one | noone) (is | s) (looking | watching | outside | there | around) | (there's | there is) (nobody | no one) [outside | there | around]
    (it's | it is) (time for (bed | my nap | a nap) | not (night | dark) (any more | anymore) | already (<number> | noon) [o'clock])
  weather: dark | gloomy | dim | dingy | stuffy | bright | sunny | hot | cold | warm | dreary | pitch black | lovely | beautiful

  # Corrections. What was said first is dropped, and only what follows counts.
  any_verb: open | close | shut | raise | lower | lift | draw | put | <moving> | <fetching>
  any_state: open | opened | closed | shut | up | down | back | drawn
  correction: (no | wait | sorry | i mean | i meant | actually | rather | or rather | hang on | hold on | on second (thought | thoughts) | scratch that | i've changed my mind | oh)+
  false_start: |
    <any_verb> [<any_state>] [<determiner>] <correction> <verb>
    <verb> <determiner> <word> <correction>
  change_of_mind: |
    [<would_you>] <any_verb> [<any_state>] (<curtains> [<any_state>] | [<determiner>] [<word>]) [<please>] <correction> <aside>*
    (don't | do not) <any_verb> <curtains> [<any_state>] , <aside>*
    <would_you> | <verb> [<determiner>]
  mention: |
    <curtains> [(are | is) [still] <any_state>] | (why | who) <word>* (are | is | closed | shut | opened | drew) <curtains> [still] [<any_state>]
    (don't | do not) <any_verb> <curtains> [<any_state>] | i (don't | do not) (want | like) <curtains> <any_state>
    (it's | it is) <very>* <weather> [in here] with <curtains> <any_state>

rooms: |
  bedroom | bed room
  living room | livingroom | lounge | sitting room | front room | parlour | parlor
  kitchen
  bathroom | toilet | washroom
  dining room
  hall | hallway | corridor
  study | office
  conservatory | sun room | sunroom
  (guest | spare) (room | bedroom)
  day room | dayroom | common room

# A room with such a name is a resident's own, and also answers to the first line of `rooms`.
own_room: |
  (room | bedroom | suite | flat | apartment | unit) [number] <number>+
  [mr | mrs | ms | miss] <word> s (room | bedroom)

any_room: |
  (<name> | master | main | back | front | big | small | blue | green | tv | games | music | utility | family) (room | bedroom)
  upstairs | downstairs | house | flat | apartment | den | nursery | library | landing | porch | attic | basement

# The numbers from 1 upward. Each is a <number>, and stands for its digits in the name of a room.
numbers: |
  one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen
  twenty twenty-one twenty-two twenty-three twenty-four twenty-five twenty-six twenty-seven twenty-eight twenty-nine
  thirty thirty-one thirty-two thirty-three thirty-four thirty-five thirty-six thirty-seven thirty-eight thirty-nine
  forty forty-one forty-two forty-three forty-four forty-five forty-six forty-seven forty-eight forty-nine
  fifty fifty-one fifty-two fifty-three fifty-four fifty-five fifty-six fifty-seven fifty-eight fifty-nine
  sixty sixty-one sixty-two sixty-three sixty-four sixty-five sixty-six sixty-seven sixty-eight sixty-nine
  seventy seventy-one seventy-two seventy-three seventy-four seventy-five seventy-six seventy-seven seventy-eight seventy-nine
  eighty eighty-one eighty-two eighty-three eighty-four eighty-five eighty-six eighty-seven eighty-eight eighty-nine
  ninety ninety-one ninety-two ninety-three ninety-four ninety-five ninety-six ninety-seven ninety-eight ninety-nine

hesitations: um umm ummm uh uhh uhm er err erm ah ahh eh hm hmm mm mmm just kindly

# Words that can undo a request. No wildcard stands for one, so it is accepted only where a pattern spells it out.
guarded: |
  # Negation and withdrawal.
  no not non donot dnt never nor neither nobody none nothing t don't doesn't didn't can't cannot won't wouldn't shouldn't mustn't couldn't isn't aren't
  needn't dare without avoid refuse refused refuses forbid forbidden forget cancel wait hold hang stop scratch ignore disregard nope nah
  leave keep stay mind changed joking kidding joke lied mistake wrong rather instead except thoughts hate unable bother undo
  shan't haven't hasn't hadn't wasn't weren't ain't neva reconsidered reconsider retract withdraw ready early
  nevermind abort belay halt pause postpone negative nay unsay rescind revoke skip idea practising practicing rehearsing
  hypothetically theoretically allegedly supposedly
  # Another time, a habit or a condition.
  if when whenever unless until till once after afterwards before while whilst provided providing assuming suppose supposing case should
  later soon tomorrow tonight yesterday next last every each always usually often sometimes normally rarely seldom hardly daily used
  minute minutes moment second seconds hour hours clock oclock noon midday midnight dawn dusk sunrise sunset time times timer alarm
  then sec tick jiffy finish finished done dress dressing long test testing sarcastic kid pretending lying bit afternoon afternoons future someday sometime morning mornings evening evenings night nights weekend weekends weekdays week days breakfast lunch lunchtime dinner supper teatime bedtime
  monday tuesday wednesday thursday friday saturday sunday mondays tuesdays wednesdays thursdays fridays saturdays sundays eventually shortly
  half pm schedule remind reminder routine yet first only
  day instant afterward tmrw momentarily meanwhile subsequently sunup sundown daybreak nightfall anytime tomoz
  january february march august september october november december christmas easter wintertime summertime springtime
  # Reports, quotations and questions.
  say says said saying tell tells told telling ask asks asked asking shout shouts shouted yelled whispered wrote written write reads heard
  come go try goes went begging insisting demanding muttering shouting yelling screaming repeating replied answered repeat spell type translate means mean meaning word words phrase sentence command quote called named titled song
  dreamt dreamed thought pretend imagine example how why who whether which where what did does was were note text message search
  # The curtains, other things that share their name, and other rooms.
  open opens opened opening close closes closed shut curtain curtains blind blinds shades drapes shutters shower stage car shop website
  other another bedroom kitchen bathroom lounge living dining hall hallway study office conservatory upstairs downstairs
  # What leads into a verb.
  to ll gonna can will would could might must
  # The robot's refusals.
  dressed undressed naked undress changing washing clothes

# Besides these, no word that appears anywhere in this file is taken for a name.
not_names: |
  saw see seen made had let hear watch who whom whose his her their him
  he she they we you i it people staff everyone everybody anybody men women children folk family ll d ve m re
  ill i'll she'll he'll they'll you'll we'd they'd she'd he'd gonna wanna gotta must might may shall will would could can
  to by at in on of for from with about as or than though although both all most many few several others either
  automatically manually occasionally regularly generally typically barely scarcely almost nearly apparently hopefully probably
  maybe seldom ever still even also twice winter summer spring autumn christmas easter overnight early thereafter
  fabric material rail rod pole hook cord track design catalogue catalog app store folder file menu page box drawer order account
  sale factory company man spot date call photo picture cupboard parcel package tab list department section delivery
  -s -ed -ing -ally -ely -tly -sly -ibly -ably -ward

# The clues to all that lies around a request.
# A clue is looked for anywhere in the words. Beside the signs above, _ is any word, ^ is the start, $ is the end,
# $? is the end of a question, and a line that starts with ! is an exception: the words that it matches do not count.

conversation:
  help: |
    (, | <calling>) help [me | us] [up] (<aside> | <urgently>)* (, | <subject_of_own> | <person> | call | (get | fetch) (the | a | help) | something | my)
    ^ <aside>* help [me] (<please> | <urgently> | <person>)
    (<person> | <please> | nobody | (can | could | will | would) you) help [me | us] (<aside> | <urgently>)* ,
    (need | want | get | fetch | call for | send | send for | ring for | calling for) [me] [some | your | medical | urgent]* (help | assistance) (<aside> | <urgently>)* (, | and | <subject_of_own>)
    help me [to] (get up | stand | breathe | off the floor) | help (getting | to get | standing) (up | off the floor)
    <summon> [me | us] [a | an | the | my | some] [night | duty] <helper>
    <summon> (<person> | the police | the fire brigade | 999 | 911 | 112 | nine nine nine | nine one one) (<aside> | <urgently> | to help [me] | for help)* ,
    (<person> | <please> | ^) come (quick | quickly | and help [me] ,) | i need (<person> (<aside> | <urgently> | to help [me])* , | to go to [the] hospital) | ((can | could) i (have | see) | is there) (a | the) <helper>
    (need | want | d like | would like) [to (see | speak to | talk to)] [a | an | the | my] <helper> | (tell | where is | where's) (the | a | my) (nurse | carer | caregiver)
    ^ (oh | hey | <please>)* (nurse | doctor | matron) (<please> | <urgently> | come [here] | i need you | where are you | help [me])* $
    ^ <aside>* (emergency | ambulance | mayday | sos | fire) (<aside> | <urgently>)* , | (it's | it is | this is | there's | i have) (an | a medical) emergency
    (press | push | ring) (the | my) (alarm | call (bell | button) | emergency (bell | button)) | (raise | sound) the alarm
    # A fall.
    (<i_have> | i had | i'm | <companion> (has | s) | ^ [ve | have]) [just | gone and] fallen | <i_have> [just] (slipped | tripped | collapsed) | <companion> (has | s) (collapsed | fainted)
    (i | ^) [just] (fell | slipped | tripped | collapsed | fainted) (<urgently> | over | down | again)* (, | and | off | out | on | in | from | down the | over the | getting | help | <please> | <subject_of_own>)
    (<i_have> | i) [just] (had | taken | took) a [bad | nasty | little] (fall | tumble) | <i_am> (falling | going to (fall | faint | pass out | collapse))
    <i_am> [lying | stuck | down | still]* on the [bathroom | kitchen | bedroom] (floor | ground) | <i_cannot> (get (up | back up | off the floor) | stand up | move , | (move | feel) my)
    # No breath.
    (<i_cannot> | ^ can't) (breathe | breath | (catch | get) my breath | get (any | enough) (air | breath) | swallow) | (isn't | not | stopped) breathing
    (short | out) of breath | (hard | difficult | struggling | hurts) to breathe | (trouble | difficulty | problems) breathing | <i_am> <so>* (choking | suffocating | breathless | gasping)
    # Pain and illness.
    <i_am> [still] in (a lot of | so much | <so> | <bad>)* (pain | agony) | ^ in (pain | agony) | (chest | stomach | tummy | back) (pain | pains) (, | <please> | and | <subject_of_own>)
    (<i_have> [got] | i (feel | am having | m having) | there's | ^) (a | an | some | such | this | a lot of | <so> | <bad>)* (pain | pains) (, | in | down | <please> | and | help)
    (my [left | right] <body> [is | are] | it | that | everything | ^) (<so> | still)* (hurts | hurt | hurting | killing me) (<so> | much | a lot | bad | badly | terribly | all over | here)* (, | and | help | <please> | <subject_of_own>)
    my [left | right] <body> (is | s | feels | has gone) <so>* (tight | painful | numb | broken | bleeding | racing | pounding | agony) | my [left | right] <body> (is | s) <so>+ sore | (ow | ouch) my <body> | (<bad> | splitting) (headache | ache) | the pain is <so>* (<bad> | worse | too much | back)
    (<i_have> | i) [just] (hurt | broken | broke | cut | burnt | burned | hit | banged | twisted) (myself | my [left | right] <body>) | <i_am> <so>* (hurt | injured | bleeding | dying)
    (<i_am> having | <i_have> had | it's) a (heart attack | stroke | seizure) | ^ heart attack
    (<i_am> [feeling] | i feel) <so>* (faint | dizzy | ill | unwell) | (feel | feeling) <so>* sick , | (i don't feel | i do not feel | <i_am> not feeling) [<so> | at all] (well | good)
    ! (don't | do not | never | no need to | needn't | not to | did (you | i | she | he) | have you | (remind | reminder) _* to | i'll | i will | shall i | should i | when to) [you | have to | need to | want you to] (<summon> | help)
    ! (don't | do not | won't | never | no longer | you | she | he | they | if i | when i) [really | think i] (need | want | needs) | can't help | (your | the | a | of | no | any | great | big) help ,
    ! <summon> _ [_] <helper> [s] (<a_time> | appointment | appointments | number | office | surgery | who) | <helper> (s | appointment | appointments | who)
    ! (fell | fallen | falling) (asleep | in love | for | behind | out with | in with | silent) | i (fell | slipped | had a fall) _ [_] [_] [_] (ago | yesterday | last (week | month | year))
    ! dying (for | to) | pain in the (neck | backside | bum) | (not | no | never | haven't | hasn't | didn't | doesn't | don't) [really] (hurt | hurts | fallen | chest | short of | out of)
    ! hurts my eyes

  errand: |
    (, | <and> | <please> | you) <chore> _ | <and> <word> (the | my | me | a | an | some) <word>
    and [the] (window | windows | door) | (window | windows | door) and the | (open | close | shut) (the | my | that) (door | window | windows)
    ! _ [<particle>] (<determiner> | <adjective> | <room>)+ <covering> | <do_again> | _ _ (window | door) <correction> | make sure | (let | get) (in | some | the | a bit of) | give me some | <be_so_kind>
    ! <summon> [me] [a | an | the | my] (<helper> | [some] help | <person>) | help me [to] | thank you

  agreement: |
    ^ <aside>* <yes> (<yes> | <aside> | <wish_again>)* $
    ^ <aside>* <wish_again> <aside>* $

  second_thought: |
    ^ (<aside> | <alarmed>)* <regret> (<regret> | <aside> | <alarmed> | <reason>)* $
    ^ <aside>* (no | nope | stop | wait) ((close | shut) [_] [_] | _ them) $
    ^ <aside>* [but] <a_time> <aside>* $

  by_pronoun: |
    (<aside> | <alarmed> | no | nope | stop | wait | <regret> ,)* <again> (<aside> | <extent> | <afterword>)*

  # What cannot come just before a request.
  undoes_next: |
    (<negation> | to | <saying> [that] | if | whether | when | <asking_word> | <auxiliary> | ll | gonna | always | usually | often | sometimes | dare | ever | stop | then) $
    (<auxiliary> | <negation> | <asking_word> | if | whether | dare) (<pronoun> | <person>) [even | ever | really] $ | (i | we | he | she | they | <staff>) $
    <negation> [really] (want | need | like | think | wish | ask | mean | say | suppose) [you | that | we | i | anyone] [to] $ | , <auxiliary> <pronoun> (want | like | need | think | know) $
    (no account | no circumstances | no way | whatever you do | i repeat) $ | , (the | my) <word> $ | , <asking_word> _ [_] [_] [_] <pronoun> $
    , [and | but | only | not] <a_time> <aside>* $ | , [and | but | only] <condition> _ [_] [_] [_] [_] [_] [_] $ | <a_time> (could | can | would | will) you $
    (he | she | they | ll | i will | to | <staff> | (the | my) _ (will | can | comes | come | came)) _ [_] [_] and $ | (<first_name> | he | she) goes $ | , (he | she | they) (got | came | went | stood | rose | sat) [_] [_] $
    (ll | will | to | he | she | they | <staff> | the <staff>) (go | come | comes | pop | get) [in | up | over | round] $ | (the | my | those | these) <adjective>* $
    , [go] (in | to | into) [the | my] <any_room> [and] $
    ! <room> | <courtesy> | (my | the) (goodness | god | dear | love | word | darling) | (oh | good) (no | morning | afternoon | evening | night) | , (nurse | carer) ,
    ! how (are | about) you | (it | that | there) (is | was) $ | (right | well | now | ok | okay | all right | go on | bye) then | (aren't | weren't | don't) they

  # What cannot come just after one.
  undoes_last: |
    ^ <aside>* [but] [not | only] (<a_time> | <condition> _ | <number> | <place_elsewhere>) | ^ <aside>* [_] [_] [_] [_] <saying> $
    (no | not | don't | stop | wait | abort | halt | never mind | nevermind | forget (it | that) | cancel [that] | leave (them | it) [_] | or not | no (thanks | thank you) | not (now | yet)) $
    <withdrawal>
    ! <room> | <courtesy> | i said | one of | (will | would) you not

  # What makes a request to open less than sure, if anything unforeseen stands beside it.
  doubt: |
    then | first | <condition> | <negation> _* (open | opened | opening | them) _* , _* <covering> | <saying> | (he | she | they | <first_name> | got | went | came) _* , (put | let | set)
    , (at | in | on | around | about | by | every | each | some | next | during | from | upon | towards | come) _* , _* <covering>
    ! <courtesy>

  # An unforeseen remark that may follow a request to open.
  harmless: |
    ^ [and | because | so] (<subject> | you | there) (<free> | should | was | were | <negation> (seen | had | slept) | all (day | week))+ <free> $
    ! <withdrawal> | being (silly | daft)

  clause_end: and | <last_word> | open | opened | closed | shut | dressed | undressed | naked | on | me | no | stop | fallen | breathe
  clause_start: |
    and | because | so | before | while | <please> | (could | can | would | will) you | <subject_of_own> | people | everyone | someone | somebody | they
    (the | my | that) <word> (is | are | s | can | will | might | keeps | keep | hurts)

  mention: <covering> | ^ <aside>* <pronoun_verb> <please> $

  # Signs of a request in a clause that mentions the curtains.
  probable: |
    (<verb> | <verb_ing> | <verb_ed>) [_] [_] [_] [_] <covering> | <covering> [_] [_] [_] (<state> | <verb_ing> | <verb_ed> | <direction> | <plain_verb>) | <near_verb> (the | my) <covering>
    (<direction> | <state>) [_] [_] [_] <covering> | ^ <aside>* <pronoun_verb> <please> $
    ! <false_friend>

  # A short clause whose verb was lost. The robot asks about the one way in which the curtains can move.
  garbled: |
    ^ (<aside> | <would_you> | <would_you_mind> | you)* [[_ [in | and | on | to | a]] (the | my | a)] (<adjective> | <room>)* <covering> (<aside> | <extent> | for me)* $

  # A clause with any of these is no request, and draws no question.
  ruled_out: |
    (<negation> | forbid | forbidden | stop | halt | without | hate | like me to | timer | alarm | afraid | scared | refuse | forgot | unable | avoid) _* <covering> | <covering> [_] [_] [_] <negation> | <covering> status | lead the blind
    ^ <aside>* (<auxiliary> | <asking_word> | any) | <asking_word> _* <covering> | (if | whether) _* <covering> | <auxiliary> (i | he | she | they) | thanks for | thank you for
    (<saying> | remind | learn | used to | going to | about to | tried | trying | able) _* <covering> | <covering> _* <saying>
    (he | she | they | <staff> | (the | my) _ (will | can | has | had | is | was | wants | likes)) _* <covering> | (<first_name> | mother | father | mum | dad) (shut | put | let | can | will | is | has | was) _* <covering>
    (i | we) [always | usually | often | also | already] (<any_verb> | <any_did> | ll | will | can | could | might | shall | m | am | was | were | ve | had | like | love | see | saw | know | think | have) _* <covering>
    _ [_] <any_did> _* <covering> | (opens | closes | shuts | draws | pulls | raises | lowers | puts | wants | likes | keeps | has | have been) _* <covering> | you (want | like | have | had | ve | can | always) _* <covering>
    <covering> [(in | of | at) [_] [_] _] <finite> | <covering> [_] [_] [_] (<condition> | automatically | themselves | myself | by itself) | <a_time> | <condition> _* <covering> | <covering> _* (at | by | around) <number>
    ^ (the | these | those | a) <covering> (open | close | opened | closed) _
    <other_deed> [_] [_] [_] <covering> | (behind | through | against | near | next to | under | from | for | about | of | with | on | into | to) [the | my | a | this | that | these | those | new] <covering>
    (shower | stage | theatre | lamp | bed | car | iron | final | eye) <covering> | <covering> (rail | rod | pole | hook | ring | call | fabric | material | shop | catalogue | drawer | man | spot | date | of)
    (going | go | am | m | is | s | eye | colour | color) blind | (the | some | in | find | lighter | darker | red) shade $ | ^ <aside>* [such | those are] (lovely | nice | pretty | beautiful | new) <covering>
    (put | puts | take) (up [the] [new] curtains | [the] [new] curtains (up | down | back)) | (old | new) <covering> back | the shade (on | is)
    ^ (the | a | an | my | this | that | his | her) <word> _+ (the | a | my | his | her) <covering> | ^ <first_name> _ _+ <covering> | (can | could | will | would | might | always | usually) _* <covering> | _ (is | are | was | were) (opening | closing | shutting | drawing | pulling | lowering | raising)
    (it's | it is | it was) [_] _ to _* <covering> | (watched | seen | heard) _* <covering> | ^ [_] [_] [_] <covering> <state> $? | <any_room> | <place_elsewhere> | <withdrawal>
    ! (can | could | would | will | won't | might | can't | couldn't) <you> | (shall | suppose | why don't) (we | you) | (how | what) about [we | you] | (don't | do not) forget to | hadn't (you | we) better | possible for | why not | you (could | might | may) | i'll (trouble | thank | ask) you | time to
    ! (<wonder> (if | whether) | do you think | i don't suppose | i wish | any chance) [you | we] [could | would | can] | (is it | would it be) (possible | ok | okay | all right)
    ! <room> | <courtesy> | <would_you_mind> | <i_want> | <be_so_kind> | <glad> | (up | down) with | (all | both | one | raise | open | close) of | how about | what about | had (we | you) not better
    ! (we | you) (had | d) better | i (must | shall | should) have | (see [to it] | make sure) [that] <curtains> (is | are) | ^ do (<please> | <verb>) | ^ have <curtains_done> | (the | that) (blind | blinds) is $ | do something about
    # What a recogniser may leave of "I'd like" and of a clipped verb.
    ! ^ i like <curtains> <state> <aside>* $ | ^ (of | on | to | for) the <covering> <aside>* $

  # The words that recognisers get wrong. One that sounds like them draws a question, if the rest is a request.
  misheard: |
    curtains | blinds | drapes | shades | shutters | open | close | shut
    ! <covering> | opening | closing | blankets | plants | pants | plans | plates | cards | sheet | sheets | shoulders | shirts | shots | pain | glass | glasses | calendar

  # In a recogniser's tag, these stand for speech.
  unheard: |
    mumbles | mumbling | mutters | muttering | murmurs | murmuring | whispers | whispering | speaks | speaking | talking | crosstalk | garbled | muffled | foreign
    don't | not | never | <a_time> | <condition> | shower

  stray: the | you

  phrases:
    calling: oh | god | and | <covering> | fallen | open | quick | quickly
    urgently: quick | quickly | now | right (now | away) | at once | urgently | immediately | hurry | here | for me | someone | somebody | nurse
    person: someone | somebody | anybody | anyone
    helper: nurse | nurses | doctor | carer | carers | caregiver | care (worker | assistant) | ambulance | paramedic | paramedics | medic | matron | staff | warden | gp
    summon: call [for] | get | fetch | ring [for] | phone | dial | send [for] | bring | find | summon | page | alert | buzz [for]
    subject_of_own: i | im | ive | it's | it is | its | there's
    i_am: i'm | i am
    i_have: i've | i have
    i_cannot: i [really | just | still] (can't | cannot | can not | can hardly | can barely | am unable to) [seem to]
    companion: he | she | <person> | <first_name> | my <word>
    so: so | very | really | too | quite | terribly | awfully | a bit | rather
    bad: bad | terrible | awful | dreadful | severe | sharp | horrible | great | unbearable | stabbing | crushing | chest
    body: chest | heart | head | neck | back | arm | arms | shoulder | wrist | hand | hip | leg | legs | knee | ankle | foot | feet | stomach | tummy | belly | side | ribs | throat | face
    chore: |
      turn | switch | put | play | dim | tidy | call | ring | phone | bring | fetch | get | pass | give | make | take | pour | hand | read | tell | find | lock | bolt | light | help me | clean | remind | set

    yes: |
      yes | yeah | yep | yup | yea | aye | ok | okay | sure | of course | certainly | absolutely | indeed | correct | exactly | all right | alright | go ahead | go on | please | uh huh | mhm
      [i] (do | did | would) | (that's | that is) (right | it | correct | what i (said | want | wanted | asked)) | (that would | that'd) be <very>* (nice | lovely | good | kind) | if you (would | please) | i think so | why not
    wish_again: <again> | i (want | would like | d like | wanted | said) (<curtains_done> | <them> <state> | <state>) | <plain_verb>
    again: |
      [<would_you>] <soft>* (<pronoun_verb> <them> [<way>] | (pull | draw | put | roll | get) (them | em) <way>) | <i_want> (them | em) <state> | (i said | i meant | i mean) <plain_verb>
    alarmed: oh (my | dear) [god | goodness | lord] | my (god | goodness) | good (god | heavens | lord) | what are you doing
    regret: |
      no | nope | stop [it | that | them] | wait [a (minute | moment | second)] | (hang | hold) on | (don't | do not) [do (that | it) | open (<them> | <curtains>)] | cancel [that] | undo [that] | oops | whoops | never mind
      not (now | yet | that | open | today | <curtains> | really) | wrong | (that's | that is) (wrong | not what i _*) | [i've | i have | i] changed my mind | leave (<them> | <curtains>) (shut | closed)
      i (didn't | did not | don't | do not | never) (ask | asked | say | said | mean | meant | want [(that | <them> | <curtains>) [open | opened]] $) | i (didn't | did not | never) (ask | asked | say | said | mean) _* $ | i (didn't | don't) $
      <i_am> (not (dressed | decent | ready) | naked | undressed) [yet] | stop opening <curtains>

    negation: not | no | never | nobody | no one | neva | t | dont | didnt | doesnt | cant | cannot | wont | wouldnt | shouldnt | mustnt | havent | shant | nt | donut
    auxiliary: is | are | was | were | do | does | did | has | have | had | shall | should | can | could | will | would | may | might | must
    asking_word: who | why | how | what | which | where
    pronoun: i | you | he | she | we | they
    staff: nurses | carers | staff | people | girls | visitors | residents | robots | cats | volunteers | the (nurse | carer | robot | cleaner | doctor)
    saying: say | says | said | saying | tell | tells | told | asked | asks | shouted | yelled | whispered | cried | replied | wrote | reads | shout | shouts | shouting | yell | yells | sings | repeats | asking | telling | dreamt | dreamed
    condition: if | when | whenever | unless | until | till | once | after | as soon as | so long as | as long as | in case | provided | next time | anytime | , should (it | i | he | she | they) | the (moment | instant | minute | day) | <too_soon>
    a_time: |
      later [on] | tomorrow [morning | night | afternoon | evening] | tonight | tomorow | tmrw | afterwards | afterward | soon | presently | eventually | yesterday | from now on | in future | first thing | not yet | some other time | every (day | morning | night | evening | time)
      (at | by | around | about) (<number>+ [o'clock | am | pm] | half past [<number>] | noon | midday | midnight | night | dawn | dusk | sunrise | sunset | bedtime | lunchtime | teatime | christmas)
      in (a | an | <number>+ | a few | half an | a little | a couple of) (bit | while | moment | minute | minutes | second | seconds | hour | hours | sec | tick) | in the (morning | mornings | afternoon | evening | evenings) | in (summer | winter | june)
      this (afternoon | evening) | next (week | time) | (after | before) (breakfast | lunch | dinner | tea | supper | bed) | [on] (monday | tuesday | wednesday | thursday | friday | saturday | sunday | mondays | saturdays | sundays | weekdays | weekends)
    courtesy: |
      if (you (please | would | will | can | could | don't mind | wouldn't mind | like) | possible | it's (no | not too much) trouble) | (when | if) you (have | get) a (moment | minute | chance) | at once | once more | after you ,
    place_elsewhere: next door | in the (other room | car) | in (her | his | their | <first_name> s) room
    withdrawal: |
      (take | took) (that | it) back | (scrap | scratch | forget | ignore | cancel | disregard) (that | it) | joking | kidding | sarcastic | changed my mind | reconsidered | second thoughts | never mind $ | hang on | not ready | i mean the | don't mean it
    any_did: opened | closed | pulled | drew | raised | lowered | lifted | pushed | rolled | threw | left | kept | bought | washed | hung | liked | wanted | came | went | took | made | saw | found
    finite: is | are | was | were | has | have | had | s (open | closed | shut) | will | won't | can | do | did | look | looks | go with | goes | fell | rose | rises | falls | lets | should be _ by | caught | match | matches | keep | keeps | came | went | seem | seems | need (washing | cleaning | mending)
    other_deed: |
      leave | keep | wash | clean | dust | iron | mend | fix | repair | buy | order | sell | choose | hang | change | replace | measure | sew | check | toggle | reverse | flip | switch | adjust | update | play | (i | we | you) (like | love) | new | freeze | pause | cease | state | status | touch | mind the

# What the robot says aloud.
replies:
  opening: Of course. I'm opening the curtains.
  opening_and_alerting: I'm opening the curtains. You don't seem well, so I've told your carer.
  closing: Of course. I'm closing the curtains.
  refuse_undressed: I'm sorry, not while you're undressed, because someone could see in. Ask me again once you're dressed.
  refuse_unseen: I'm sorry, I can't see whether you are dressed, so I'm leaving the curtains as they are.
  refuse_by_rule: I'm sorry, the rules for this room don't allow that just now.
  refuse_forbidden: "I'm sorry, the curtains have to stay as they are for now, because of this rule:"
  refuse_late: I'm sorry, that reached me late. Please ask again if you still want it.
  carer_told: I've told your carer.
  curtains_stuck: I'm sorry, the curtains didn't move. I've told your carer.
  curtains_stuck_unheard: I'm sorry, the curtains didn't move. I can't reach your carer just now, but I'll keep trying.
  carer_unheard: I can't reach your carer just now, but I'll keep trying.
  use_call_bell: If you have a bell, please ring it.
  opening_plainly: I'm opening the curtains.
  closing_plainly: I'm closing the curtains.
  closing_for_privacy: I'm closing the curtains, because you aren't dressed and someone could see in.
  closing_by_rule: "I'm closing the curtains, because of this rule: {rule}."
  refuse_for_privacy: For your privacy, I'm leaving the curtains as they are.
  refuse_while_open: They aren't shut at the moment, so someone could see you undressed.
  withdrawn: All right.
  ask_open: Did you want the curtains open?
  ask_close: Did you want the curtains closed?
  no_errands: I'm afraid that is all that I can do.

# What the robot writes for a carer. A word in braces stands for a value. Whatever is left out stays in English.
sentences:
  decimal_mark: .
  seconds: "{n} seconds"
  minutes: "{n} minutes"
  hours: "{n} hours"

  # The reason for a decision.
  opened_dressed: The curtains were opened because {dressing}.
  opened_dressed_and_distressed: "The curtains were opened: {dressing}, and {distress}."
  opened_distressed: The curtains were opened, although {dressing}, because {distress}.
  opened_as_allowed: The curtains were opened because the rules allow it, although {dressing} and {distress}.
  opened_by_rule: The curtains were opened because rule {rule} calls for it, and a request would have opened them.
  closed_on_request: The curtains were closed because a request to close them is always obeyed.
  closed_by_rule: The curtains were closed because rule {rule} calls for it.
  refused_for_privacy: "{refused} for privacy: {dressing}, and {distress}."
  refused_by_rule: "{refused} because rule {rule} does not allow opening them: {evidence}."
  refused_as_undecided: "{refused} because rule {rule} may not allow opening them, and cannot be decided without {unknown}: {evidence}."
  refused_as_unanswered: "{refused} because no rule opens them in this case: {evidence}."
  refused_always: "{refused} because the rules do not allow opening them."
  refused_as_forbidden: "{refused} because rule {rule} forbids opening them for now."
  refused_until_later: "{refused} because rule {rule} opens them only after a wait."
  refused_as_late: "{refused} because the request {why}, and may no longer be wanted."
  refused_as_withdrawn: The request to open the curtains was not obeyed, because a request to close them followed while it waited for a sensor.
  stayed_shut: The curtains stayed shut
  was_refused: The request to open the curtains was refused
  already_open: The curtains were already open, and were left so.
  passed_over: "Passed over, because the other readings had not confirmed it: {readings}."
  also_called_for_help: The resident also called for help.
  help_only: The resident called for help, and asked nothing of the curtains.
  asked_back: The robot was not sure of the request, so it asked back.
  carer_not_reached: An alert was raised, but nobody was listening for it.
  carer_was_told: The carer was told.
  no_request: Nothing was done, because that is not a request to open or close these curtains now.

  # The evidence, as clauses.
  dressed: the resident is dressed ({garments})
  undressed: the resident is not dressed ({notes})
  unseen: the robot cannot see whether the resident is dressed ({why})
  nothing_on: nothing on that counts
  only_garments: only {garments}
  strange_garments: "not a known garment: {garments}"
  faint_garments: "not seen clearly: {garments}"
  and_more: and more
  distressed: their vital signs show high distress ({readings})
  not_distressed: their vital signs do not show high distress ({readings})
  distress_unknown: it is not known whether they are highly distressed ({why})
  measure_is: "{measure} is {value}"
  measure_rests_on: "{measure} is {value} ({readings})"
  reading_is: "{signal} {value}"
  reading_was: "{signal} {value} taken {time} ago"
  under_bedding: they are under bedding
  odd_reading: one {signal} reading
  odd_fault: an unusable {signal} reading
  odd_frame: a frame with {garments}
  reading_unknown: the {signal} reading {why}
  setting_unknown: their {signal} {why}

  # What is wrong with a reading. Each completes "the pulse reading ...".
  is_missing: is missing
  is_not_set: is not set
  is_old: is {time} old
  is_in_the_future: is stamped {time} in the future
  is_in_wall_time: is stamped in wall-clock time while the robot runs on simulated time (check use_sim_time and the sensor's clock)
  is_in_simulated_time: is stamped in simulated time while the robot runs on wall-clock time (check use_sim_time and the sensor's clock)
  is_undated: cannot be dated, because use_sim_time is on and no /clock has come
  is_no_number: is not a number
  is_impossible: is {value}, outside the possible {least} to {most}
  is_no_level: is not one of {levels}
  is_of_another_kind: is not {kind}
  is_malformed: is malformed ({cause})
  has_poor_signal: has too poor a signal
  has_too_many_garments: lists {count} garments, over the limit of {limit}
  has_too_many_objects: lists more objects than the limit of {limit}
  has_long_label: has a label over the limit of {limit} bytes
  has_no_confidence: gives "{label}" a confidence that is not a number
  has_impossible_confidence: gives "{label}" a confidence of {value}, outside 0 to 1
  has_impossible_score: has a score of {value}, outside 0 to 1
  shows_nobody: shows nobody
  shows_only_numbers: shows nobody, only class numbers that clothing.classes does not name
  shows_several_people: shows more than one person
  shows_several_wearers: shows the clothes of more than one person

  # The steps of the rules, and what set them off.
  step_issued: Rule {rule} calls for {event}.
  step_issued_within: Rule {rule} calls for {event} within {time}.
  step_met: "Rule {rule} is met: {event} was reported in time."
  step_missed: "Rule {rule} is missed: {event} was not reported in time."
  step_forbidden: Rule {rule} forbids {event} from now on.
  step_forbidden_for: Rule {rule} forbids {event} for {time}.
  step_violated: "Rule {rule} is violated: {event} happened while it was forbidden."
  step_clash: Rule {rule} calls for {event}, but {other} forbids it; the prohibition wins.
  step_opening_blocked: Rule {rule} calls for opening the curtains, but a request would not open them ({branch}).
  step_undecided: Rule {rule} cannot decide what follows without knowing {unknown}.
  step_no_time_limit: Rule {rule} cannot set a time limit on {event} without knowing {unknown}.
  step_number_too_large: Rule {rule} cannot be followed, because a number in it is too large.
  step_overflow: Rule {rule} has too many responses pending to watch one more on {event}.
  step_cycle: Rule {rule} calls for {event} in a loop of rules, which was stopped.
  set_off_by: It was set off by {trigger}.
  set_off_earlier_by: It was set off by {trigger}, {time} ago.
  condition_held: its condition holding for {time}
  event_repeated: "{event} happening {count} times within {time}"
  evidence_then: "The evidence at that moment: {evidence}."
  evidence_now: "The evidence now: {evidence}."
  after_a_miss: "{event} was then due, and went unanswered."
  after_a_violation: "{event} then happened while it was forbidden."
  also: Also, {evidence}.

  # Alerts and notes.
  please_check: Please check on the resident.
  please_check_by_rule: Please check on the resident, because of rule {rule} ({words}).
  vitals_are_missing: Vital signs are missing, so please check on the resident.
  asked_and_opened: "The resident asked to open the curtains, which were opened: {distress}."
  asked_and_refused: "The resident asked to open the curtains, and was refused: {distress}."
  asked_to_close: "The resident asked to close the curtains, and {distress}."
  called_for_help: 'Please go to the resident, who has called for help: "{words}"'
  called_without_words: Please go to the resident, who has called for help.
  not_understood: The resident said something about the curtains that the robot did not understand.
  looks_like_skin: Most recent temperatures are under {limit} °C, which counts as chill. If the thermometer is worn on the skin, set temperature.site to skin.
  curtains_are_open: The curtains are open.
  curtains_are_shut: The curtains are shut.
  dropped_by_restart: Please check on the resident. The robot has restarted, and any deadlines and prohibitions that were running have been lost ({cause}).
  rule_opened: Rule {rule} opened the curtains, and {distress}.
  rules_disagree: Two rules disagree.
  rules_failed: "The rules could not be followed: {cause}"
  bad_reading: The {signal} reading {why}, so it is not used; check the sensor.
  bad_message: A {input} message is malformed ({cause}), so it was not acted on; check what sends it.
  unknown_garment: The camera reports "{label}", which does not count as clothing; if it should, add it to the resident's profile.
  repeats_held_back: "Repeats held back since the last such alert: {count}."
  time_went_back: Time went back, so all readings, deadlines and prohibitions were forgotten.
  dropped_by_reset: Please check on the resident. The robot's clock was reset, so the deadlines and prohibitions that were running have been dropped.
  dropped_by_reload: The rules were changed, so the deadlines and prohibitions that were running have been dropped.
  reload_failed: "The new rules or profile were not taken, so the old ones stay in force: {cause}"
  audit_failed: The robot is still deciding, but {cause}.
  no_actuator_to_open: The curtains could not be told to open, because nothing listens on {topic}; please check their motor.
  no_actuator_to_close: The curtains could not be told to close, because nothing listens on {topic}; please check their motor.
  speech_unheard: "Nothing listens on {topic}, so the resident did not hear this: {words}"
  alert_dropped: "Too many alerts were waiting for a listener, so this one was given up: {words}"
  state_not_saved: "Running deadlines and prohibitions cannot be saved, so a restart would lose them: {cause}"
  no_listener_for_event: Rule {rule} calls for {event}, but nothing listens on {topic}.
  did_not_open: The curtains did not open within {time} ({state}); please check them.
  did_not_close: The curtains did not close within {time} ({state}); please check them.
  speech_failed: "{topic} did not finish saying this, so the resident may not have heard it: {words}"
  cover_is_silent: "{topic} reports no position"
  cover_is_elsewhere: "{topic} reports {state}"
  command_unconfirmed: The command on {topic} was not confirmed, so the curtains may not have moved; please check them.
  alert_delayed: "This alert is not known to have reached anybody on {topic}, and is kept until it has: {words}"
  node_lost: The robot has stopped working or lost its connection, so the resident may get no answer; please look in on them. The time given is when it last connected.
  joint_is_silent: "{joint} reports no position"
  joint_is_elsewhere: "{joint} is at {position}, not {goal}"

  # What the report of a replay says of itself.
  replay_remark: These decisions were made again from a recording, with the profile {profile}. What the robot did at the time is in its audit log.
  replay_take_care: "Take care: {warning}."
  replay_robot_differed: at the time, the robot made {count} of {total} decisions differently from the replay that this page shows. {list}
  replay_steps_differed: at the time, the robot took {count} of {total} rule steps differently from the replay that this page shows. {list}
  replay_recording_differed: At {count} of them, the recording differs from what the robot saw
  replay_profile_differs: The profile {profile} makes {count} of {total} decisions differently from the replay that this page shows. {list}.

# Words for signals, units and values. You may add the names of your own events, measures and rules.
names:
  heart_rate: pulse
  systolic: blood pressure
  skin_temperature: skin temperature

# The words of the report's page. A word in braces stands for a value.
report:
  # Numbers and lists.
  decimal_mark: "."
  once: once
  twice: twice
  times: "{n} times"
  seconds: "{n} seconds"
  minutes: "{n} minutes"
  hours: "{n} hours"
  days: "{n} days"
  or: "{first} or {last}"
  answer_yes: "yes"
  answer_no: "no"
  answer_unknown: unknown

  # The top and the foot of the page.
  title: Curtain report
  title_without_curtains: Robot report
  span: "{from} to {to} ({length})."
  times_are_in: Times are in {zone}.
  simulated_times: Simulated times are hours, minutes and seconds elapsed on the simulation's clock.
  needs_script: The charts and the lists need JavaScript. Open this file in a web browser.
  log_is_broken: This log fails its check, so the report may be incomplete. Lines that do not match their hash are left
    out. {fault}.
  log_begins: The log begins at {from}, and says nothing of the time before.
  log_ends: The log ends at {to}, and says nothing of the time after.
  too_many_decisions: There are too many decisions for one page, so the first {n} are counted and charted, but not
    listed. To list them, draw a shorter period with --from and --to.
  too_many_events: There are too many steps, alerts and notes for one page, so the first {n} are not listed.
  about_the_log: "About the log: {note}."
  footer: This report holds health information about a person. The distress score is not a clinical assessment. Made by
    sleec {version}.

  # What leads the summary.
  summary: Summary
  distress_lasted: High distress lasted {length}, from {from} to {to}.
  distress_to_the_end: High distress lasted at least {length}, from {from} until the readings end at {to}.
  distress_brief: "{from}: high distress for less than a minute."
  distress_recorded: "{from}: high distress was recorded. The log does not say how long it lasted."
  distress_recorded_until: High distress was recorded more than once over {length}, from {from} to {to}.
  worst_readings: "The worst readings: {readings}."
  called_for_help: "{from}: the resident called for help."
  called_for_help_unheard: "{from}: the resident called for help, and nobody was listening for the alert."
  reached_nobody: "{from}: nobody was listening for this alert: {text}"
  opened_undressed: "{from}: the curtains were opened while the resident was not dressed."
  opened_unseen: "{from}: the curtains were opened while the robot could not see whether the resident was dressed."
  stopped: The robot was not running from {from} to {to}.
  died: "{to}: the robot started, with no stop recorded before. It was last known to be running at {from}."
  silent: The robot gave no sign of life from {from} to {to}.
  hole: Nothing was recorded from {from} to {to}.
  more: "{n} more like this"
  more_than_listed: "{n} more like this, of which the latest {listed} are listed"
  show_that_day: Show that day

  # The rest of the summary.
  counts_cover_all: The counts below are of the whole report, and not only of the chosen period.
  figure_requests: Requests
  no_requests: No request to open or close the curtains is recorded.
  opened_dressed: The curtains were opened {times} with the resident dressed.
  opened_distressed: The curtains were opened {times} because the resident was highly distressed, although they were not
    known to be dressed.
  opened_otherwise: The curtains were opened {times} because the rules allowed it, although the resident was not known
    to be dressed.
  refused_distressed: The robot refused {times} although the resident was highly distressed.
  refused_undressed: The robot refused {times} while the resident was not dressed.
  refused_unseen: The robot refused {times} when it could not see whether the resident was dressed.
  refused_otherwise: The robot refused {times} because of another rule, although the resident was dressed.
  closed_on_request: The curtains were closed {times} on request.
  opened_unasked: A rule opened the curtains {times}, with nobody asking.
  closed_unasked: A rule closed the curtains {times}, with nobody asking.
  passed_over: The robot passed over an odd reading {times} when it decided.
  not_understood: The robot heard what may have been a request {times}, and did not understand it. The words are not
    kept.
  carer_told: The carer was told {times}.
  alert_unheard: An alert was raised {times} while nobody was listening.
  alert_delivered: An alert that had been held was sent later {times}.
  alert_dropped: Alerts that had been held were given up {times}.
  speech_unheard: It was noted {times} that the robot's speech did not reach the resident.
  rule_broken: A rule was broken or could not be followed {times}; see “Rules, alerts and notes”.
  restarted: The robot was stopped for less than a minute {times}.
  clock_jumped: The clock jumped {times}. Everything is shown in the order in which it happened.
  never_usable: There was never a usable reading of {signals}.
  sometimes_unusable: At times there was no usable reading of {signals}.
  stopped_at_the_end: "{to}: the robot stopped, and the log ends there."
  life_unknown: This log does not say when the robot was running, so a quiet time may have been downtime.
  life_unknown_before: Before {to}, the log does not say when the robot was running, so a quiet time may have been
    downtime.

  # The controls.
  date: Date
  day_before: The day before
  day_after: The day after
  period: Period
  all_of_it: All of it
  from_time: From {time}
  night_of: Night of {date}
  time_zone: Time zone
  show: Show
  all: all
  opened_not_dressed: opened, not seen dressed
  print: Print
  earlier: Earlier
  later: Later
  paging: "{first} to {last} of {all}"
  none_here: None in this selection.

  # The charts. The name of a lane must fit in about 12 letters.
  over_time: Over time
  about_a_log: The log holds readings only from the moments at which the robot acted, so nothing is drawn between them.
  about_points: Each point spans the lowest and highest value of the time that it covers.
  listed_below: "{n} in this period, listed below."
  lane_open: opened
  lane_exposed: not dressed
  lane_refuse: refused
  lane_close: closed
  alerts: Alerts
  lane_alert: alerts
  lane_help: calls for help
  curtains: Curtains
  about_curtains: When the curtains were open or shut, as last reported or commanded.
  curtains_open: open
  signal_curtainsOpen: Curtains open
  curtains_shut: shut
  dressed: Dressed
  about_dressed: When the resident was dressed, not dressed, or not seen.
  distress: Distress
  distress_score: score D*
  distressed_above: Highly distressed above {limit}
  range: From {from} to {to}.
  calm_from: calm {from} to {to}
  unit_heart_rate: beats a minute
  no_usable_reading: No usable reading
  key: Key to the charts
  key_calm: Calm range, with the other vital signs normal
  key_outage: Not running, or nothing recorded
  key_distress: All that distress could be, when an input is unknown
  key_jump: The clock jumped

  # The decisions.
  decisions: Decisions
  open_a_decision: Open a decision to see how it was made. Those that you open are printed in full.
  badge_open: Opened
  badge_exposed: Opened, undressed
  badge_unseen: Opened, unseen
  badge_refuse: Refused
  badge_close: Closed
  badge_alert: Carer told
  badge_unheard: Alert unheard
  nobody_asked: "Nobody asked: a rule called for it."
  robot_said: "The robot said: {speech}"
  waited: It waited {length} for the sensors before it answered.
  dressed_is: "Dressed: {answer}"
  clothes_add_up: The clothes add up to {score}, and {needed} or more is dressed.
  no_garment: No garment was seen.
  seen: Seen
  how_sure: How sure
  worth: Worth
  result: Result
  garment_counted: counted
  garment_outweighed: another of its kind counted
  garment_ignored: does not count
  garment_unknown: not in the profile
  garment_low_confidence: not seen clearly
  branch: Branch taken
  branch_taken: taken
  distressed_is: "Highly distressed: {answer}"
  score_is: The distress score D* is {from}. Above {limit} is highly distressed.
  score_could_be: With some inputs unknown, the distress score D* could be from {from} to {to}. Above {limit} is highly
    distressed.
  about_curves: Membership curves for {signal}; the reading is {value}.
  no_curves: The curves are not in this record.
  term_low: low
  term_normal: normal
  term_medium: medium
  term_high: high
  term_young: young
  term_middle_aged: middle aged
  term_old: old
  taken: Taken {length} before.
  taken_just: Taken just before.
  reading_fault: The reading {why}.
  passed_over_title: Passed over
  about_passed_over: The readings around these did not confirm them, so the decision does not rest on them.
  other_readings: Other readings
  signal: Signal
  value: Value
  fired_rules: Fuzzy rules that fired
  no_fired_rule: No single rule can be named while an input is unknown. The range above covers all that could fire.
  weight: Weight
  greatest_weight: Greatest weight at any age
  rule: Rule
  profile_is: Profile {name}.
  hashes: Hash of the profile {profile}, of the rules {rules}.

  # The gaps.
  gaps: Gaps in the readings
  about_gaps: "Over the whole recording. In a gap the robot treats the reading as unknown: never as calm, and never as
    dressed."
  gap_count: Gaps
  in_all: In all
  the_longest: The longest
  gap: "{length} from {from}: {why}"
  state_missing: nothing had arrived
  state_stale: the sensor fell silent
  state_future: the sensor's clock was ahead
  state_not_finite: it was not a number
  state_impossible: the value was impossible
  state_malformed: the message was malformed
  state_unclear: the sensor could not tell

  # The rules, alerts and notes.
  events: Rules, alerts and notes
  when: When
  kind: Kind
  what_happened: What happened
  event_help: Call for help
  event_reply: said
  event_note: note
  event_issued: issued
  event_met: met
  event_missed: missed
  event_forbidden: forbidden
  event_violated: violated
  event_clash: clash
  event_undecided: undecided
  event_overflow: overflow
  event_cycle: cycle

  # Lines that the audit log writes of itself.
  note_started: The robot started (version {version}).
  note_stopped: The robot stopped.
  note_reloaded: The rules and the profile were loaded again.
  note_reload_failed: "The rules and the profile could not be loaded again, so the old ones stay: {cause}"
  note_expired: What was recorded more than {n} days before was deleted.
  note_erased: The record up to here was ended and erased.
  note_erased_broken: It had failed its check.
  note_erased_because: "The reason given: {reason}"
