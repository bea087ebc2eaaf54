package speech

import "maps"

type operator uint8

const (
	opWord     operator = iota // The word in text.
	opWildcard                 // One word of a kind.
	opPause                    // Punctuation between two words, or an end of the transcript.
	opRoom                     // A name of the curtains' room.
	opSequence
	opChoice
	opRepeat // Its one part, any number of times.
)

// pattern is a regular expression over words. A phrase that is used twice is shared, not copied.
type pattern struct {
	op    operator
	text  string
	kind  kind
	parts []*pattern

	first    map[string]bool // The words that a match can start with, unless anyFirst.
	anyFirst bool
	empty    bool // It can match no words at all.

	// A choice tries only the parts that can start with the next word.
	byFirst map[string][]*pattern
	always  []*pattern
}

var builtIn = map[string]*pattern{
	"word":   {op: opWildcard, kind: freeWord, anyFirst: true},
	"name":   {op: opWildcard, kind: nameWord, anyFirst: true},
	"number": {op: opWildcard, kind: numberWord, anyFirst: true},
	"room":   {op: opRoom, anyFirst: true},
}

func literal(text string) *pattern {
	return &pattern{op: opWord, text: text, first: map[string]bool{text: true}}
}

func sequence(parts ...*pattern) *pattern {
	if len(parts) == 1 {
		return parts[0]
	}
	p := &pattern{op: opSequence, parts: parts, first: map[string]bool{}, empty: true}
	for _, part := range parts {
		p.startsLike(part)
		if !part.empty {
			p.empty = false
			break
		}
	}
	return p
}

func choice(parts ...*pattern) *pattern {
	if len(parts) == 1 {
		return parts[0]
	}
	p := &pattern{op: opChoice, first: map[string]bool{}, byFirst: map[string][]*pattern{}}
	for _, part := range parts {
		p.startsLike(part)
		p.empty = p.empty || part.empty
		if part.empty || part.anyFirst {
			p.always = append(p.always, part)
			continue
		}
		for text := range part.first {
			p.byFirst[text] = append(p.byFirst[text], part)
		}
	}
	return p
}

func optional(part *pattern) *pattern { return choice(part, sequence()) }

func repeat(part *pattern) *pattern {
	return &pattern{op: opRepeat, parts: []*pattern{part}, first: part.first, anyFirst: part.anyFirst, empty: true}
}

func (p *pattern) startsLike(part *pattern) {
	maps.Copy(p.first, part.first)
	p.anyFirst = p.anyFirst || part.anyFirst
}
