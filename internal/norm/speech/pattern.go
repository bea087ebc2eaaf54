package speech

type operator uint8

const (
	opWord operator = iota // One word, of firstWords or firstKinds.
	opRoom                 // A name of the curtains' room.
	opSequence
	opChoice
	opRepeat // Its one part, any number of times.
)

// junction is a set of the kinds of place that lie around and between words.
type junction uint8

const (
	midClause junction = 1 << iota
	atPause            // Punctuation between two words.
	atStart
	atPlainEnd
	atQuestionEnd
	anyJunction = 1<<iota - 1
)

// pattern is a regular expression over words. A request finds the processor's caches cold and visits hundreds of
// patterns, so they are small, and the parts of them all lie side by side in one list for each language.
type pattern struct {
	op       operator
	isPhrase bool // It has a name, so it may be tried often in one place, and its result is worth remembering.

	// How a match can start, so that most patterns are passed over at a glance.
	emptyAt    junction // Where it can match no words at all.
	firstKinds kind
	firstWords wordSet
	// needs, unless it is empty, holds a word of every match. Where none of them was said, there is no need to look.
	needs wordSet

	// Its parts are those from one place in the list up to another.
	from, to uint32
}

// nothing matches no transcript.
var nothing pattern

// wordSet is the number of a set of words. 0 is the empty set.
type wordSet uint32

// wordSets has a bit for each set that holds some word.
type wordSets []uint64

func (s wordSets) has(set wordSet) bool { return int(set/64) < len(s) && s[set/64]>>(set%64)&1 != 0 }

// with adds the sets of another word.
func (s wordSets) with(other wordSets) wordSets {
	s = append(s, make(wordSets, max(0, len(other)-len(s)))...)
	for i, sets := range other {
		s[i] |= sets
	}
	return s
}

func (p *pattern) canStartWith(w *word) bool {
	return p.firstKinds&(w.kind|anyWord) != 0 || w.sets.has(p.firstWords)
}

var builtIn = map[string]pattern{
	"word":   {op: opWord, firstKinds: freeWord},
	"name":   {op: opWord, firstKinds: nameWord},
	"number": {op: opWord, firstKinds: numberWord},
	"room":   {op: opRoom, firstKinds: roomWord},
}

// symbols are the signs that stand for themselves in a pattern.
var symbols = map[string]pattern{
	"_":  {op: opWord, firstKinds: anyWord},
	",":  {op: opSequence, emptyAt: anyJunction &^ midClause},
	"^":  {op: opSequence, emptyAt: atStart},
	"$":  {op: opSequence, emptyAt: atPlainEnd | atQuestionEnd},
	"$?": {op: opSequence, emptyAt: atQuestionEnd},
	".":  {op: opSequence, emptyAt: atPlainEnd},
}
