package speech

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

const maxNesting = 50

var patternToken = regexp.MustCompile(`<[^<>\s]*>|\$\?|[\pL\pN\pM'’-]+|[^\s\pZ]`)

// scope gives meaning to the words and phrases of a pattern.
type scope struct {
	phrase   func(name string) (pattern, error)
	*builder // Gains every word that is read.
}

// parser reads one line of a language file as a pattern. It keeps the first fault.
type parser struct {
	scope
	tokens  []string
	nesting int
	err     error
}

func (p *parser) fail(err error) pattern {
	if p.err == nil {
		p.err = err
	}
	p.tokens = nil
	return nothing
}

func (p *parser) peek() string {
	if len(p.tokens) == 0 {
		return ""
	}
	return p.tokens[0]
}

func (p *parser) next() string {
	token := p.peek()
	p.tokens = p.tokens[min(1, len(p.tokens)):]
	return token
}

// alternatives reads up to and including closer, which is "" for the end of the line.
func (p *parser) alternatives(closer string) pattern {
	p.nesting++
	if p.nesting > maxNesting {
		return p.fail(errors.New("brackets are nested too deeply; move a part into a phrase of its own"))
	}
	parts := []pattern{p.series()}
	for p.peek() == "|" {
		p.next()
		parts = append(parts, p.series())
	}
	p.nesting--
	token := p.next()
	switch token {
	case closer:
		return p.choice(parts...)
	case "":
		return p.fail(fmt.Errorf("a bracket is not closed; add %q on this line", closer))
	default:
		return p.fail(fmt.Errorf("%q closes no bracket of its kind; remove it or open one", token))
	}
}

func (p *parser) series() pattern {
	var parts []pattern
	for !slices.Contains([]string{"|", ")", "]", ""}, p.peek()) {
		part := p.atom(p.next())
		switch p.peek() {
		case "*":
			p.next()
			part = p.repeat(part)
		case "+":
			p.next()
			part = p.sequence(part, p.repeat(part))
		}
		parts = append(parts, part)
	}
	if len(parts) == 0 {
		return p.fail(errors.New(`an alternative is empty; remove the extra "|", or write an optional part as [words]`))
	}
	return p.sequence(parts...)
}

func (p *parser) atom(token string) pattern {
	switch {
	case token == "(":
		return p.alternatives(")")
	case token == "[":
		return p.optional(p.alternatives("]"))
	case symbols[token] != nothing:
		return symbols[token]
	case len(token) > 1 && token[0] == '<':
		phrase, err := p.phrase(strings.Trim(token, "<>"))
		if err != nil {
			return p.fail(err)
		}
		return phrase
	default:
		return p.word(token)
	}
}

// word matches a word with its apostrophes and hyphens or without: "don't" is also "dont".
func (p *parser) word(token string) pattern {
	pieces := split(token)
	if len(pieces) == 0 {
		return p.fail(fmt.Errorf("%q has no meaning in a pattern; use words, <phrase>, (a | b), [optional], * or +",
			token))
	}
	parts := make([]pattern, len(pieces))
	for i, piece := range pieces {
		parts[i] = p.literal(piece)
	}
	if len(pieces) == 1 {
		return parts[0]
	}
	return p.choice(p.sequence(parts...), p.literal(strings.Join(pieces, "")))
}
