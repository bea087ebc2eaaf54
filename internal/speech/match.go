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

// slots is how many results a matcher remembers.
const slots = 64

// matcher follows every reading of one transcript at once, so it never backtracks.
type matcher struct {
	heard  []word
	pauses places
	room   []word   // The words of the room's own name.
	rooms  *pattern // Its other names.
	steps  int
	recent [slots]struct {
		phrase   *pattern
		from, to places
	}
}

func (m *matcher) end() places { return 1 << len(m.heard) }

func (m *matcher) matchesWhole(p *pattern) bool { return m.match(p, 1)&m.end() != 0 }

// match returns every place where p can end, if it starts at one of from.
func (m *matcher) match(p *pattern, from places) places {
	var starts, to places
	for rest := from &^ m.end(); rest != 0; rest &= rest - 1 {
		if i := rest.lowest(); p.canStartWith(&m.heard[i]) {
			starts |= 1 << i
		}
	}
	if p.empty {
		if to = from; p.needsPause {
			to &= m.pauses
		}
	}
	switch m.steps++; {
	case starts == 0 || m.steps > maxSteps:
		return to
	case p.op == opWord:
		return starts << 1
	case p.slot == 0:
		return to | m.matchParts(p, starts)
	}
	last := &m.recent[p.slot%slots]
	if last.phrase != p || last.from != starts {
		ends := m.matchParts(p, starts)
		last.phrase, last.from, last.to = p, starts, ends
	}
	return to | last.to
}

func (m *matcher) matchParts(p *pattern, from places) (to places) {
	switch p.op {
	case opRoom:
		return m.match(m.rooms, from) | m.matchOwnRoom(from)
	case opChoice:
		for _, part := range p.parts {
			to |= m.match(part, from)
		}
		return to
	case opRepeat:
		for fresh := from; fresh != 0; from |= fresh {
			fresh = m.match(p.parts[0], fresh) &^ from
		}
	default:
		for i := 0; i < len(p.parts) && from != 0; i++ {
			from = m.match(p.parts[i], from)
		}
	}
	return from
}

func (m *matcher) matchOwnRoom(from places) (to places) {
	for n := len(m.room); from != 0 && n > 0; from &= from - 1 {
		if i := from.lowest(); i+n <= len(m.heard) && slices.EqualFunc(m.heard[i:i+n], m.room, sameText) {
			to |= 1 << (i + n)
		}
	}
	return to
}

// newMatcher prepares to match a transcript that was heard in a room, which is "" if it has no name.
func (l *Language) newMatcher(heard []word, room string) *matcher {
	m := &matcher{heard: heard}
	m.prepare(l, room)
	return m
}

func (m *matcher) prepare(l *Language, room string) {
	m.rooms = l.anyRoom
	if room != "" {
		m.room, _ = l.lexicon.read(room) // No room has a name too long to read.
		m.rooms = l.synonyms(m.room)
	}
	m.pauses = 1 | m.end()
	for i := range m.heard {
		w := &m.heard[i]
		if w.afterPause {
			m.pauses |= 1 << i
		}
		if m.rooms.canStartWith(w) || len(m.room) > 0 && sameText(*w, m.room[0]) {
			w.kind |= roomWord
		}
	}
}

// synonyms returns the other names of a room: "Ada's lounge" is also the "living room".
// They are those of the longest name in the language file that the room's name contains.
func (l *Language) synonyms(room []word) *pattern {
	m, longest, found := matcher{heard: room}, 0, nothing
	for i := range room {
		for _, names := range l.rooms {
			if n := bits.Len64(uint64(m.match(names, 1<<i))) - 1 - i; n > longest {
				longest, found = n, names
			}
		}
	}
	return found
}
