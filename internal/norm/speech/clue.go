package speech

import (
	"slices"
	"strings"

	"fuzzysleec/internal/text"
)

// clue is something to look for anywhere in some words. The words of its exceptions do not count.
type clue struct{ signs, exceptions pattern }

// directedClue holds a clue as it reads for each intent, and under None as it reads for either.
type directedClue [3]clue

// clues is the "conversation" section of a language file. docs/requests.md explains each key.
type clues struct {
	help, errand, agreement, secondThought, byPronoun directedClue
	undoesNext, undoesLast, doubt, harmless           directedClue
	clauseEnd, clauseStart                            directedClue
	mention, probable, garbled, ruledOut, misheard    directedClue
	unheard, stray                                    directedClue

	keyWords []keyWord
}

// keyWord is a word of the clue "misheard", which a recogniser may write as another that sounds like it.
type keyWord struct{ text, sound string }

// defaultClues are those of a file that gives none. Its guarded words stand in for all that can undo a request.
func defaultClues(b *builder) clues {
	always := func(p pattern) directedClue { return directedClue{{signs: p}, {signs: p}, {signs: p}} }
	guarded := pattern{op: opWord, firstKinds: guardedWord | numberWord}
	return clues{
		undoesNext: always(b.choice(b.sequence(symbols["^"], guarded), b.sequence(guarded, symbols["$"]))),
		undoesLast: always(guarded),
		unheard:    always(guarded),
		doubt:      always(symbols["_"]),
	}
}

func (c *clues) read(section text.Node, grammars map[Intent]*grammar) {
	readers := text.Readers{"phrases": func(text.Node) {}} // The grammars have read them.
	for key, into := range map[string]*directedClue{
		"help": &c.help, "errand": &c.errand, "agreement": &c.agreement, "second_thought": &c.secondThought,
		"by_pronoun": &c.byPronoun, "undoes_next": &c.undoesNext, "undoes_last": &c.undoesLast, "doubt": &c.doubt,
		"harmless": &c.harmless, "clause_end": &c.clauseEnd, "clause_start": &c.clauseStart, "mention": &c.mention,
		"probable": &c.probable, "garbled": &c.garbled, "ruled_out": &c.ruledOut, "misheard": &c.misheard,
		"unheard": &c.unheard, "stray": &c.stray,
	} {
		readers[key] = func(n text.Node) { *into = readClue(n, grammars) }
	}
	section.Fields(readers)
	if n, ok := section.Child("misheard"); ok {
		for _, line := range lines(n) {
			if line.Value[0] == '!' {
				continue
			}
			for _, key := range split(line.Value) {
				c.keyWords = append(c.keyWords, keyWord{key, soundOf(key)})
			}
		}
	}
}

// readClue parses the lines of a clue. One that starts with "!" is an exception.
func readClue(n text.Node, grammars map[Intent]*grammar) (c directedClue) {
	var signs, exceptions [3][]pattern
	for _, line := range lines(n) {
		into := &signs
		if rest, isException := strings.CutPrefix(line.Value, "!"); isException {
			into, line.Value = &exceptions, rest
		}
		usesBefore := grammars[Open].directedUses
		opening := grammars[Open].scope().parse(n, line)
		closing := opening
		if grammars[Open].directedUses > usesBefore {
			closing = grammars[Close].scope().parse(n, line)
			into[None] = append(into[None], closing)
		}
		into[None] = append(into[None], opening)
		into[Open], into[Close] = append(into[Open], opening), append(into[Close], closing)
	}
	for intent := range c {
		c[intent] = clue{grammars[Open].choice(signs[intent]...), grammars[Open].choice(exceptions[intent]...)}
	}
	return c
}

// finds reports whether the words hold a clue. More than maxWords are searched in overlapping runs.
func (m *matcher) finds(c clue, words []word) bool {
	switch {
	case c.signs == nothing || len(words) == 0:
		return false
	case len(words) > maxWords:
		return m.finds(c, words[:maxWords]) || m.finds(c, words[maxWords/2:])
	}
	m.turnTo(words)
	if m.match(c.signs, m.everywhere()) == 0 {
		return false
	}
	if c.exceptions == nothing {
		return true
	}
	m.turnTo(m.without(c.exceptions, words))
	return m.match(c.signs, m.everywhere()) != 0
}

// without returns the words with a blank, which only "_" matches, for each one that is part of a match of p.
func (m *matcher) without(p pattern, words []word) []word {
	if p == nothing {
		return words
	}
	m.turnTo(words)
	rest := slices.Clone(words)
	for start := range words {
		for i := m.match(p, 1<<start).highest() - 1; i >= start; i-- {
			rest[i].text, rest[i].entry = "", entry{}
		}
	}
	return rest
}
