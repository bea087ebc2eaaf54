# Italian: what the robot hears, says and writes. docs/requests.md explains every key.
# Each line of a phrase is one way to say it: (a | b) is a choice, [a] is optional, <x> is the phrase x,
# * and + repeat, a comma stands for any pause that the transcript marks with punctuation, and a full stop for an end
# with no question mark. What the robot says and writes follows what it hears.

example: Apri le tende, per favore.

# The whole transcript must fit. It is tried once with the phrases of `open`, and once with those of `close`.
request: |
  <lead> [<change_of_mind>] <asking> <tail>
  <lead> [(<remark> | <someone>) <aside>*] [<change_of_mind>] <asking_you> <tail>
  <lead> (<mention> <aside>* | <change_of_mind>) <asking_again> <tail>
  <alarm>+ <aside>* <plain_verb> <object> <tail>
  <lead> <excuse> , <aside>* <asking> <tail>
  <lead> <asking> <aside>* , <excuse> <aside>*
  <lead> [<would_you>] <false_start> <curtains> <tail>
  # After an unknown name, "Maria alza le tapparelle" may be a report: the verb must have no such reading.
  <greeting>* <someone> (<aside> | <reason>)* <plain_verb> <object> <tail>
  <greeting>* <someone> <verb> <object> <tail> <please> <tail>
  <lead> (<curtains> (<state> | <particle>) <please> | <infinitive> <object> <please>) <tail>
  # With an article, a question mark or no room, "tende aperte" may be what is left of a question.
  <greeting>* <covering> [in | del | della] <room> <extent>* <state> .
  <lead> (<please> <curtains> (<state> | <particle>) | <particle> <curtains> | <infinitive> <object>) <aside>*

open:
  plain_verb: apri | aprimi | aprici | apra | aprite | apritemi | apriamo | riapri | riaprimi | riapra | alzami | alzi | alzate | alziamo | spalancami | spalanchi | tirami su
  verb: |
    <plain_verb> | alza | rialza | solleva | sollevami | sollevi | sollevate | scostate | spalanca | spalancate | scosta | scostami | scosti
    (tira | tiri | tirate | tiriamo | manda) (su | indietro)
    sposta | spostami | sposti
  verb_them: aprile | aprila | aprimele | aprimela | riaprile | apritele | alzale | alzala | alzamele | spalancale | (tirale | tirala | tiramele) su
  present: apri | apre | aprite | riapri | alzi | alza | sollevi | spalanchi | scosti | (tiri | tira) su
  conditional: apriresti | aprirebbe | aprireste | riapriresti | alzeresti | alzerebbe | solleveresti | spalancheresti | scosteresti | (tireresti | tirerebbe) su
  to_you: apri | apriresti | alzi | alzeresti | (tiri | tireresti) su
  subjunctive: aprissi | aprisse | alzassi | alzasse | apra | alzi | (tirassi | tirasse) su
  infinitive: |
    aprire | aprir | aprirmi | aprirci | riaprire | riaprirmi | alzare | alzarmi | rialzare | sollevare | sollevarmi | spalancare | spalancarmi | scostare | scostarmi
    (tirare | tirar | tirarmi) (su | indietro)
  infinitive_them: aprirle | aprirla | aprirmele | riaprirle | alzarle | alzarla | tirarle su
  particle: su | da (parte | un lato)
  state: aperte | aperta | aperti | alzate | alzata | sollevate | spalancate | tirate su
  motive: per (un po | avere [un po]) (di luce | d aria) | per la luce
  courteous: apra | riapra
  excuse: <sight>
  alarm: (oh | o) (mio dio | dio mio)
  # For the clues under `conversation`.
  pronoun_verb: apri | apra
  too_soon: prima (di | che) | mentre
  false_friend: su (di | un | una)

close:
  plain_verb: chiudi | chiudimi | chiudici | chiuda | chiudete | chiudetemi | chiudiamo | richiudi | richiuda | socchiudi | socchiudete | socchiuda | abbassami | abbassi | abbassate | abbassiamo | tirami giù
  verb: <plain_verb> | abbassa | riabbassa | cala | calate | accosta | accosti | accostate | serra | serrate | (tira | tiri | tirate | tiriamo) [giù] | (manda | metti) giù
  verb_them: chiudile | chiudila | chiudimele | richiudile | chiudetele | abbassale | abbassala | abbassamele | (tirale | tirala | tiramele) giù
  present: chiudi | chiude | chiudete | richiudi | abbassi | abbassa | accosti | (tiri | tira) [giù]
  conditional: chiuderesti | chiuderebbe | chiudereste | abbasseresti | abbasserebbe | accosteresti | (tireresti | tirerebbe) [giù]
  to_you: chiudi | chiuderesti | abbassi | abbasseresti | (tiri | tireresti) giù
  subjunctive: chiudessi | chiudesse | abbassassi | abbassasse | chiuda | abbassi | (tirassi | tirasse) giù
  infinitive: |
    chiudere | chiuder | chiudermi | chiuderci | richiudere | socchiudere | abbassare | abbassarmi | calare | accostare | (tirare | tirar | tirarmi) [giù]
  infinitive_them: chiuderle | chiuderla | chiudermele | richiuderle | abbassarle | abbassarla | tirarle giù
  particle: giù
  state: chiuse | chiusa | chiusi | abbassate | abbassata | accostate | tirate [giù]
  motive: |
    per la notte | [che | perché] (non voglio | mi vedono | mi guardano) <free>* | [che | perché | così] non mi (vedono | vede nessuno)
    (prima che | mentre | che) mi (spogli | spoglio | cambi | cambio | vesta | vesto | vedano)
    così nessuno mi vede | è ora di (dormire | andare a letto)
  courteous: chiuda | richiuda
  # Closing exposes nobody, so a remark beside it may hold much that would cast doubt on opening.
  excuse: <sight> | (quel | quell | quella | quei | quelle) <word> mi <free>+ | (devo | mi devo) <free>+ | non ho (niente | nulla) addosso
  alarm: no | fermo | ferma | fermati | aspetta | (oh | o) (mio dio | dio mio)
  pronoun_verb: chiudi | chiuda
  too_soon: prima di (pranzo | cena)
  false_friend: (tira | tiri | tirate | tirare | tirami | tirarmi) [_] [_] [_] (su | indietro | da parte)

