package speech

import (
	"math/big"
	"math/bits"
	"slices"
)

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

// builder gathers the words and the patterns of a language file while it loads.
type builder struct {
	ids   map[string]int
	parts []pattern
	// sets holds each different set once, with a bit for each word's id, and numbers finds it by its bytes.
	sets    []*big.Int
	numbers map[string]wordSet
}

func newBuilder() *builder {
	b := &builder{ids: map[string]int{}, numbers: map[string]wordSet{}}
	b.number(new(big.Int))
	return b
}

// learn returns a word's id.
func (b *builder) learn(text string) int {
	_, known := b.ids[text]
	if !known {
		b.ids[text] = len(b.ids)
	}
	return b.ids[text]
}

func (b *builder) number(set *big.Int) wordSet {
	key := string(set.Bytes())
	_, known := b.numbers[key]
	if !known {
		b.numbers[key], b.sets = wordSet(len(b.sets)), append(b.sets, set)
	}
	return b.numbers[key]
}

// setsByWord returns the sets that hold each word, by its id.
func (b *builder) setsByWord() []wordSets {
	byWord := make([]wordSets, len(b.ids))
	for number, set := range slices.Backward(b.sets) {
		for i, ids := range set.Bits() {
			for ; ids != 0; ids &= ids - 1 {
				id := i*bits.UintSize + bits.TrailingZeros(uint(ids))
				if byWord[id] == nil {
					byWord[id] = make(wordSets, number/64+1)
				}
				byWord[id][number/64] |= 1 << (number % 64)
			}
		}
	}
	return byWord
}

func (b *builder) literal(text string) pattern {
	set := new(big.Int)
	return pattern{op: opWord, firstWords: b.number(set.SetBit(set, b.learn(text), 1))}
}

func (b *builder) sequence(parts ...pattern) pattern {
	if len(parts) == 1 {
		return parts[0]
	}
	emptyAt, n := junction(anyJunction), 0
	for ; n < len(parts) && emptyAt != 0; n++ {
		emptyAt &= parts[n].emptyAt
	}
	return b.join(opSequence, b.startLike(parts[:n]), emptyAt, parts...)
}

func (b *builder) choice(parts ...pattern) pattern {
	if len(parts) == 1 {
		return parts[0]
	}
	start := b.startLike(parts)
	if !slices.ContainsFunc(parts, func(part pattern) bool { return part.op != opWord }) {
		return start
	}
	var emptyAt junction
	for _, part := range parts {
		emptyAt |= part.emptyAt
	}
	return b.join(opChoice, start, emptyAt, parts...)
}

func (b *builder) optional(part pattern) pattern { return b.join(opChoice, part, anyJunction, part) }
func (b *builder) repeat(part pattern) pattern   { return b.join(opRepeat, part, anyJunction, part) }

// startLike returns the pattern of one word that any of the parts can start with.
func (b *builder) startLike(parts []pattern) (start pattern) {
	set := new(big.Int)
	for _, part := range parts {
		set.Or(set, b.sets[part.firstWords])
		start.firstKinds |= part.firstKinds
	}
	start.firstWords = b.number(set)
	return start
}

// join returns a pattern of some parts, which starts with the same words as another.
func (b *builder) join(op operator, start pattern, emptyAt junction, parts ...pattern) pattern {
	from := len(b.parts)
	b.parts = append(b.parts, parts...)
	return pattern{
		op: op, emptyAt: emptyAt, firstKinds: start.firstKinds, firstWords: start.firstWords,
		from: uint32(from), to: uint32(len(b.parts)),
	}
}
