package speech

import (
	"math/bits"
	"slices"
)

// maxSteps bounds the work on one transcript, whatever the grammar.
const maxSteps = 500_000

// places is a set of places in a transcript: bit i is the place before word i.
type places uint64

func (s places) lowest() int { return bits.TrailingZeros64(uint64(s)) }

// matcher follows every reading of one transcript at once, so it never backtracks.
type matcher struct {
	language *Language
	heard    []word
	room     string
	thisRoom *pattern // Made from room when first needed.
	steps    int
}

func (m *matcher) end() places { return 1 << len(m.heard) }

func (m *matcher) matchesWhole(p *pattern) bool { return m.match(p, 1)&m.end() != 0 }

// match returns every place where p can end, if it starts at one of from.
func (m *matcher) match(p *pattern, from places) places {
	if m.steps++; from == 0 || m.steps > maxSteps {
		return 0
	}
	switch p.op {
	case opWord:
		return m.before(from, func(w *word) bool { return w.text == p.text }) << 1
	case opWildcard:
		return m.before(from, func(w *word) bool { return w.kind&p.kind != 0 }) << 1
	case opPause:
		return m.before(from, func(w *word) bool { return w.afterPause }) | from&(1|m.end())
	case opRoom:
		return m.match(m.roomNames(), from)
	case opChoice:
		return m.matchChoice(p, from)
	case opRepeat:
		for fresh := from; fresh != 0; from |= fresh {
			fresh = m.match(p.parts[0], fresh) &^ from
		}
	case opSequence:
		for i := 0; i < len(p.parts) && from != 0; i++ {
			from = m.match(p.parts[i], from)
		}
	}
	return from
}

// before returns the places of from whose next word fits.
func (m *matcher) before(from places, fits func(*word) bool) (found places) {
	for from &^= m.end(); from != 0; from &= from - 1 {
		if i := from.lowest(); fits(&m.heard[i]) {
			found |= 1 << i
		}
	}
	return found
}

func (m *matcher) matchChoice(p *pattern, from places) (to places) {
	for _, part := range p.always {
		to |= m.match(part, from)
	}
	for from &^= m.end(); from != 0; from &= from - 1 {
		i := from.lowest()
		for _, part := range p.byFirst[m.heard[i].text] {
			to |= m.match(part, 1<<i)
		}
	}
	return to
}

// roomNames returns what <room> stands for.
func (m *matcher) roomNames() *pattern {
	if m.thisRoom == nil {
		m.thisRoom = m.language.namesOf(m.room)
	}
	return m.thisRoom
}

// namesOf returns a room's own name and the other names of its kind: "Ada's lounge" is also the "living room".
// The kind is that of the longest name in the language file that the room's name contains.
func (l *Language) namesOf(room string) *pattern {
	if room == "" {
		return l.anyRoom
	}
	heard, ok := l.lexicon.read(room)
	if !ok || len(heard) == 0 {
		return choice()
	}
	own := make([]*pattern, len(heard))
	for i, w := range heard {
		own[i] = &pattern{op: opWord, text: w.text}
	}
	names := []*pattern{{op: opSequence, parts: own}}
	m, longest := matcher{heard: heard}, 0
	for i := range heard {
		for _, synonyms := range l.rooms {
			if n := bits.Len64(uint64(m.match(synonyms, 1<<i))) - 1 - i; n > longest {
				longest, names = n, append(slices.Clip(names[:1]), synonyms)
			}
		}
	}
	return &pattern{op: opChoice, always: names}
}
