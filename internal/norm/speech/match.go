package speech

import "math/bits"

// maxSteps bounds the work on one transcript, whatever the grammar.
const maxSteps = 500_000

// places is a set of places in a transcript: bit i is the place before word i.
type places uint64

func (s places) lowest() int { return bits.TrailingZeros64(uint64(s)) }

func (s places) highest() int { return bits.Len64(uint64(s)) - 1 }

// slots is how many results a matcher remembers.
const slots = 256

// matcher follows every reading of one transcript at once, so it never backtracks.
type matcher struct {
	parts  []pattern // Of the language.
	heard  []word
	said   wordSets // Those that hold any word that was heard.
	pauses places   // Those between two words.
	room   *roomNames
	uncut  bool // The words may yet be cut anywhere, so every place may be of any kind.
	steps  int
	recent [slots]struct {
		phrase   uint32 // The end of its parts.
		from, to places
	}
}

func (m *matcher) end() places { return 1 << len(m.heard) }

func (m *matcher) everywhere() places { return m.end() | (m.end() - 1) }

func (m *matcher) matchesWhole(p pattern) bool { return m.match(p, 1)&m.end() != 0 }

// at returns the places of the given kinds.
func (m *matcher) at(kinds junction) (found places) {
	if kinds&midClause != 0 || m.uncut { // No pattern asks for the absence of a pause.
		return m.everywhere()
	}
	if kinds&atPause != 0 {
		found |= m.pauses
	}
	if kinds&atStart != 0 {
		found |= 1
	}
	ending := atPlainEnd
	if len(m.heard) > 0 && m.heard[len(m.heard)-1].endsQuestion {
		ending = atQuestionEnd
	}
	if kinds&ending != 0 {
		found |= m.end()
	}
	return found
}

// match returns every place where p can end, if it starts at one of from.
func (m *matcher) match(p pattern, from places) places {
	m.steps++
	if p.needs != 0 && !m.said.has(p.needs) {
		return 0
	}
	var starts, to places
	for rest := from & (m.end() - 1); rest != 0; rest &= rest - 1 {
		if p.canStartWith(&m.heard[rest.lowest()]) {
			starts |= 1 << rest.lowest()
		}
	}
	if p.emptyAt != 0 {
		to = from & m.at(p.emptyAt)
	}
	switch {
	case starts == 0 || m.steps > maxSteps:
		return to
	case p.op == opWord:
		return starts << 1
	case !p.isPhrase:
		return to | m.matchParts(p, starts)
	}
	last := &m.recent[p.to%slots]
	if last.phrase != p.to || last.from != starts {
		ends := m.matchParts(p, starts)
		last.phrase, last.from, last.to = p.to, starts, ends
	}
	return to | last.to
}

func (m *matcher) matchParts(p pattern, from places) (to places) {
	parts := m.parts[p.from:p.to]
	switch p.op {
	case opRoom:
		return m.match(m.room.others, from) | m.matchOwnRoom(from)
	case opChoice:
		for _, part := range parts {
			to |= m.match(part, from)
		}
		return to
	case opRepeat:
		for fresh := from; fresh != 0; from |= fresh {
			fresh = m.match(parts[0], fresh) &^ from
		}
	default:
		for i := 0; i < len(parts) && from != 0; i++ {
			from = m.match(parts[i], from)
		}
	}
	return from
}

func (m *matcher) matchOwnRoom(from places) (to places) {
	for ; from != 0; from &= from - 1 {
		i := from.lowest()
		if n := m.room.startOf(m.heard[i:]); n > 0 {
			to |= 1 << (i + n)
		}
	}
	return to
}

// turnTo starts on other words, at most maxWords. It marks their pauses, and those that may start a name of the room.
func (m *matcher) turnTo(heard []word) {
	m.heard, m.said, m.pauses = heard, m.said[:0], 0
	clear(m.recent[:])
	for i := range m.heard {
		w := &m.heard[i]
		m.said = m.said.with(w.sets)
		if w.afterPause && i > 0 {
			m.pauses |= 1 << i
		}
		if m.room.others.canStartWith(w) || m.room.startOf(m.heard[i:]) > 0 {
			w.kind |= roomWord
		}
	}
}
