package speech

import "math/bits"

// roomNames is all that the curtains' room answers to.
type roomNames struct {
	given  string // As the profile has it, or "" if the room has no name.
	own    []word
	others *pattern
}

// namesOf keeps its last answer, since a robot asks about one room only.
func (l *Language) namesOf(room string) *roomNames {
	if last := l.lastRoom.Load(); last != nil && last.given == room {
		return last
	}
	names := &roomNames{given: room, others: l.anyRoom}
	if room != "" {
		names.own, _ = l.lexicon.read(nil, room) // No room has a name too long to read.
		names.others = l.synonyms(names.own)
	}
	l.lastRoom.Store(names)
	return names
}

// synonyms returns the other names of a room: "Ada's lounge" is also the "living room".
// They are those of the longest name in the language file that the room's name contains.
// A resident's own room, as "Room 12", has those of the first room in the file.
func (l *Language) synonyms(room []word) *pattern {
	m, longest, found := matcher{heard: room}, 0, nothing
	for i := range room {
		for _, names := range l.rooms {
			if n := bits.Len64(uint64(m.match(names, 1<<i))) - 1 - i; n > longest {
				longest, found = n, names
			}
		}
	}
	if longest == 0 && len(l.rooms) > 0 && m.matchesWhole(l.ownRoom) {
		return l.rooms[0]
	}
	return found
}
