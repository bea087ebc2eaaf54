package speech

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

const (
	maxBytes  = 4096 // A longer transcript is not read.
	maxWords  = 63   // The places around this many words fill one value of type places.
	maxRepeat = 5    // The longest run of words that counts once when it is said twice.
)

// fold lowers the case and drops accents and invisible characters, such as a byte-order mark.
func fold(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf }) {
		return strings.ToLower(text)
	}
	return strings.Map(func(r rune) rune {
		switch {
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

// kind is a set of the wildcards that a word can stand for.
type kind uint8

const (
	freeWord kind = 1 << iota
	nameWord
	numberWord
	roomWord // It may start a name of the curtains' room.
)

// vocabulary numbers every word of a language file, from 1.
type vocabulary map[string]uint

func (v vocabulary) learn(text string) uint {
	if v[text] == 0 {
		v[text] = uint(len(v)) + 1
	}
	return v[text]
}

// lexicon is what a language file says of single words.
type lexicon struct {
	known       vocabulary
	hesitations map[string]bool
	guarded     map[string]bool
	endings     []string // Endings that no name has.
}

func (x *lexicon) kindOf(text string) kind {
	switch {
	case strings.ContainsFunc(text, unicode.IsDigit):
		return numberWord
	case x.guarded[text] || strings.ContainsRune(text, utf8.RuneError):
		return 0
	case x.known[text] != 0 || slices.ContainsFunc(x.endings, func(end string) bool { return strings.HasSuffix(text, end) }):
		return freeWord
	default:
		return freeWord | nameWord
	}
}

type word struct {
	text       string
	id         uint // 0 if the language file does not have it.
	kind       kind
	afterPause bool
}

func sameText(a, b word) bool { return a.text == b.text }

// read returns the words of a transcript without its hesitations, stammers and repeats; false if there are too many.
func (x *lexicon) read(transcript string) ([]word, bool) {
	if len(transcript) > maxBytes {
		return nil, false
	}
	words := make([]word, 0, 8)
	rest, paused := fold(transcript), false
	for {
		start := strings.IndexFunc(rest, inWord)
		if start < 0 {
			return words[:min(len(words), maxWords)], len(words) <= maxWords
		}
		paused = paused || strings.ContainsAny(rest[:start], ",.;:!?—–\n")
		rest = rest[start:]
		end := strings.IndexFunc(rest, betweenWords)
		if end < 0 {
			end = len(rest)
		}
		if text := rest[:end]; !x.hesitations[text] {
			words = add(words, word{text, x.known[text], x.kindOf(text), paused})
			paused = false
		}
		rest = rest[end:]
	}
}

// add appends w, in place of a stammered start of it ("cur curtains"), and drops a repeat that it completes.
func add(words []word, w word) []word {
	if n := len(words) - 1; n >= 0 && words[n].id == 0 && strings.HasPrefix(w.text, words[n].text) {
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
