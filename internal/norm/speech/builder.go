package speech

import (
	"math/big"
	"math/bits"
	"slices"
)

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

func (b *builder) union(parts []pattern, of func(pattern) wordSet) wordSet {
	set := new(big.Int)
	for _, part := range parts {
		set.Or(set, b.sets[of(part)])
	}
	return b.number(set)
}

func (b *builder) size(set wordSet) (words int) {
	for _, ids := range b.sets[set].Bits() {
		words += bits.OnesCount(uint(ids))
	}
	return words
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
	word := b.number(set.SetBit(set, b.learn(text), 1))
	return pattern{op: opWord, firstWords: word, needs: word}
}

func (b *builder) sequence(parts ...pattern) pattern {
	if len(parts) == 1 {
		return parts[0]
	}
	emptyAt, n := junction(anyJunction), 0
	for ; n < len(parts) && emptyAt != 0; n++ {
		emptyAt &= parts[n].emptyAt
	}
	p := b.join(opSequence, b.anyOf(parts[:n]), emptyAt, parts...)
	for _, part := range parts {
		if p.needs == 0 || part.needs != 0 && b.size(part.needs) <= b.size(p.needs) {
			p.needs = part.needs
		}
	}
	return p
}

func (b *builder) choice(parts ...pattern) pattern {
	if len(parts) == 1 {
		return parts[0]
	}
	start := b.anyOf(parts)
	if !slices.ContainsFunc(parts, func(part pattern) bool { return part.needs == 0 }) {
		start.needs = b.union(parts, func(part pattern) wordSet { return part.needs })
	}
	if !slices.ContainsFunc(parts, func(part pattern) bool { return part.op != opWord }) {
		return start
	}
	var emptyAt junction
	for _, part := range parts {
		emptyAt |= part.emptyAt
	}
	p := b.join(opChoice, start, emptyAt, parts...)
	p.needs = start.needs
	return p
}

func (b *builder) optional(part pattern) pattern { return b.join(opChoice, part, anyJunction, part) }
func (b *builder) repeat(part pattern) pattern   { return b.join(opRepeat, part, anyJunction, part) }

// anyOf returns the pattern of one word that any of the parts can start with.
func (b *builder) anyOf(parts []pattern) (start pattern) {
	for _, part := range parts {
		start.firstKinds |= part.firstKinds
	}
	start.firstWords = b.union(parts, func(part pattern) wordSet { return part.firstWords })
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
