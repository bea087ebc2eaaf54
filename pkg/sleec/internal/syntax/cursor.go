package syntax

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fuzzysleec/internal/text/fault"
)

// MaxNesting bounds the depth of brackets, NOT, minus signs, braces and OTHERWISE, together.
const MaxNesting = 100

// cursor walks the tokens for a parser. After a syntax error it is stuck: it matches nothing and
// reports nothing until resume finds a place to go on from, so that one mistake gives one error.
type cursor struct {
	lexer
	token, ahead token
	last         token // The one before token.
	stuck        bool
	depth        int
}

func newCursor(source string, faults *Reporter) cursor {
	c := cursor{lexer: lexer{rest: source, at: fault.Position{File: faults.Filename, Line: 1, Column: 1},
		faults: faults}}
	c.advance()
	c.advance()
	return c
}

func (c *cursor) advance() token {
	c.last, c.token, c.ahead = c.token, c.ahead, c.next()
	return c.last
}

// is reports whether the token is one of the reserved words or signs.
func (t token) is(symbols ...string) bool {
	return t.kind == tokenSymbol && slices.ContainsFunc(symbols, t.spells)
}

// spells reports whether the token is the word, in any case.
func (t token) spells(word string) bool {
	return (t.kind == tokenSymbol || t.kind == tokenName) && strings.EqualFold(t.Text, word)
}

func (t token) isName() bool { return t.kind == tokenName || t.kind == tokenQuoted }

// sees reports whether the word comes next. In a dialect, a word before "when" is the name of a rule.
func (c *cursor) sees(word string) bool {
	namesRule := c.faults.Dialect && c.token.isName() && c.ahead.is("WHEN")
	return !c.stuck && !namesRule && c.token.spells(word)
}

// accept takes a keyword or a sign where no name can stand. A keyword in the wrong case is reported, and taken too.
func (c *cursor) accept(symbol string) bool {
	if !c.sees(symbol) {
		return false
	}
	t, want := c.advance(), c.faults.Keyword(symbol)
	if t.Text != want {
		letters := "capitals"
		if c.faults.Dialect {
			letters = "lower case"
		}
		c.faults.Add(t.At, fmt.Sprintf("%q must be in %s", t.Text, letters), "write "+want)
	}
	return true
}

// acceptExact takes a keyword where a name could stand too.
func (c *cursor) acceptExact(keyword string) bool { return c.token.is(keyword) && c.accept(keyword) }

// acceptWord takes a word that is not reserved, such as a type, in any case.
func (c *cursor) acceptWord(word string) bool {
	if !c.sees(word) {
		return false
	}
	c.advance()
	return true
}

func (c *cursor) expect(symbol, fix string) {
	if !c.accept(symbol) {
		c.expected(fmt.Sprintf("%q", c.faults.Keyword(symbol)), fix)
	}
}

// expectName takes a name. After an error, the text of the result is empty.
func (c *cursor) expectName(what, fix string) Name {
	if !c.stuck && c.token.isName() {
		return c.advance().Name
	}
	if c.faults.Reserves(c.token.Text) && c.token.At.Line == c.last.At.Line {
		fix += fmt.Sprintf(" (as a name, %s needs double quotes)", c.token.Text)
	}
	c.expected(what, fix)
	return Name{}
}

// expected reports that the token is not what the grammar needs.
func (c *cursor) expected(what, fix string) {
	at, found := c.token.At, fmt.Sprintf("%q", c.token.Text)
	if c.token.kind == tokenEnd {
		at, found = c.last.At, fmt.Sprintf("the end of the file after %q", c.last.Text)
	}
	c.fail(at, fmt.Sprintf("expected %s, but found %s", what, found), cmp.Or(c.borrowedFix(), fix))
}

// lacks is expected for what ends a part of a rule. If the next line has begun, the mistake is on the last.
func (c *cursor) lacks(what, fix string) {
	if c.token.At.Line > c.last.At.Line {
		c.fail(c.last.At, fmt.Sprintf("expected %s after %q", what, c.last.Text), fix)
	}
	c.expected(what, fix)
}

// expectCloser takes a closing bracket or brace.
func (c *cursor) expectCloser(sign, fix string) {
	if !c.accept(sign) {
		c.lacks(fmt.Sprintf("%q", sign), fix)
	}
}

func (c *cursor) fail(at fault.Position, message, fix string) {
	if !c.stuck {
		c.faults.Add(at, message, fix)
	}
	c.stuck = true
}

// resume skips to the next token that is safe, or to the end, if the cursor is stuck.
func (c *cursor) resume(safe func() bool) {
	for c.stuck && c.token.kind != tokenEnd && !safe() {
		c.advance()
	}
}

// enter goes one level deeper, and gets stuck past the limit. Each call needs one of leave.
func (c *cursor) enter() {
	c.depth++
	if c.depth > MaxNesting {
		c.fail(c.last.At, fmt.Sprintf("this is nested deeper than the limit of %d levels", MaxNesting),
			"split it into simpler rules")
	}
}

func (c *cursor) leave() { c.depth-- }
