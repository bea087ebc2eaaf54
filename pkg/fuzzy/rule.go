package fuzzy

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Rule is one sentence of a rule base. Make one with [ParseRule]. Rules are immutable.
type Rule struct {
	anyOf  [][]proposition // alternatives joined by "or", each a list joined by "and"
	then   proposition
	weight float64
}

// proposition is "variable is term" or "variable is not term".
type proposition struct {
	variable, term string
	negated        bool
}

func (p proposition) String() string {
	if p.negated {
		return p.variable + " is not " + p.term
	}
	return p.variable + " is " + p.term
}

// ParseRule reads a sentence such as
//
//	if age is old and pulse is not normal or fever is high then distress is high with 0.5
//
// "and" is the model's [Conjunction] and binds tighter than "or", which is the maximum. "is not" is 1 minus the
// degree. "with", or "with weight", scales the rule by a number from 0 to 1. A rule need not mention every input.
func ParseRule(text string) (Rule, error) {
	p := ruleParser{words: strings.Fields(text)}
	rule := p.rule()
	if p.err != nil {
		return Rule{}, fmt.Errorf("rule %q: %w", text, p.err)
	}
	return rule, nil
}

// String returns the rule as a sentence that [ParseRule] reads back. It is empty for the zero Rule.
func (r Rule) String() string {
	if len(r.anyOf) == 0 {
		return ""
	}
	alternatives := make([]string, len(r.anyOf))
	for i, all := range r.anyOf {
		parts := make([]string, len(all))
		for j, p := range all {
			parts[j] = p.String()
		}
		alternatives[i] = strings.Join(parts, " and ")
	}
	text := "if " + strings.Join(alternatives, " or ") + " then " + r.then.String()
	if r.weight != 1 {
		text += " with " + strconv.FormatFloat(r.weight, 'g', -1, 64)
	}
	return text
}

// isName reports whether a rule can use word for a variable or a term.
func isName(word string) bool {
	keywords := []string{"if", "is", "not", "and", "or", "then", "with"}
	return slices.Equal(strings.Fields(word), []string{word}) &&
		!strings.ContainsAny(word, "()") && !slices.Contains(keywords, word)
}

// ruleParser consumes words, and keeps the first error.
type ruleParser struct {
	words []string
	err   error
}

func (p *ruleParser) rule() Rule {
	rule := Rule{weight: 1}
	p.expect("if", `"if"`)
	for more := true; more; more = p.accept("or") {
		all := []proposition{p.proposition(true)}
		for p.accept("and") {
			all = append(all, p.proposition(true))
		}
		rule.anyOf = append(rule.anyOf, all)
	}
	p.expect("then", `"and", "or" or "then"`)
	rule.then = p.proposition(false)
	if p.accept("with") {
		p.accept("weight")
		rule.weight = p.weight()
	}
	if len(p.words) > 0 {
		p.fail("the end of the rule")
	}
	return rule
}

func (p *ruleParser) proposition(mayNegate bool) proposition {
	variable := p.name("the name of a variable")
	p.expect("is", `"is"`)
	negated := mayNegate && p.accept("not")
	return proposition{variable: variable, term: p.name("the name of a term"), negated: negated}
}

func (p *ruleParser) name(what string) string {
	word := p.peek()
	if !isName(word) {
		p.fail(what)
	}
	p.accept(word)
	return word
}

func (p *ruleParser) weight() float64 {
	weight, err := strconv.ParseFloat(p.peek(), 64)
	if err != nil || !isDegree(weight) {
		p.fail("a weight from 0 to 1")
	}
	p.accept(p.peek())
	return weight
}

func (p *ruleParser) peek() string {
	if len(p.words) == 0 {
		return ""
	}
	return p.words[0]
}

func (p *ruleParser) accept(word string) bool {
	if len(p.words) == 0 || p.words[0] != word {
		return false
	}
	p.words = p.words[1:]
	return true
}

func (p *ruleParser) expect(word, what string) {
	if !p.accept(word) {
		p.fail(what)
	}
}

func (p *ruleParser) fail(expected string) {
	switch {
	case p.err != nil:
	case len(p.words) == 0:
		p.err = fmt.Errorf("expected %s, but the rule ends", expected)
	case strings.ContainsAny(p.peek(), "()"):
		p.err = fmt.Errorf(`found %q, but a rule has no brackets; "and" binds tighter than "or"`, p.peek())
	default:
		p.err = fmt.Errorf("expected %s, found %q", expected, p.peek())
	}
}
