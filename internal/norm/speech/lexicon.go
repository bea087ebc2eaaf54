package speech

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// kind is a set of the wildcards that a word can stand for.
type kind uint8

const (
	freeWord kind = 1 << iota
	nameWord
	numberWord
	guardedWord
	anyWord
	roomWord // It may start a name of the curtains' room.
)

// lexicon is what a language file says of single words.
type lexicon struct {
	hesitations map[string]bool
	guarded     map[string]bool
	numbers     map[string]string // The digits of each number's name, which is written as one word.
	endings     []string          // Endings that no name has.

	entries map[string]entry
	// slips holds each longer guarded word, whole and with any one letter left out.
	slips map[string]bool
}

type entry struct {
	sets       wordSets
	known      bool // The language file has it.
	kind       kind
	hesitation bool
}

// A guarded word under shortestSlip letters is one slip away from too many names. No name is over longestName.
const (
	shortestSlip = 5
	longestName  = 24
)

// index fills the tables, once every word of the file is known.
func (x *lexicon) index(b *builder) {
	x.entries, x.slips = make(map[string]entry, len(b.ids)), map[string]bool{}
	sets := b.setsByWord()
	for text, id := range b.ids {
		e := entry{sets: sets[id], known: true, kind: freeWord, hesitation: x.hesitations[text]}
		if strings.ContainsFunc(text, unicode.IsDigit) || x.numbers[text] != "" {
			e.kind = numberWord
		} else if x.guarded[text] {
			e.kind = guardedWord
		}
		x.entries[text] = e
		if x.guarded[text] && len(text) >= shortestSlip {
			x.slips[text] = true
			for i := range len(text) {
				x.slips[text[:i]+text[i+1:]] = true
			}
		}
	}
}

func (x *lexicon) lookUp(text string) entry {
	e := x.entries[text]
	switch {
	case e.known:
		return e
	case strings.ContainsFunc(text, unicode.IsDigit):
		return entry{kind: numberWord}
	case strings.ContainsRune(text, utf8.RuneError):
		return entry{}
	case x.mayBeName(text):
		return entry{kind: freeWord | nameWord}
	default:
		return entry{kind: freeWord}
	}
}

// mayBeName is false for a slip of a guarded word: nobody is called "Tomorow" or "Donut".
func (x *lexicon) mayBeName(text string) bool {
	endsIn := func(ending string) bool { return strings.HasSuffix(text, ending) }
	if len(text) > longestName || x.slips[text] || slices.ContainsFunc(x.endings, endsIn) {
		return false
	}
	for i := range len(text) {
		if x.slips[text[:i]+text[i+1:]] {
			return false
		}
	}
	return true
}

// spell returns the text of the first word and 1, or the digits of a number and how many words name it:
// "twenty one" is "21".
func (x *lexicon) spell(words []word) (text string, n int) {
	text, n = words[0].text, 1
	name := ""
	for i := 0; i < len(words) && words[i].kind&numberWord != 0; i++ {
		name += words[i].text
		if x.numbers[name] != "" {
			text, n = x.numbers[name], i+1
		}
	}
	return text, n
}
