package speech

import (
	"math/bits"
	"slices"
)

// builder gathers the words and the patterns of a language file while it loads.
type builder struct {
	ids   map[string]int
	parts []pattern
	// sets holds each different set once, by its number, and numbers finds it again.
	sets    []members
	numbers map[string]wordSet
	// bitmap is the set that is being put together.
	bitmap []byte
}

// members is a set of words. Its bitmap has a bit for each word's id, and ends in no byte of 0.
type members struct {
	bitmap string
	count  int
}

func newBuilder() *builder {
	return &builder{ids: map[string]int{}, sets: []members{{}}, numbers: map[string]wordSet{"": 0}}
}

// learn returns a word's id.
func (b *builder) learn(text string) int {
	_, known := b.ids[text]
	if !known {
		b.ids[text] = len(b.ids)
	}
	return b.ids[text]
}

// finishSet returns the number of the set in the bitmap, and empties that.
func (b *builder) finishSet() wordSet {
	number, known := b.numbers[string(b.bitmap)]
	if !known {
		set := members{bitmap: string(b.bitmap)}
		for _, ids := range b.bitmap {
			set.count += bits.OnesCount8(ids)
		}
		number = wordSet(len(b.sets))
		b.numbers[set.bitmap], b.sets = number, append(b.sets, set)
	}
	b.bitmap = b.bitmap[:0]
	return number
}

func (b *builder) union(parts []pattern, of func(pattern) wordSet) wordSet {
	if len(parts) == 1 {
		return of(parts[0])
	}
	for _, part := range parts {
		set := b.sets[of(part)].bitmap
		b.bitmap = append(b.bitmap, make([]byte, max(0, len(set)-len(b.bitmap)))...)
		for i := range len(set) {
			b.bitmap[i] |= set[i]
		}
	}
	return b.finishSet()
}

// setsByWord returns the sets that hold each word, by its id.
func (b *builder) setsByWord() []wordSets {
	byWord := make([]wordSets, len(b.ids))
	for number, set := range slices.Backward(b.sets) {
		for i := range len(set.bitmap) {
			for ids := set.bitmap[i]; ids != 0; ids &= ids - 1 {
				id := 8*i + bits.TrailingZeros8(ids)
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
	id := b.learn(text)
	b.bitmap = append(append(b.bitmap, make([]byte, id/8)...), 1<<(id%8))
	word := b.finishSet()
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
		if p.needs == 0 || part.needs != 0 && b.sets[part.needs].count <= b.sets[p.needs].count {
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
