package speech

// roomNames is all that the curtains' room answers to.
type roomNames struct {
	own     []string // Its words, with numbers as digits.
	lexicon *lexicon
	others  pattern
}

func (l *Language) namesOf(room string) *roomNames {
	names := &roomNames{lexicon: &l.lexicon, others: l.anyRoom}
	if room != "" {
		words := l.lexicon.read(room)
		words = words[:min(len(words), maxWords)]
		names.others = l.synonyms(words)
		for len(words) > 0 {
			text, n := l.lexicon.spell(words)
			names.own, words = append(names.own, text), words[n:]
		}
	}
	return names
}

// startOf returns how many of the first words are the room's own name, or 0 if they are not.
func (r *roomNames) startOf(words []word) (length int) {
	for _, want := range r.own {
		if length == len(words) {
			return 0
		}
		text, n := r.lexicon.spell(words[length:])
		if text != want {
			return 0
		}
		length += n
	}
	return length
}

// synonyms returns the other names of a room: "Ada's lounge" is also the "living room".
// They are those of the longest name in the language file that the room's name contains.
// A resident's own room, as "Room 12", has those of the first room in the file.
func (l *Language) synonyms(room []word) pattern {
	m, longest, found := matcher{parts: l.parts, room: &roomNames{}}, 0, nothing
	m.turnTo(room)
	for i := range room {
		for _, names := range l.rooms {
			n := m.match(names, 1<<i).highest() - i
			if n > longest {
				longest, found = n, names
			}
		}
	}
	if longest == 0 && len(l.rooms) > 0 && m.matchesWhole(l.ownRoom) {
		return l.rooms[0]
	}
	return found
}