phrases:
  # The curtains. "Serranda" is left out, since it is as often a garage door.
  covering: tenda | tende | tendina | tendine | tendaggi | tapparella | tapparelle | persiana | persiane | veneziana | veneziane | imposte | scuri | avvolgibile | avvolgibili | oscurante | oscuranti | cortina | cortine | scuretti | gelosie
  determiner: le | la | il | i | gli | l | lo | una | mie | mia | nostre | queste | questa | quelle | quella | questi | quegli | ste | sta | tutte | tutta | tutti | entrambe | tutte e due
  adjective: |
    sinistra | destra | grande | grandi | piccola | piccole | nuove | vecchie | pesanti | lunghe | blu | rosse | verdi | bianche | gialle | oscuranti
    benedette | benedetta | maledette | maledetta | belle | altra | altre | a rullo | di (sinistra | destra | velluto | pizzo)
  curtains: |
    [(la | le) (finestra | finestre | porta) e] <determiner>* [<adjective>] <covering> <adjective>* [e <determiner> (<covering> | finestra | finestre)] (<place> | <room>)*
  place: |
    (qui | qua | lì | là) [dentro] | (in | di) questa (stanza | camera) | (in | di) (camera | stanza) mia | (nella | della) [mia] stanza | (nella | della) mia camera | in stanza
    (in | di | del | della | dello | dell | nel | nella | nello | nell | al) [mio | mia] <room>
    (della | delle | alla | alle | sulla) (finestra | finestre) [<adjective>] | del balcone | (vicino | accanto) al letto | a (sinistra | destra)
    del terrazzo | della terrazza | (davanti | dietro | vicino | accanto) (al (letto | divano | tavolo) | alla (poltrona | scrivania | porta))
  object: (<extent> | <soft> | tu | mica)* [<place> | <room>] <curtains>

  # The ways to ask.
  to_me: mi | ci
  asking: |
    <verb> <object> | <polite_asking> | <asking_you> | (vai | va | vieni | prova) (a | ad) <infinitive> <object>
    <moving> (<curtains> <extent>* <particle> | <extent>+ <particle> <curtains>) | metti <particle> <determiner>* (tapparella | tapparelle | veneziana | veneziane)
    (devi | dovresti | bisogna | bisognerebbe | (è ora | è il momento | sarebbe (il caso | ora) | direi) di | aiutami (a | ad) | fammi | fai | fate | faccia) <infinitive> <object>
    (metti | porta | imposta) <curtains> in posizione <state> | (fai | fa) in modo che <curtains> siano <state>
    <curtains> (<verb_them> | (me | ce) (le | la) <present> | le <present>)
    <to_me> (<present> | <courteous>) <object> | perché non [<to_me>] <present> <object> | non è che [<to_me>] (<present> | <conditional>) <object>
  moving: tira | tirami | tiri | metti | manda
  # "Può" and its like also mean "she can", so they do not follow a name or a remark without a pause.
  polite_asking: |
    <would_you> <soft>* [<errand> <and>] <infinitive> <object>
    <would_you> <soft>* (tirare | tirarmi) <curtains> <particle>
    [<to_me>] <conditional> <object> | (me | ce) (le | la) (<present> | <conditional>) <object>
  asking_you: |
    ([<to_me>] (puoi | potresti | vuoi | vorresti | potete) | (ti | le) (dispiace | dispiacerebbe) | <i_want>) <soft>* <infinitive> <object>
    <to_me> <to_you> <object> | <please> (<verb> | <to_me> <present> | <infinitive>) <object>
    <i_want> <soft>* [avere] <curtains> <extent>* <state>
    <i_want> <soft>* che ([tu | lei | qualcuno] [<to_me>] (<subjunctive> | <to_you>) <object> | <curtains> (fossero | fosse | venissero) <state>)
    (<glad> | ti dispiace | le dispiace) se [tu] [<to_me>] (<subjunctive> | <present>) <object>
    (posso | potrei | possiamo | potremmo | si possono) avere <curtains> <state>
    <curtains> <soft>* <asking_again>
  asking_again: |
    <verb_them> | <would_you> <soft>* <infinitive_them> | [me | ce] (le | la) (<conditional> | <can> <infinitive>) | (me | ce) (le | la) <present>
    (le | la) <i_want> <state>
  can: puoi | può | potete | potresti | potrebbe | potreste | vuoi | vorresti | (vuole | vorrebbe) <please>
  would_you: |
    [non è che | non | qualcuno] [<to_me>] (potresti | potrebbe | potreste) [mica] [<be_so_kind>]
    [non è che | qualcuno] [<to_me>] <can> [mica] | <to_me> (vuole | vorrebbe) | ti ho (detto | chiesto) di | possiamo | potremmo | si (può | possono | potrebbe | potrebbero) | [<to_me>] (riesci | riusciresti | riesce | aiuti) (a | ad)
    (ti | le | vi) (dispiace | dispiacerebbe | spiace | spiacerebbe | va di | andrebbe di | scoccia | (chiedo | chiederei | prego | pregherei | ordino) di)
    (saresti | sarebbe | sareste | sii | sia) (così | tanto) (gentile | gentili | cortese | buono) da
    [<to_me>] (fai | fa | faresti | farebbe | faccia) (il | la) (favore | piacere | cortesia | gentilezza) di | fammi (il | la) (favore | piacere | cortesia) di
    (mi chiedevo | mi domandavo | mi chiedo | chissà | volevo chiederti) se [<to_me>] (<can> | potessi | potesse | potevi)
    (posso | potrei) (chiederti | chiederle) di | (è | sarebbe) possibile | <i_want> | che ne (dici | diresti | dice) di | ho bisogno di
  be_so_kind: essere così (gentile | cortese) da
  i_want: vorrei | voglio | desidero | desidererei | gradirei | preferirei | vorremmo | mi piacerebbe | sarebbe bello | (ho | avrei) (bisogno | piacere | voglia) [di] | mi farebbe piacere
  glad: (ti | le) sarei [molto | tanto] (grato | grata) | sarebbe bello | mi (farebbe | faresti un) piacere | sarei (contento | contenta | felice)

  # What may stand around a request.
  please: per (favore | piacere | cortesia | carità) | perfavore | perpiacere | (ti | la | vi) prego | gentilmente | cortesemente
  soft: <please> | <pet_name> | pure | magari | forse | per caso | tanto | proprio | subito | ora | adesso | anche | di nuovo | solo
  extent: |
    un (po | poco | pochino | pochettino | pochetto | tantino | attimo | attimino | filo) [di più] | di più | bene | per bene | piano | appena appena
    completamente | del tutto | tutte | a metà | lentamente | leggermente | fino in (fondo | cima) | ancora
  pet_name: |
    (caro | cara | tesoro | amore | gioia | stella | bello | bella | amico | amica | figliolo | figliola) [mio | mia] | mio caro | mia cara
    robot | robottino | infermiera | infermiere | signorina | computer | assistente | alexa | siri | google | pepper | tiago
  greeting: |
    ehi | hey | ei | oh | ciao | salve | buongiorno | buon giorno | buonasera | buonanotte | senti | senta | ascolta | ascolti | guarda | scusa | scusi | scusami | mi scusi
    allora | dunque | ecco | beh | be | bene | va bene | ok | okay | sì | e | ma | però | quindi | insomma | cioè | dai [su] | su dai | su | forza | avanti | uffa | mamma mia | (scusa | scusi | scusami) (il disturbo | se (ti | la) disturbo)
  aside: |
    (quando | se) (hai | ha) un (attimo | momento | minuto) | già che (ci sei | c'è | sei qui)
    <greeting> | <soft> | grazie [mille | tante] | da (bravo | brava) | sii (gentile | buono | buona) | sia gentile | aiuto | aiutami | sbrigati | presto , | coraggio
    se (puoi | può | potete | vuoi | riesci | [è] possibile | non (ti | le | vi) (dispiace | spiace | disturba | pesa) | non è [un | troppo | di] (disturbo | problema))
    (fammi | mi fai | mi fa | mi faccia | mi faresti) (un | il | una | la) (favore | piacere | cortesia) | per l'amor (di dio | del cielo) | santo cielo
  lead: |
    [<greeting>* (<someone> | <word>) , | <greeting>* <someone> <please> | (ehi | hey | ok | ciao | senti) <name>] (<aside> | no , | [<given_that>] <reason> | [<given_that>] <preamble> (, | quindi | perciò) | <opening_words> | <ended_remark> | ti ho detto | <errand> (<and> | ,) | <place>)*
  someone: |
    [signor | signora | signorina | suor | caro | cara] (<name> | <first_name> [<first_name>])
  # Names that are known as such may end a request with no pause.
  first_name: |
    maria | anna | rosa | giuseppina | francesca | giulia | lucia | carla | paola | elena | giuseppe | giovanni | antonio | mario | luigi | marco | paolo | luca | cesare
    roberto | francesco | andrea | alberto | carlo | franco | giorgio | pietro | teresa | angela | laura | sara | chiara | sofia | rita | ada
  tail: |
    (<aside> | <extent> | <place> | <reason> | <motive> | <afterword> | <first_name>)* [(, | <please> | grazie) <someone> <aside>* | <free_tail>]
  afterword: |
    per me | invece | lo stesso | comunque | immediatamente | oggi | stamattina | per un po | vuoi | su | va | ti va | <asking_again> | <verb> <object>
    al (10 | 20 | 25 | 30 | 40 | 50 | 60 | 70 | 75 | 80 | 90 | 100 | cinquanta) [per cento | percento] | non la (finestra | porta) | (che | perché) <reason>
    tu | al più presto | (il | quanto) prima [possibile]
  free_tail: |
    (così | cosicché | perché | che (voglio | vorrei | entra | entri | fa | c'è | ho | mi) | in modo (che | da) | per (far | fare | vedere | guardare | favorire | dormire | riposare)) <free>* [<aside>+]
    <and> [<would_you>] <errand> <aside>* | (<remark> | [che] (il | la | le | i | mio | mia) <word> (è | sta | arriva | ha | hanno | mi) <free>*) <aside>*
  and: e [poi | anche] | ed
  # These prepositions are guarded and need a word after them, so that no remark ends as "sto per" does.
  free: |
    [di | a | ad | per] <free_word>
  free_word: <word> | <room> | <reason> | un po (di | d) | vedere (se | che) (piove | nevica | c'è | tempo) | stamattina
  errand: |
    (accendi | spegni | accenda | spenga | accendere | spegnere | portami | dammi | passami | prendi | metti | chiama | (fai | fammi | lascia) entrare | fammi (un | il | vedere)) <free>+
    vieni [qui | qua] | vai (alla finestra | in <room>) | aiutami
    (apri | chiudi | aprire | chiudere) (la | le) (porta | finestra | finestre) | (alza | abbassa) il (volume | riscaldamento)
  # What the resident sees, or wants to see. It stands at a pause from the request.
  sight: |
    [oggi | fuori] (sta | stanno | viene | vengono | arriva | arrivano | passa | passano) <free>+ | [fuori] (piove | nevica)
  remark: <opener> <free>+
  # A request has the last word, so a remark that ends before it may hold more than one that follows it.
  preamble: |
    [non] <opener> [appena] <free>+ | devo andare in bagno | ho finito di (vestirmi | <word>)
  given_that: (adesso | ora | visto | dato | già) che | siccome
  opening_words: |
    a proposito | anzi | ho cambiato idea | ci ho ripensato | per l'ultima volta | prima di (andare | uscire | andartene) | un'altra cosa | come (stai | sta | va) | perfetto | ottimo
  # With no pause after it, a remark must end on a word that cannot lead into the verb, as "che" would.
  ended_remark: <opener> <free>* [di | a | per] <last_word>
  last_word: |
    buio | luce | sole | aria | caldo | freddo | afa | giornata | giardino | cielo | neve | mare | panorama | fuori | dentro | qui | occhi | libro | giornale
    stanco | stanca | triste | male | soffocare | leggere | vedere | paura | sonno | testa
  opener: |
    (voglio | vorrei | ho | mi (sento | manca | piace | dà | fa | gira | sono | stanno | sto) | c'è | sono | sto | vado | si sta | ha smesso | fa | è [così | troppo | una | un] | che (bel | bella))
    (il sole | la (luce | stanza) | il tempo | la giornata) (è | sta | mi)
  reason: |
    [qui | qua | fuori | oggi] [è | c'è | fa | che] (così | troppo | troppa | tanto | molto | proprio | un po | già | tutto | un gran)* (buio | scuro | caldo | freddo | luce | afa | giorno | tardi ,) [pesto] [qui | qua | fuori | oggi] [dentro]
    (è | che) [una] (bella | bellissima | splendida) (giornata | mattina) | c'è (il | un bel) sole | è (mattina | sera | notte | tardi)
    [non] (sono | mi sono | mi sento | sto) (già | tanto | ancora)* (vestito | vestita | stanco | stanca | bene | male | nudo | nuda)
    non (ci | si)* (vedo | vede | respiro | respira) [niente | nulla | più | bene | a leggere | (la | il) <word>] | non riesco a (vedere | respirare | leggere | dormire | alzarmi) [niente | nulla]
    sono (caduto | caduta) | mi manca l'aria | non (mi | m) (importa | interessa) | ho (caldo | freddo | paura | sonno) | (voglio | vorrei) (vedere (fuori | il (sole | giardino | cielo)) | dormire | riposare | un po di luce)
    (devo | voglio) (cambiarmi | vestirmi | spogliarmi) | mi devo (cambiare | vestire | spogliare)
    (sono | mi sento) [già] (pronto | pronta | sveglio | sveglia) | [tanto] (non mi vede nessuno | nessuno mi vede | [fuori] non c'è nessuno [fuori])

  # Corrections. What was said first is dropped, and only what follows counts.
  any_verb: apri | chiudi | apra | chiuda | alza | abbassa | aprire | chiudere | alzare | abbassare | (tira | tirare) [su | giù]
  any_state: aperte | aperta | chiuse | chiusa | alzate | abbassate | su | giù
  correction: (no | anzi | aspetta | aspetti | scusa | scusi | cioè | volevo dire | voglio dire | o meglio | ho cambiato idea | ho sbagliato | oh)+
  false_start: <any_verb> [<determiner>] <correction> (<verb> | <infinitive>) | <verb> <determiner> <word> <correction>
  change_of_mind: |
    [<would_you> | <to_me>] <any_verb> (<curtains> | [<determiner>] [<word>]) [<please>] <correction> <aside>*
    non <any_verb> <curtains> , <aside>*
    <would_you> | <verb> [<determiner>]
  mention: |
    <curtains> [(sono | è) [ancora] <any_state>] | non <any_verb> <curtains> | non (voglio | mi piacciono) <curtains> <any_state>
    (perché | chi) (sono | hai | ha) (chiuse | chiuso | aperte | aperto) <curtains> | <reason> con <curtains> <any_state>

# The English name lets a profile serve both languages.
rooms: |
  camera [da letto] | stanza da letto | bedroom
  soggiorno | salotto | sala | salone | living room | lounge
  cucina | kitchen
  bagno | bathroom
  sala da pranzo | tinello | dining room
  corridoio | ingresso | hall
  studio | ufficio | study
  veranda | conservatory
  (camera | stanza) degli ospiti | guest room
  cameretta

# A room with such a name is a resident's own, and also answers to the first line of `rooms`.
own_room: (camera | stanza | room) ([numero] <number> | di <word>)

any_room: |
  (camera | stanza) matrimoniale
  appartamento | casa | mansarda | taverna | piano (terra | di sopra | di sotto)

# The numbers from 1 upward. Each is a <number>, and stands for its digits in the name of a room.
numbers: |
  uno due tre quattro cinque sei sette otto nove dieci undici dodici tredici quattordici quindici sedici diciassette diciotto diciannove
  venti ventuno ventidue ventitré ventiquattro venticinque ventisei ventisette ventotto ventinove
  trenta trentuno trentadue trentatré trentaquattro trentacinque trentasei trentasette trentotto trentanove
  quaranta quarantuno quarantadue quarantatré quarantaquattro quarantacinque quarantasei quarantasette quarantotto quarantanove
  cinquanta cinquantuno cinquantadue cinquantatré cinquantaquattro cinquantacinque cinquantasei cinquantasette cinquantotto cinquantanove
  sessanta sessantuno sessantadue sessantatré sessantaquattro sessantacinque sessantasei sessantasette sessantotto sessantanove
  settanta settantuno settantadue settantatré settantaquattro settantacinque settantasei settantasette settantotto settantanove
  ottanta ottantuno ottantadue ottantatré ottantaquattro ottantacinque ottantasei ottantasette ottantotto ottantanove
  novanta novantuno novantadue novantatré novantaquattro novantacinque novantasei novantasette novantotto novantanove

hesitations: ehm ehmm em eh ehh uhm um uh mm mmm mh mhm hm ah ahh mah

# Words that can undo a request. No wildcard stands for one, so it is accepted only where a pattern spells it out.
guarded: |
  # Negation and withdrawal.
  no non nn not don't never mai né niente nulla nessuno neanche nemmeno neppure mica senza evita evitare eviti vietato proibito guai smetti smettila
  aspetta aspetti ferma fermo fermati stop basta annulla lascia lasci lasciale tieni tenga anzi invece scherzo scherzavo scherzando sbagliato idea
  ripensato dimentica tranne impossibile inutile pronto pronta sospendi rimanda cancella interrompi alt pausa ops oops negativo ipoteticamente teoricamente
  # Another time, a habit or a condition.
  se quando qualora appena finché fino dopo prima poi mentre durante purché caso patto condizione tra fra entro verso alle all po solo soltanto
  domani dopodomani domattina stasera stanotte ieri tardi presto prossimo prossima ogni sempre spesso solito solitamente raramente volta volte
  prova scherzo finta vestire vestirmi finire finito minuto minuti momento attimo secondo secondi ora ore mezzora mezzogiorno mezzanotte alba tramonto mattina mattino mattine pomeriggio sera notte giorni
  colazione pranzo cena merenda lunedì martedì mercoledì giovedì venerdì sabato domenica settimana weekend sveglia timer programma ricorda ricordami ricordati
  gennaio febbraio marzo maggio giugno luglio agosto settembre ottobre novembre dicembre natale pasqua
  # Reports, quotations and questions.
  dicendo gridando urlando chiedendo ripetendo dice dico dici dire detto disse diceva dicono dimmi chiede chiesto chiese chiedeva grida gridato urlato scritto scrivi ripeti traduci significa
  parola parole frase comando canzone titolo sognato sentito esempio come chi cosa quale quali dove quante
  # The curtains, other things that share their name, and other rooms.
  apri apre aprire aperto aperte chiudi chiude chiudere chiuso chiuse aprile chiudile tenda tende tapparella tapparelle persiane doccia campeggio garage negozio sito
  altra altro camera cucina bagno soggiorno salotto sala salone studio corridoio
  # What leads into a verb.
  di a ad per
  # The robot's refusals.
  vestito vestita vestiti svestito svestita nudo nuda

# Besides these, no word that appears anywhere in this file is taken for a name.
not_names: |
  io lui lei noi voi loro egli ella esso essa qualcuno ognuno chiunque tutti gente personale si ti vi ne
  a da di in con per od oppure benché sebbene affinché siccome poiché pare sembra credo penso spero temo dubito
  estate inverno primavera autunno natale pasqua talvolta ormai quasi già
  -mente -ando -endo -ava -eva -are -ere -ire

# The clues to all that lies around a request.
# A clue is looked for anywhere in the words. Beside the signs above, _ is any word, ^ is the start, $ is the end,
# $? is the end of a question, and a line that starts with ! is an exception: the words that it matches do not count.

conversation:
  help: |
    (, | oh | dio | <please> | <covering> | <state> | caduto | caduta) (aiuto | soccorso) | aiuto (<aside> | <urgently>)* $
    (aiutami | aiutatemi | aiutateci | mi (aiuti | aiutate) | qualcuno mi aiuta | aiutarmi) (<aside> | <urgently>)* (, | sono | sto | ho | non | mi)
    (aiutami | aiutatemi | mi aiuti | aiutarmi) (a | ad) (alzarmi | rialzarmi | respirare) | (ho bisogno (di | d) | [mi] serve | <summon> | chiedi | cerca | voglio) (aiuto | soccorso | assistenza) (<aside> | <urgently>)* (, | e | sono | non)
    <summon> [<urgently> | <please>] [il | l | la | un | una | i | gli | mio | mia]* (<helper> | 118 | 112 | centodiciotto | qualcuno | i pompieri)
    (ho bisogno (di | del | dell | della | d) | mi serve | serve | voglio | vorrei | dov'è) [vedere] [il | l | la | un | una] <helper>
    ^ (oh | ehi | <please>)* <helper> (<please> | <urgently> | venga | vieni | qui)* $ | (^ | è un) emergenza | al fuoco | (venite | venga | correte) (presto | subito) | (suona | premi) (il campanello | l allarme)
    # A fall.
    (sono | ^ | marito è | moglie è) [appena] (caduto | caduta | scivolato | scivolata | inciampato | inciampata | svenuto | svenuta | cascato | cascata)
    sono [qui | disteso | distesa] (per terra | a terra | sul pavimento) | sto (cadendo | svenendo | per (cadere | svenire)) | ho fatto una [brutta] caduta
    non (riesco [più] (a | ad) | posso [più] | ce la faccio (a | ad)) (alzarmi | rialzarmi | muovermi | respirare)
    # No breath.
    non respiro | mi manca (il (fiato | respiro) | l aria) | soffoco | sto soffocando | (fatica | fatico) a respirare | respiro (male | a fatica) | senza (fiato | respiro) | mi sento (soffocare | svenire | mancare)
    # Pain and illness.
    (mi (fa | fanno) | ^ fa | mi sono (fatto | fatta) | sto | mi sento | ho [un] | ^ che) <so>* (male | malissimo) | (ho | sento | ^ [che]) (un | dei | <so>)* (dolore | dolori | fitta | fitte)
    (dolore | male | fitta) al (petto | cuore) | mi sono (rotto | rotta | ferito | ferita | tagliato | tagliata) | ho (battuto | sbattuto) la testa | sanguino | sto (sanguinando | morendo) | perdo sangue
    (ho | sto avendo) un (infarto | ictus | malore) | non (mi sento | sto) [per niente | affatto | <so>] bene | mi gira la testa
    ! non (<summon> | serve | mi serve | voglio | ho [più] bisogno [di | d] [aiuto] | sono | mi (fa | fanno | sono) | ho | sto [_] male | mi sento male | è un) | (ricordami | ricordati | bisogno) di <summon> | devo <summon>
    ! (l | dell | tuo | suo | di grande) aiuto | <summon> _ [_] <helper> <a_time> | morendo (di | dalla) | male agli occhi | sono (caduto | caduta) [_] [_] (ieri | fa | scorso | scorsa)

  errand: |
    (, | <and> | <please> | puoi | potresti) <chore> _ | <covering> e <determiner> (finestra | finestre | porta) | (finestra | finestre | porta) e <determiner> <covering>
    (apri | chiudi | aprire | chiudere | aprite | chiudete) [bene] (la | le) (porta | porte | finestra | finestre) | (alza | abbassa) il (volume | riscaldamento)
    ! <moving> [<particle>] <curtains> | <summon> [il | l | la | un | una]* (<helper> | aiuto | qualcuno) | (fai | fammi) (entrare | <infinitive> | (un | il | la) (favore | piacere | cortesia))

  agreement: |
    ^ <aside>* <yes> (<yes> | <aside> | <wish_again>)* $
    ^ <aside>* <wish_again> <aside>* $

  second_thought: |
    ^ (<aside> | <alarmed>)* <regret> (<regret> | <aside> | <alarmed> | <reason>)* $
    ^ <aside>* (no | ferma | fermo | aspetta) (chiudi | richiudi | chiuda) [_] $
    ^ <aside>* <a_time> <aside>* $

  by_pronoun: |
    (<aside> | <alarmed> | no | ferma | fermo | aspetta | anzi | <regret> ,)* <again> (<aside> | <extent> | <afterword>)*

  # What cannot come just before a request.
  undoes_next: |
    (<negation> | di | a | ad | per | che | se | quando | <saying> | <asking_word> | sempre | spesso | di solito | aspetta | vietato | io | lui | lei | loro | hai | ha | sono | posso | devo | sai | le | la) $
    <negation> [mi | ti] (voglio | vorrei | devi | deve | serve | puoi | è il caso | c'è bisogno) [che] [tu] [mi] $ | (che | se) (tu | mi | tu mi) $ | , (la | il | l | mia | mio) <word> [mi] $
    , [e | ma | solo | non] <a_time> <aside>* $ | , [e | ma | solo] <condition> _ [_] [_] [_] [_] [_] $
    , [vai] (in | nel | nella) <any_room> [e] $
    ! <room> | <courtesy> | mio dio | (mia | mio) (cara | caro)

  # What cannot come just after one.
  undoes_last: |
    ^ <aside>* [ma] [non | solo] (<a_time> | <condition> _ | <number>) | ^ <aside>* [_] [_] <saying> [_] $
    (no | non | niente | lascia (stare | perdere) | no grazie | non (ora | adesso | ancora) | lasciale [_] | aspetta) $
    <withdrawal>
    ! <room> | <courtesy> | ti ho detto | (vedo | vede | ho) niente

  # What makes a request to open less than sure, if anything unforeseen stands beside it.
  doubt: |
    poi | prima | <condition> | <negation> _* (aperte | aprire | aprirle) | <saying> | (lui | lei | <first_name> | entra | viene | arriva) _* , (alza | tira | solleva | sposta | scosta | spalanca)
    , (a | al | alle | all | in | nel | nei | di | verso | tra | fra | ogni | entro | durante | per le) _* , _* <covering>
    ! <courtesy>

  # An unforeseen remark that may follow a request to open.
  harmless: |
    ^ [e | perché | che | così] (io | mi | ho | il | la | le | i | gli | l | mio | mia | questa | questo | oggi) <free>+ <free> $
    ! <withdrawal>

  clause_end: e | <last_word> | aperte | chiuse | vestito | vestita | nudo | nuda | no | caduto | caduta
  clause_start: e | perché | che (mi | non | c | ho) | così | <please> | (puoi | potresti) | non | sono | ho | mi (vedono | guardano | devo) | devo | c'è

  mention: <covering> | serranda | serrande | tendone | tendoni

  # Signs of a request in a clause that mentions the curtains.
  probable: |
    (<verb> | <verb_them> | <infinitive> | <conditional> | <subjunctive>) [_] [_] [_] (<covering> | serranda | serrande | tendone | tendoni)
    <covering> [_] [_] [_] (<state> | <particle> | <infinitive> | <verb> | <verb_them>) | <particle> [_] [_] <covering>
    ! <false_friend>

  # A short clause whose verb was lost. The robot asks about the one way in which the curtains can move.
  garbled: ^ (<aside> | <would_you>)* [[_] (le | la | gli)] <covering> (<aside> | <extent>)* $

  # A clause with any of these is no request, and draws no question.
  ruled_out: |
    (<negation> | vietato | smetti | aspetta (a | ad) | senza | guai | inutile | difficile | paura | dimenticato | imparare | poter | potevi | piace | presto per | grazie per) _* <covering> | <covering> [_] [_] <negation>
    ^ <aside>* (sono | è | hai | ha | hanno | ci sono | sai | devo | vuoi (che | le) | vuole | che | tu) | (<asking_word> | <condition> | <saying> | ricordami | controlla) _* <covering> | <covering> _* <saying>
    (ho | hai | ha | hanno | lui | loro | apro | chiudo | apre | chiude | aprono | chiudono | apriva | chiudeva | aprì | chiuse le | sto per | stavo per | vuole | viene | contenta | contento) _* <covering>
    (<first_name> | lei | (la | il | l | mia | mio) <word>) [mi] (alza | abbassa | tira | sposta | solleva | può) | <covering> [_] [_] [_] (sono | è | erano | era | hanno | ha | si | mi danno | restano | da (sola | sole | solo)) | <a_time> | <covering> _* <condition>
    (lascia | lasci | lasciate | tieni | tenga | lava | lavare | compra | comprare | cambia | cambiare | pulisci | stira | ripara | ferma | belle | nuove) [_] [_] <covering> | (dietro | tra | alle | alla | delle | della | sulle | con) [le | la] <covering>
    doccia | campeggio | circo | palco | garage | negozio | tende nuove | tasse | pagare | <any_room> | <withdrawal> | ^ [_] <covering> [_] <state> $?
    ! <room> | <courtesy> | <i_want> | <glad> | perché non | non (è che | potresti | potrebbe) | mi chiedevo se | è (possibile | ora di) | che ne dici | (ti | le) dispiace [se] | ti ho detto

  # The words that recognisers get wrong. One that sounds like them draws a question, if the rest is a request.
  misheard: |
    tende | tapparelle | persiane | veneziane | apri | chiudi
    ! <covering> | apro | apre | apra | per | pure | però | chiudo | chiude | chiuda | chiedi | chiede | che | chi | denti | tanto | tanta | tanti | tutto | persone

  # In a recogniser's tag, these stand for speech.
  unheard: incomprensibile | inudibile | indistinto | borbotta | mormora | sussurra | parla | parlato | non | mai | <a_time> | <condition> | doccia

  stray: the | you

  phrases:
    urgently: presto | subito | adesso | ora | urgente | immediatamente | qualcuno | infermiera
    helper: infermiera | infermiere | infermieri | dottore | dottoressa | medico | ambulanza | badante | operatore | operatrice | oss | soccorsi | guardia medica | personale
    summon: chiama | chiami | chiamate | chiamami | chiamatemi | chiamare | chiamarmi | (fai | fate | faccia | far) venire | avvisa | avvisi | avvisate | avverti | manda | mandami | mandate | telefona (al | all | alla)
    so: molto | tanto | troppo | così | proprio | un po | forte | forti | gran | terribile | davvero | una
    chore: |
      accendi | spegni | accenda | spenga | accendere | spegnere | porta | portami | mi (porti | dai | passi) | portarmi | dammi | passami | prendi | prendimi | metti | chiama | chiamare | telefona | fammi | leggi | leggimi | dimmi | prepara | preparami | cerca | trova

    yes: sì | certo | certamente | esatto | esattamente | va bene | ok | okay | d'accordo | volentieri | magari | giusto | sicuro | proprio così | <please> | fai pure | faccia pure
    wish_again: <again> | (voglio | vorrei | volevo) <curtains> <state> | <pronoun_verb>
    again: <verb_them> | <would_you> <soft>* <infinitive_them> | (le | la) (<i_want> | volevo) <state> | (me | ce) le <present>
    alarmed: (oh | o) (mio dio | dio mio | dio) | oddio | (che | cosa | che cosa) fai
    regret: |
      no | stop | alt | ferma | fermo | fermati | si fermi | basta | aspetta | aspetti | annulla | anzi | ops | lascia stare | non (ora | adesso | ancora | aprire [<curtains>] | aprirle | le aprire | <curtains>)
      ho (sbagliato | cambiato idea) | ci ho ripensato | non [le] (volevo | voglio) [aperte] | non (ho (detto | chiesto) | intendevo) _* $ | non sono (vestito | vestita | pronto | pronta) | sono (nudo | nuda)

    negation: non | no | mai | né | nessuno | mica | neanche | nemmeno
    asking_word: chi | come | cosa | dove | quale | quali | quante | perché
    saying: dice | dico | detto | disse | diceva | dicono | chiede | chiesto | chiese | gridato | scritto | dille | digli
    condition: se | quando | appena | finché | dopo [che] | qualora | purché | nel caso | ogni volta | <too_soon>
    a_time: |
      domani [mattina | sera] | dopodomani | domattina | stasera | stanotte | ieri | più tardi | dopo [pranzo | cena | colazione] | successivamente | [oggi] pomeriggio | ogni (giorno | mattina | sera) | di (solito | sera | notte) | sempre
      (alle | verso le | per le) <number> [e (mezza | <number>)] | (tra | fra) (un | una | <number> | mezz | qualche) (po | attimo | minuto | minuti | ora | ore) | (tra | fra) poco | a (mezzogiorno | mezzanotte | natale) | all alba | al (tramonto | risveglio)
      prima di (pranzo | cena) | lunedì | martedì | mercoledì | giovedì | venerdì | sabato | domenica
    courtesy: se (puoi | può | vuoi | [è] possibile | non (ti | le) (dispiace | spiace)) | (quando | se) (hai | ha) un (attimo | momento | minuto)
    withdrawal: scherzo | scherzavo | ho (cambiato idea | sbagliato) | ci ho ripensato | non sono (pronto | pronta) | anzi (no | la) | pessima idea

# What the robot says aloud.
replies:
  opening: Certo, apro le tende.
  opening_and_alerting: Apro le tende. Mi sembra che non stia bene, quindi ho avvisato chi la assiste.
  closing: Certo, chiudo le tende.
  refuse_undressed: Mi dispiace, senza vestiti qualcuno potrebbe vederla da fuori. Me lo chieda di nuovo quando avrà indossato qualcosa.
  refuse_unseen: Mi dispiace, non riesco a vedere se ha i vestiti addosso, quindi le tende restano come sono.
  refuse_by_rule: Mi dispiace, le regole di questa stanza adesso non lo permettono.
  refuse_forbidden: "Mi dispiace, per ora le tende devono restare come sono, a causa di questa regola:"
  refuse_late: Mi dispiace, la richiesta mi è arrivata in ritardo. Me lo chieda di nuovo, se lo desidera ancora.
  carer_told: Ho avvisato chi la assiste.
  curtains_stuck: Mi dispiace, le tende non si sono mosse. Ho avvisato chi la assiste.
  curtains_stuck_unheard: Mi dispiace, le tende non si sono mosse. Adesso non riesco a raggiungere chi la assiste, ma continuo a provare.
  carer_unheard: Adesso non riesco a raggiungere chi la assiste, ma continuo a provare.
  use_call_bell: Se ha un campanello, lo suoni.
  opening_plainly: Apro le tende.
  closing_plainly: Chiudo le tende.
  closing_for_privacy: Chiudo le tende, perché è senza vestiti e qualcuno potrebbe vederla da fuori.
  closing_by_rule: "Chiudo le tende, a causa di questa regola: {rule}."
  refuse_for_privacy: Per la sua riservatezza, le tende restano come sono.
  refuse_while_open: In questo momento non sono chiuse, quindi qualcuno potrebbe vederla senza vestiti.
  withdrawn: Va bene.
  ask_open: Voleva le tende aperte?
  ask_close: Voleva le tende chiuse?
  no_errands: Purtroppo non posso fare altro.

# What the robot writes for a carer. A word in braces stands for a value. Whatever is left out stays in English.
sentences:
  decimal_mark: ","
  seconds: "{n} secondi"
  minutes: "{n} minuti"
  hours: "{n} ore"

  # The reason for a decision.
  opened_dressed: Le tende sono state aperte perché {dressing}.
  opened_dressed_and_distressed: "Le tende sono state aperte: {dressing}, e {distress}."
  opened_distressed: Le tende sono state aperte, anche se {dressing}, perché {distress}.
  opened_as_allowed: Le tende sono state aperte perché le regole lo permettono, anche se {dressing} e {distress}.
  opened_by_rule: Le tende sono state aperte perché lo chiede la regola {rule}, e una richiesta le avrebbe aperte.
  closed_on_request: Le tende sono state chiuse perché una richiesta di chiuderle viene sempre eseguita.
  closed_by_rule: Le tende sono state chiuse perché lo chiede la regola {rule}.
  refused_for_privacy: "{refused} per riservatezza: {dressing}, e {distress}."
  refused_by_rule: "{refused} perché la regola {rule} non permette di aprirle: {evidence}."
  refused_as_undecided: "{refused} perché la regola {rule} potrebbe non permettere di aprirle, e non si può decidere senza {unknown}: {evidence}."
  refused_as_unanswered: "{refused} perché nessuna regola le apre in questo caso: {evidence}."
  refused_always: "{refused} perché le regole non permettono di aprirle."
  refused_as_forbidden: "{refused} perché per ora la regola {rule} vieta di aprirle."
  refused_until_later: "{refused} perché la regola {rule} le apre solo dopo un'attesa."
  refused_as_late: "{refused} perché la richiesta {why}, e potrebbe non valere più."
  refused_as_withdrawn: La richiesta di aprire le tende non è stata eseguita, perché mentre attendeva un sensore è arrivata una richiesta di chiuderle.
  stayed_shut: Le tende sono rimaste chiuse
  was_refused: La richiesta di aprire le tende è stata rifiutata
  already_open: Le tende erano già aperte, e sono rimaste così.
  passed_over: "Scartato, perché le altre letture non lo avevano confermato: {readings}."
  also_called_for_help: La persona ha anche chiesto aiuto.
  help_only: La persona ha chiesto aiuto, e non ha chiesto nulla sulle tende.
  asked_back: Il robot non era sicuro della richiesta, quindi ha chiesto conferma.
  carer_not_reached: È stato emesso un avviso, ma nessuno era in ascolto.
  carer_was_told: Il personale è stato avvisato.
  no_request: Non è stato fatto nulla, perché non è una richiesta di aprire o chiudere queste tende adesso.

  # The evidence, as clauses.
  dressed: la persona è vestita ({garments})
  undressed: la persona non è vestita ({notes})
  unseen: il robot non riesce a vedere se la persona è vestita ({why})
  nothing_on: non indossa nulla che conti
  only_garments: solo {garments}
  strange_garments: "indumento sconosciuto: {garments}"
  faint_garments: "non si vede bene: {garments}"
  and_more: e altro
  distressed: i suoi parametri vitali indicano un forte malessere ({readings})
  not_distressed: i suoi parametri vitali non indicano un forte malessere ({readings})
  distress_unknown: non si sa se abbia un forte malessere ({why})
  measure_is: "{measure} è {value}"
  measure_rests_on: "{measure} è {value} ({readings})"
  reading_is: "{signal} {value}"
  reading_was: "{signal} {value} di {time} fa"
  under_bedding: è sotto le coperte
  odd_reading: una lettura di {signal}
  odd_fault: una lettura di {signal} inutilizzabile
  odd_frame: un fotogramma con {garments}
  reading_unknown: la lettura di {signal} {why}
  setting_unknown: la sua {signal} {why}

  # What is wrong with a reading. Each completes "la lettura di polso ...".
  is_missing: manca
  is_not_set: non è impostata
  is_old: risale a {time} fa
  is_in_the_future: è datata {time} nel futuro
  is_in_wall_time: è datata in tempo reale mentre il robot usa il tempo simulato (controllare use_sim_time e l'orologio del sensore)
  is_in_simulated_time: è datata in tempo simulato mentre il robot usa il tempo reale (controllare use_sim_time e l'orologio del sensore)
  is_undated: non si può datare, perché use_sim_time è attivo e non è arrivato alcun /clock
  is_no_number: non è un numero
  is_impossible: è {value}, fuori dai valori possibili da {least} a {most}
  is_no_level: non è tra {levels}
  is_of_another_kind: non è di tipo {kind}
  is_malformed: è malformata ({cause})
  has_poor_signal: ha un segnale troppo debole
  has_too_many_garments: elenca {count} indumenti, oltre il limite di {limit}
  has_too_many_objects: elenca più oggetti del limite di {limit}
  has_long_label: ha un'etichetta oltre il limite di {limit} byte
  has_no_confidence: dà a "{label}" una confidenza che non è un numero
  has_impossible_confidence: dà a "{label}" una confidenza di {value}, fuori dall'intervallo da 0 a 1
  has_impossible_score: ha un punteggio di {value}, fuori dall'intervallo da 0 a 1
  shows_nobody: non mostra nessuno
  shows_only_numbers: non mostra nessuno, solo numeri di classe a cui clothing.classes non dà un nome
  shows_several_people: mostra più di una persona
  shows_several_wearers: mostra i vestiti di più di una persona

  # The steps of the rules, and what set them off.
  step_issued: La regola {rule} chiede {event}.
  step_issued_within: La regola {rule} chiede {event} entro {time}.
  step_met: "La regola {rule} è rispettata: {event} è stato segnalato in tempo."
  step_missed: "La regola {rule} non è rispettata: {event} non è stato segnalato in tempo."
  step_forbidden: La regola {rule} vieta {event} da ora in poi.
  step_forbidden_for: La regola {rule} vieta {event} per {time}.
  step_violated: "La regola {rule} è violata: {event} è avvenuto mentre era vietato."
  step_clash: La regola {rule} chiede {event}, ma {other} lo vieta; prevale il divieto.
  step_opening_blocked: La regola {rule} chiede di aprire le tende, ma una richiesta non le aprirebbe ({branch}).
  step_undecided: La regola {rule} non può decidere che cosa fare senza conoscere {unknown}.
  step_no_time_limit: La regola {rule} non può fissare un termine per {event} senza conoscere {unknown}.
  step_number_too_large: La regola {rule} non si può seguire, perché contiene un numero troppo grande.
  step_overflow: La regola {rule} ha troppe risposte in sospeso per sorvegliarne un'altra su {event}.
  step_cycle: La regola {rule} chiede {event} in un ciclo di regole, che è stato interrotto.
  set_off_by: È stata attivata da {trigger}.
  set_off_earlier_by: È stata attivata da {trigger}, {time} fa.
  condition_held: una condizione durata {time}
  event_repeated: "{event}, per {count} volte in {time}"
  evidence_then: "I dati di quel momento: {evidence}."
  evidence_now: "I dati di adesso: {evidence}."
  after_a_miss: Era poi atteso {event}, che è rimasto senza risposta.
  after_a_violation: È poi avvenuto {event}, mentre era vietato.
  also: Inoltre, {evidence}.

  # Alerts and notes.
  please_check: Si prega di controllare la persona.
  please_check_by_rule: Si prega di controllare la persona, a causa della regola {rule} ({words}).
  vitals_are_missing: Mancano dei parametri vitali, quindi si prega di controllare la persona.
  asked_and_opened: "La persona ha chiesto di aprire le tende, che sono state aperte: {distress}."
  asked_and_refused: "La persona ha chiesto di aprire le tende, e ha ricevuto un rifiuto: {distress}."
  asked_to_close: "La persona ha chiesto di chiudere le tende, e {distress}."
  called_for_help: 'Si prega di andare dalla persona, che ha chiesto aiuto: "{words}"'
  called_without_words: Si prega di andare dalla persona, che ha chiesto aiuto.
  not_understood: La persona ha detto qualcosa sulle tende che il robot non ha capito.
  looks_like_skin: Le ultime temperature sono quasi tutte sotto {limit} °C, il che conta come ipotermia. Se il termometro è sulla pelle, impostare temperature.site su skin.
  curtains_are_open: Le tende sono aperte.
  curtains_are_shut: Le tende sono chiuse.
  dropped_by_restart: Si prega di controllare la persona. Il robot si è riavviato, e le scadenze e i divieti eventualmente in corso sono andati persi ({cause}).
  rule_opened: La regola {rule} ha aperto le tende, e {distress}.
  rules_disagree: Due regole sono in disaccordo.
  rules_failed: "Non è stato possibile seguire le regole: {cause}"
  bad_reading: La lettura di {signal} {why}, quindi non viene usata; controllare il sensore.
  bad_message: Un messaggio di {input} è malformato ({cause}), quindi è stato ignorato; controllare chi lo invia.
  unknown_garment: La telecamera segnala "{label}", che non conta come indumento; se deve contare, aggiungerlo al profilo della persona.
  repeats_held_back: "Ripetizioni trattenute dall'ultimo avviso simile: {count}."
  time_went_back: L'orologio è tornato indietro, quindi tutte le letture, le scadenze e i divieti sono stati dimenticati.
  dropped_by_reset: Si prega di controllare la persona. L'orologio del robot è stato reimpostato, quindi le scadenze e i divieti in corso sono stati annullati.
  dropped_by_reload: Le regole sono cambiate, quindi le scadenze e i divieti in corso sono stati annullati.
  reload_failed: "Le nuove regole o il nuovo profilo non sono stati accettati, quindi restano in vigore i precedenti: {cause}"
  audit_failed: "Il robot continua a decidere, ma il registro ha un guasto: {cause}."
  no_actuator_to_open: Non è stato possibile comandare l'apertura delle tende, perché nessuno ascolta su {topic}; controllare il motore.
  no_actuator_to_close: Non è stato possibile comandare la chiusura delle tende, perché nessuno ascolta su {topic}; controllare il motore.
  speech_unheard: "Nessuno ascolta su {topic}, quindi la persona non ha sentito: {words}"
  alert_dropped: "Troppi avvisi erano in attesa di essere ricevuti, quindi questo è stato scartato: {words}"
  state_not_saved: "Le scadenze e i divieti in corso non si possono salvare, quindi un riavvio li farebbe perdere: {cause}"
  no_listener_for_event: La regola {rule} chiede {event}, ma nessuno ascolta su {topic}.
  did_not_open: Le tende non si sono aperte entro {time} ({state}); si prega di controllarle.
  did_not_close: Le tende non si sono chiuse entro {time} ({state}); si prega di controllarle.
  speech_failed: "{topic} non ha finito di dire questo, quindi la persona potrebbe non averlo sentito: {words}"
  cover_is_silent: "{topic} non comunica la posizione"
  cover_is_elsewhere: "{topic} comunica {state}"
  command_unconfirmed: Il comando su {topic} non è stato confermato, quindi le tende potrebbero non essersi mosse; si prega di controllarle.
  alert_delayed: "Non risulta che questo avviso sia arrivato a qualcuno su {topic}, quindi viene conservato finché non arriva: {words}"
  node_lost: Il robot ha smesso di funzionare o ha perso la connessione, quindi la persona potrebbe non ricevere risposta; si prega di andare a vedere. L'ora indicata è quella dell'ultima connessione.
  joint_is_silent: "{joint} non comunica la sua posizione"
  joint_is_elsewhere: "{joint} è a {position}, non a {goal}"

  # What the report of a replay says of itself.
  replay_remark: Queste decisioni sono state ricalcolate da una registrazione, con il profilo {profile}. Ciò che il robot fece allora si trova nel suo registro.
  replay_take_care: "Attenzione: {warning}."
  replay_robot_differed: sul momento il robot prese {count} decisioni su {total} in modo diverso dalla riproduzione mostrata in questa pagina. {list}
  replay_steps_differed: sul momento il robot eseguì {count} passi delle regole su {total} in modo diverso dalla riproduzione mostrata in questa pagina. {list}
  replay_recording_differed: In {count} di questi casi la registrazione differisce da ciò che il robot vide
  replay_profile_differs: Il profilo {profile} prende {count} decisioni su {total} in modo diverso dalla riproduzione mostrata in questa pagina. {list}.

# Words for signals, units and values. You may add the names of your own events, measures and rules.
names:
  age: età
  heart_rate: polso
  systolic: pressione
  skin_temperature: temperatura cutanea
  HelpRequest: una richiesta di aiuto
  LastingDistress: Malessere prolungato
  PrivacyOnUndressing: Riservatezza
  RepeatedRefusals: Rifiuti ripetuti
  temperature: temperatura
  clothing: abbigliamento
  years: anni
  "true": vero
  "false": falso
  unknown: sconosciuto
  numeric: numerico
  boolean: booleano
  garments: indumenti
  speech: parlato
  OpenRequest: una richiesta di apertura
  CloseRequest: una richiesta di chiusura
  OpenCurtains: l'apertura delle tende
  CloseCurtains: la chiusura delle tende
  Refuse: un rifiuto
  AlertCarer: un avviso al personale
  ReportMissingVitals: un avviso sui parametri mancanti

# Words for the garments of profiles/garments.yaml, by their names there.
garments: {
  top: maglia, sweat top: maglia, knit top: maglia, jersey: maglia, upper clothes: maglia, upper body clothes: maglia,
  shirt: camicia, dress shirt: camicia, overshirt: camicia, button-down shirt: camicia, button-up shirt: camicia,
  blouse: camicetta, t-shirt: maglietta, tee: maglietta, tee shirt: maglietta, polo: polo, polo shirt: polo,
  rugby shirt: maglia da rugby, tunic: tunica, kurta: tunica, kurti: tunica, kameez: tunica, thobe: tunica,
  tank top: canotta, sweater: maglione, jumper: maglione, pullover: maglione, sweatshirt: felpa,
  hoodie: felpa con cappuccio, cardigan: cardigan, cardi: cardigan, fleece: pile, fleece jacket: pile,
  turtleneck: dolcevita, polo neck: dolcevita, roll neck: dolcevita, flannel shirt: camicia di flanella,
  denim shirt: camicia di jeans, henley: serafino, twinset: twin-set, smock: camiciotto,
  short sleeve top: maglia a maniche corte, short sleeved top: maglia a maniche corte,
  long sleeve top: maglia a maniche lunghe, long sleeved top: maglia a maniche lunghe,
  short sleeve shirt: camicia a maniche corte, short sleeved shirt: camicia a maniche corte,
  long sleeve shirt: camicia a maniche lunghe, long sleeved shirt: camicia a maniche lunghe,
  pyjama top: giacca del pigiama, pajama top: giacca del pigiama, pyjama shirt: giacca del pigiama,
  pajama shirt: giacca del pigiama, pj top: giacca del pigiama, tracksuit top: giacca della tuta, scrub top: casacca,
  tabard: casacca, bed jacket: liseuse, jacket: giacca, blazer: giacca, suit jacket: giacca, sport coat: giacca,
  coat: cappotto, overcoat: cappotto, raincoat: impermeabile, trench coat: impermeabile, mackintosh: impermeabile,
  rain jacket: impermeabile, anorak: giacca a vento, parka: giacca a vento, windbreaker: giacca a vento,
  cagoule: giacca a vento, denim jacket: giacca di jeans, leather jacket: giacca di pelle, puffer jacket: piumino,
  bomber jacket: giubbotto, outerwear: soprabito, outwear: soprabito, short sleeve outwear: soprabito,
  long sleeve outwear: soprabito, short sleeved outwear: soprabito, long sleeved outwear: soprabito,
  sports uniform: divisa sportiva, trousers: pantaloni, pants: pantaloni, slacks: pantaloni, chinos: pantaloni,
  khakis: pantaloni, cargo pants: pantaloni, dress pants: pantaloni, bottoms: pantaloni, salwar: pantaloni,
  shalwar: pantaloni, churidar: pantaloni, lower clothes: pantaloni, lower body clothes: pantaloni,
  lounge pants: pantaloni, jeans: jeans, corduroys: pantaloni di velluto, culottes: gonna pantalone,
  capris: pinocchietti, capri pants: pinocchietti, shorts: pantaloncini, bermuda shorts: pantaloncini,
  denim shorts: pantaloncini, cargo shorts: pantaloncini, skirt: gonna, midi skirt: gonna, maxi skirt: gonna,
  denim skirt: gonna, pencil skirt: gonna, pleated skirt: gonna, miniskirt: minigonna, kilt: kilt, leggings: leggings,
  jeggings: leggings, yoga pants: leggings, joggers: pantaloni della tuta, jogging bottoms: pantaloni della tuta,
  sweatpants: pantaloni della tuta, track pants: pantaloni della tuta, tracksuit bottoms: pantaloni della tuta,
  tracksuit trousers: pantaloni della tuta, sarong: pareo, lungi: pareo, dhoti: pareo,
  pyjama bottoms: pantaloni del pigiama, pajama bottoms: pantaloni del pigiama,
  pyjama trousers: pantaloni del pigiama, pajama trousers: pantaloni del pigiama, pyjama pants: pantaloni del pigiama,
  pajama pants: pantaloni del pigiama, pyjama shorts: pantaloni del pigiama, pajama shorts: pantaloni del pigiama,
  pj bottoms: pantaloni del pigiama, pj pants: pantaloni del pigiama, dungarees: salopette, overalls: salopette,
  dress: vestito, frock: vestito, gown: vestito, sundress: vestito, shirtdress: vestito, house dress: vestito,
  maxi dress: vestito, midi dress: vestito, mini dress: vestito, vest dress: vestito, sling dress: vestito,
  short sleeve dress: vestito, long sleeve dress: vestito, short sleeved dress: vestito, long sleeved dress: vestito,
  muumuu: vestito, evening gown: abito da sera, evening dress: abito da sera, pinafore dress: scamiciato,
  jumpsuit: tuta intera, playsuit: tuta intera, romper: tuta intera, boiler suit: tuta intera, coveralls: tuta intera,
  onesie: tuta intera, suit: completo, trouser suit: completo, pantsuit: completo, tracksuit: tuta, sweatsuit: tuta,
  loungewear: tuta, sari: sari, saree: sari, salwar kameez: tunica e pantaloni, shalwar kameez: tunica e pantaloni,
  kaftan: caftano, caftan: caftano, kimono: kimono, abaya: abaya, cassock: tonaca, sleepwear: abiti da notte,
  nightwear: abiti da notte, nightclothes: abiti da notte, nightgown: camicia da notte, nightdress: camicia da notte,
  nightie: camicia da notte, nightshirt: camicia da notte, pyjamas: pigiama, pajamas: pigiama, pjs: pigiama,
  jammies: pigiama, pyjama set: pigiama, pajama set: pigiama, sleepsuit: pigiama, night suit: pigiama,
  dressing gown: vestaglia, robe: vestaglia, housecoat: vestaglia, night robe: vestaglia, negligee: vestaglia,
  bathrobe: accappatoio, hospital gown: camice, patient gown: camice, underwear: biancheria intima,
  undergarment: biancheria intima, underclothes: biancheria intima, undies: biancheria intima,
  lingerie: biancheria intima, bra: reggiseno, brassiere: reggiseno, sports bra: reggiseno, bralette: reggiseno,
  corset: corsetto, girdle: guaina, bodysuit: body, briefs: mutande, underpants: mutande, undershorts: mutande,
  y-fronts: mutande, knickers: mutande, panties: mutande, boxers: boxer, boxer shorts: boxer, boxer briefs: boxer,
  thong: tanga, long johns: calzamaglia, thermals: calzamaglia, undershirt: canottiera, singlet: canottiera,
  string vest: canottiera, camisole: canottiera, cami: canottiera, vest: canottiera, slip: sottoveste,
  chemise: sottoveste, petticoat: sottogonna, underskirt: sottogonna, tights: collant, pantyhose: collant,
  stockings: calze, nappy: pannolone, diaper: pannolone, adult diaper: pannolone, incontinence pad: pannolone,
  incontinence pants: pannolone, incontinence briefs: pannolone, sling: fascia, headband: fascia,
  swimwear: costume da bagno, swimsuit: costume da bagno, swimming costume: costume da bagno,
  bathing suit: costume da bagno, bathing costume: costume da bagno, tankini: costume da bagno,
  trunks: costume da bagno, swim trunks: costume da bagno, swimming trunks: costume da bagno,
  swim shorts: costume da bagno, swimming shorts: costume da bagno, bikini: bikini, bikini top: bikini,
  bikini bottoms: bikini, sock: calzini, bed sock: calzini, compression sock: calze elastiche,
  compression stocking: calze elastiche, leg warmer: scaldamuscoli, belt: cintura, braces: bretelle,
  suspenders: bretelle, tie: cravatta, necktie: cravatta, cravat: cravatta, bow tie: papillon, glove: guanti,
  mitten: guanti, baseball glove: guanti, scarf: sciarpa, headscarf: foulard, hijab: velo, turban: turbante,
  hat: cappello, cowboy hat: cappello, fedora: cappello, sombrero: cappello, sun hat: cappello, cap: berretto,
  flat cap: berretto, baseball cap: berretto, nightcap: berretto, beanie: berretto, beret: berretto, bonnet: cuffia,
  swim cap: cuffia, shower cap: cuffia, footwear: scarpe, shoe: scarpe, left shoe: scarpe, right shoe: scarpe,
  sneaker: scarpe, trainer: scarpe, loafer: scarpe, high heels: scarpe, slipper: pantofole, sandal: sandali,
  flip-flop: sandali, boot: stivali, ankle boot: stivali, wellington: stivali, wellies: stivali, cape: mantella,
  cloak: mantella, poncho: mantella, shawl: scialle, stole: scialle, waistcoat: gilet, gilet: gilet,
  body warmer: gilet, apron: grembiule, pinafore: grembiule, accessory: accessorio, fashion accessory: accessorio,
  hair accessory: accessorio, glasses: occhiali, eyeglasses: occhiali, spectacles: occhiali, sunglasses: occhiali,
  goggles: occhiali, watch: orologio, wristwatch: orologio, jewellery: gioielli, jewelry: gioielli, tiara: gioielli,
  crown: gioielli, necklace: collana, pendant: collana, earring: orecchini, bracelet: braccialetto, ring: anello,
  brooch: spilla, head covering: copricapo, hairnet: retina, wig: parrucca, helmet: casco, bicycle helmet: casco,
  football helmet: casco, roller skates: pattini, bag: borsa, handbag: borsa, purse: borsa, briefcase: borsa,
  wallet: portafoglio, backpack: zaino, rucksack: zaino, suitcase: valigia, luggage: valigia, umbrella: ombrello,
  mask: mascherina, face mask: mascherina, eye mask: mascherina, hearing aid: apparecchio acustico, bib: bavaglino,
  towel: asciugamano, bath towel: asciugamano, blanket: coperta, duvet: piumone, quilt: piumone, sheet: lenzuolo,
  bed sheet: lenzuolo, pillow: cuscino,
  bedding: coperte, bedclothes: coperte, covers: coperte, bed linen: lenzuola, bed cover: copriletto,
  bedspread: copriletto, coverlet: copriletto, counterpane: copriletto, comforter: piumone, eiderdown: piumone,
  duvet cover: copripiumino, throw blanket: plaid, sleeping bag: sacco a pelo,
}

# The words of the report's page.
report:
  # Numbers and lists.
  decimal_mark: ","
  once: una volta
  twice: due volte
  times: "{n} volte"
  seconds: "{n} secondi"
  minutes: "{n} minuti"
  hours: "{n} ore"
  days: "{n} giorni"
  or: "{first} o {last}"
  answer_yes: sì
  answer_no: "no"
  answer_unknown: non si sa

  # The top and the foot of the page.
  title: Rapporto sulle tende
  title_without_curtains: Rapporto del robot
  span: Da {from} a {to} ({length}).
  times_are_in: Gli orari sono nel fuso {zone}.
  simulated_times: I tempi simulati sono ore, minuti e secondi trascorsi sull'orologio della simulazione.
  needs_script: I grafici e gli elenchi richiedono JavaScript. Aprire questo file in un browser.
  log_is_broken: Questo registro non supera la verifica, quindi il rapporto può essere incompleto. Le righe che non
    corrispondono alla loro impronta sono escluse. {fault}.
  log_begins: Il registro inizia il {from} e non dice nulla del tempo precedente.
  log_ends: Il registro finisce il {to} e non dice nulla del tempo successivo.
  too_many_decisions: Le decisioni sono troppe per una pagina, quindi le prime {n} sono nei conteggi e nei grafici, ma
    non nell'elenco. Per elencarle, scegliere un periodo più breve con --from e --to.
  too_many_events: I passi, gli avvisi e le note sono troppi per una pagina, quindi i primi {n} non sono elencati.
  about_the_log: "Sul registro: {note}."
  footer: Questo rapporto contiene dati sulla salute di una persona. Il punteggio di malessere non è una valutazione
    clinica. Prodotto da sleec {version}.

  # What leads the summary.
  summary: Riepilogo
  distress_lasted: Un forte malessere è durato {length}, da {from} a {to}.
  distress_to_the_end: Un forte malessere è durato almeno {length}, da {from} fino alla fine delle letture ({to}).
  distress_brief: "{from}: forte malessere per meno di un minuto."
  distress_recorded: "{from}: è stato registrato un forte malessere. Il registro non dice quanto sia durato."
  distress_recorded_until: Un forte malessere è stato registrato più volte in {length}, da {from} a {to}.
  worst_readings: "Le letture peggiori: {readings}."
  called_for_help: "{from}: la persona ha chiesto aiuto."
  called_for_help_unheard: "{from}: la persona ha chiesto aiuto, e nessuno era in ascolto per l'avviso."
  reached_nobody: "{from}: nessuno era in ascolto per questo avviso: {text}"
  opened_undressed: "{from}: le tende sono state aperte mentre la persona non era vestita."
  opened_unseen: "{from}: le tende sono state aperte mentre il robot non vedeva se la persona era vestita."
  stopped: Il robot non era in funzione da {from} a {to}.
  died: "{to}: il robot è stato avviato senza che prima risulti un arresto. L'ultimo segno di vita è del {from}."
  silent: Il robot non ha dato segni di vita da {from} a {to}.
  hole: Non è stato registrato nulla da {from} a {to}.
  more: "Altri casi simili: {n}"
  more_than_listed: "Altri casi simili: {n}, di cui sono elencati gli ultimi {listed}"
  show_that_day: Mostra quel giorno

  # The rest of the summary.
  counts_cover_all: I conteggi qui sotto riguardano tutto il rapporto, e non solo il periodo scelto.
  figure_requests: Richieste
  no_requests: Non risulta alcuna richiesta di aprire o chiudere le tende.
  opened_dressed: Le tende sono state aperte {times} con la persona vestita.
  opened_distressed: Le tende sono state aperte {times} perché la persona aveva un forte malessere, anche se non
    risultava vestita.
  opened_otherwise: Le tende sono state aperte {times} perché le regole lo permettevano, anche se la persona non
    risultava vestita.
  refused_distressed: Il robot ha rifiutato {times} anche se la persona aveva un forte malessere.
  refused_undressed: Il robot ha rifiutato {times} mentre la persona non era vestita.
  refused_unseen: Il robot ha rifiutato {times} quando non vedeva se la persona era vestita.
  refused_otherwise: Il robot ha rifiutato {times} per un'altra regola, anche se la persona era vestita.
  closed_on_request: Le tende sono state chiuse {times} su richiesta.
  opened_unasked: Una regola ha aperto le tende {times}, senza che nessuno lo chiedesse.
  closed_unasked: Una regola ha chiuso le tende {times}, senza che nessuno lo chiedesse.
  passed_over: Il robot ha scartato una lettura anomala {times} nel decidere.
  not_understood: Il robot ha sentito {times} una possibile richiesta senza capirla. Le parole non vengono conservate.
  carer_told: Il personale è stato avvisato {times}.
  alert_unheard: Un avviso è stato dato {times} mentre nessuno era in ascolto.
  alert_delivered: Un avviso trattenuto è stato inviato più tardi {times}.
  alert_dropped: Degli avvisi trattenuti sono stati abbandonati {times}.
  speech_unheard: È stato annotato {times} che la voce del robot non arrivava alla persona.
  rule_broken: Una regola è stata violata o non si è potuta seguire {times}; vedere «Regole, avvisi e note».
  restarted: Il robot è stato fermato per meno di un minuto {times}.
  clock_jumped: L'orologio ha fatto un salto {times}. Tutto è mostrato nell'ordine in cui è accaduto.
  never_usable: Non c'è mai stata una lettura utilizzabile di {signals}.
  sometimes_unusable: A tratti non c'è stata una lettura utilizzabile di {signals}.
  stopped_at_the_end: "{to}: il robot è stato arrestato, e qui finisce il registro."
  life_unknown: Questo registro non dice quando il robot era in funzione, quindi un periodo tranquillo potrebbe essere
    un fermo.
  life_unknown_before: Prima del {to} il registro non dice quando il robot era in funzione, quindi un periodo tranquillo
    potrebbe essere un fermo.

  # The controls.
  date: Data
  day_before: Il giorno prima
  day_after: Il giorno dopo
  period: Periodo
  all_of_it: Tutto
  from_time: Da {time}
  night_of: Notte del {date}
  time_zone: Fuso orario
  show: Mostra
  all: tutto
  opened_not_dressed: aperte senza abiti visti
  print: Stampa
  earlier: Precedenti
  later: Successive
  paging: da {first} a {last} di {all}
  none_here: Nulla in questa selezione.

  # The charts. The name of a lane must fit in about 12 letters.
  over_time: Nel tempo
  about_a_log: Il registro contiene le letture solo dei momenti in cui il robot ha agito, quindi tra questi non è
    disegnato nulla.
  about_points: Ogni punto va dal valore più basso al più alto del tempo che copre.
  listed_below: "{n} in questo periodo, elencate sotto."
  lane_open: aperte
  lane_exposed: senza abiti
  lane_refuse: rifiutate
  lane_close: chiuse
  alerts: Avvisi
  lane_alert: avvisi
  lane_help: aiuto
  curtains: Tende
  about_curtains: Quando le tende erano aperte o chiuse, secondo l'ultimo riscontro o comando.
  curtains_open: aperte
  signal_curtainsOpen: Tende aperte
  curtains_shut: chiuse
  dressed: Vestita
  about_dressed: Quando la persona era vestita, non vestita o non visibile.
  distress: Malessere
  distress_score: punteggio D*
  distressed_above: Forte malessere sopra {limit}
  range: Da {from} a {to}.
  calm_from: calma da {from} a {to}
  unit_heart_rate: battiti al minuto
  no_usable_reading: Nessuna lettura utilizzabile
  key: Legenda dei grafici
  key_calm: Intervallo di calma, con gli altri parametri normali
  key_outage: Non in funzione, o nulla di registrato
  key_distress: Tutto il malessere possibile, quando manca un dato
  key_jump: Salto dell'orologio

  # The decisions.
  decisions: Decisioni
  open_a_decision: Aprire una decisione per vedere come è stata presa. Quelle aperte vengono stampate per intero.
  badge_open: Aperte
  badge_exposed: Aperte, senza abiti
  badge_unseen: Aperte, non visibile
  badge_refuse: Rifiutate
  badge_close: Chiuse
  badge_alert: Avvisato
  badge_unheard: Avviso non udito
  nobody_asked: "Nessuna richiesta: lo ha chiesto una regola."
  robot_said: "Il robot ha detto: {speech}"
  waited: Ha atteso i sensori per {length} prima di rispondere.
  dressed_is: "Vestita: {answer}"
  clothes_add_up: Gli indumenti sommano a {score}, e da {needed} in su la persona è vestita.
  no_garment: Non è stato visto alcun indumento.
  seen: Visto
  how_sure: Certezza
  worth: Vale
  result: Esito
  garment_counted: contato
  garment_outweighed: ne è contato un altro dello stesso tipo
  garment_ignored: non conta
  garment_unknown: non è nel profilo
  garment_low_confidence: non si vede bene
  branch: Ramo seguito
  branch_taken: seguito
  distressed_is: "Forte malessere: {answer}"
  score_is: Il punteggio di malessere D* è {from}. Sopra {limit} il malessere è forte.
  score_could_be: Con alcuni dati mancanti, il punteggio di malessere D* può andare da {from} a {to}. Sopra {limit} il
    malessere è forte.
  about_curves: Curve di appartenenza di {signal}; la lettura è {value}.
  no_curves: Le curve non sono in questo registro.
  term_low: basso
  term_normal: normale
  term_medium: medio
  term_high: alto
  term_young: giovane
  term_middle_aged: mezza età
  term_old: anziana
  taken: Rilevata {length} prima.
  taken_just: Rilevata subito prima.
  reading_fault: La lettura {why}.
  passed_over_title: Letture scartate
  about_passed_over: Le letture vicine non le hanno confermate, quindi la decisione non si basa su di esse.
  other_readings: Altre letture
  signal: Segnale
  value: Valore
  fired_rules: Regole fuzzy attivate
  no_fired_rule: Finché manca un dato non si può indicare una singola regola. L'intervallo qui sopra copre tutte quelle
    possibili.
  weight: Peso
  greatest_weight: Peso massimo a qualsiasi età
  rule: Regola
  profile_is: Profilo {name}.
  hashes: Impronta del profilo {profile}, delle regole {rules}.

  # The gaps.
  gaps: Lacune nelle letture
  about_gaps: "Su tutta la registrazione. In una lacuna il robot tratta la lettura come sconosciuta: mai come calma, e
    mai come vestita."
  gap_count: Lacune
  in_all: In tutto
  the_longest: Le più lunghe
  gap: "{length} da {from}: {why}"
  state_missing: non era arrivato nulla
  state_stale: il sensore ha smesso di inviare
  state_future: l'orologio del sensore era avanti
  state_not_finite: non era un numero
  state_impossible: il valore era impossibile
  state_malformed: il messaggio era malformato
  state_unclear: il sensore non riusciva a stabilirlo

  # The rules, alerts and notes.
  events: Regole, avvisi e note
  when: Quando
  kind: Tipo
  what_happened: Che cosa è successo
  event_help: Richiesta di aiuto
  event_reply: detto
  event_note: nota
  event_issued: richiesto
  event_met: rispettato
  event_missed: mancato
  event_forbidden: vietato
  event_violated: violato
  event_clash: conflitto
  event_undecided: non deciso
  event_overflow: sovraccarico
  event_cycle: ciclo

  # Lines that the audit log writes of itself.
  note_started: Il robot è stato avviato (versione {version}).
  note_stopped: Il robot è stato arrestato.
  note_reloaded: Le regole e il profilo sono stati ricaricati.
  note_reload_failed: "Non è stato possibile ricaricare le regole e il profilo, quindi restano i precedenti: {cause}"
  note_expired: Ciò che era stato registrato più di {n} giorni prima è stato eliminato.
  note_erased: Il registro fino a qui è stato chiuso e cancellato.
  note_erased_broken: Non aveva superato la verifica.
  note_erased_because: "Motivo indicato: {reason}"
