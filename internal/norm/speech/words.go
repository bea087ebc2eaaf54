package speech

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

const (
	maxBytes  = 4096 // No more of a transcript is read.
	maxWords  = 63   // The places around this many words fill one value of type places.
	maxRepeat = 5    // The longest run of words that counts once when it is said twice.
)

// fold lowers the case and drops accents and invisible characters, such as a byte-order mark.
func fold(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r < utf8.RuneSelf:
			return unicode.ToLower(r)
		case strings.ContainsRune("’‘ʼ´", r):
			return '\''
		case unicode.In(r, unicode.Mn, unicode.Cf):
			return -1
		default:
			return unicode.ToLower(r)
		}
	}, norm.NFKD.String(strings.ReplaceAll(text, "´", "'")))
}

func inWord(r rune) bool {
	// An undecodable byte stays in its word, which then matches no word of the grammar.
	return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) || r == utf8.RuneError
}

func betweenWords(r rune) bool { return !inWord(r) }

// split returns the folded words of a text. An apostrophe parts two words.
func split(text string) []string { return strings.FieldsFunc(fold(text), betweenWords) }

type word struct {
	text string
	entry
	afterPause   bool
	endsQuestion bool // A question mark follows it.
}

func sameText(a, b word) bool { return a.text == b.text }

// read returns the words of a transcript without its hesitations, stammers and repeats.
//
// Neither a line break nor the commas around a hesitation are a pause, because both fall in the middle of a
// clause: "she's going to, um, open the curtains".
func (x *lexicon) read(transcript string) []word {
	words := make([]word, 0, min(len(transcript)/4+1, maxWords))
	var comma, stop, hesitated bool
	for rest := fold(transcript); ; {
		next := strings.TrimLeftFunc(rest, betweenWords)
		gap := rest[:len(rest)-len(next)]
		if len(words) > 0 && strings.Contains(gap, "?") {
			words[len(words)-1].endsQuestion = true
		}
		if next == "" {
			return words
		}
		comma = comma || strings.ContainsAny(gap, ",—–")
		stop = stop || strings.ContainsAny(gap, ".;:!?")
		rest = next
		end := strings.IndexFunc(rest, betweenWords)
		if end < 0 {
			end = len(rest)
		}
		e := x.lookUp(rest[:end])
		if e.hesitation {
			hesitated = true
		} else {
			words = add(words, word{text: rest[:end], entry: e, afterPause: stop || comma && !hesitated})
			comma, stop, hesitated = false, false, false
		}
		rest = rest[end:]
	}
}

// add appends w, in place of a stammered start of it ("cur curtains"), and drops a repeat that it completes.
func add(words []word, w word) []word {
	n := len(words) - 1
	if n >= 0 && !words[n].known && strings.HasPrefix(w.text, words[n].text) {
		w.afterPause, words = words[n].afterPause, words[:n]
	}
	words = append(words, w)
	for n, end := 1, len(words); n <= min(maxRepeat, end/2); n++ {
		if slices.EqualFunc(words[end-2*n:end-n], words[end-n:], sameText) {
			return words[:end-n]
		}
	}
	return words
}
