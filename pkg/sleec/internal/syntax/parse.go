package syntax

import (
	"slices"
	"strings"

	"fuzzysleec/internal/text/fault"
	"fuzzysleec/internal/text/suggest"
)

// parser reads a rule file. This file has the chain's spelling; the grammars are in docs/rules.md.
type parser struct {
	cursor
	file      File
	inConcern bool // It is in a concern or a purpose.
}

func statementKeywords() []string { return []string{"EVENT", "MEASURE", "CONSTANT", "RULE"} }

// Parse returns as much of the tree as it can read, so that the checker can report on that too.
func Parse(source string, faults *Reporter) File {
	faults.Dialect = inDialect(source)
	p := parser{cursor: newCursor(source, faults)}
	example := "RULE Greet WHEN Arrival THEN SayHello"
	if faults.Dialect {
		example = "rule_start Greet when Arrival then SayHello rule_end"
		p.blocks()
	}
	for p.token.kind != tokenEnd {
		p.statement()
		p.resume(p.atStatement)
		p.stuck = false
	}
	if len(p.file.Rules) == 0 && len(faults.List) == 0 {
		p.fail(fault.Position{Line: 1, Column: 1}, "the file has no rules", "add one, such as: "+example)
	}
	return p.file
}

// atStatement reports whether a declaration or a rule starts here, even one in lower case.
func (p *parser) atStatement() bool {
	startsLine := p.token.At.Line > p.last.At.Line
	return slices.ContainsFunc(statementKeywords(), p.token.spells) &&
		(startsLine || p.token.kind == tokenSymbol && p.ahead.isName())
}

func (p *parser) statement() {
	switch {
	case p.accept("EVENT"):
		p.file.Events = append(p.file.Events, p.names("the name of an event", "write it as: EVENT OpenRequest")...)
	case p.accept("MEASURE"):
		p.measure()
	case p.accept("CONSTANT"):
		p.constant()
	case p.accept("RULE"):
		p.rule()
	default:
		p.expected("a declaration or a rule", suggest.Fix(p.token.Text, statementKeywords()))
	}
}

func (p *parser) names(what, fix string) []Name {
	var list []Name
	for more := true; more; more = p.accept(",") {
		n := p.expectName(what, fix)
		if n.Text != "" {
			list = append(list, n)
		}
	}
	return list
}

func (p *parser) measure() {
	fix := "write it as: " + p.faults.Keyword("MEASURE") + " awake: boolean"
	const scaleFix = "list the levels, lowest first, as: scale(low, medium, high)"
	m := &Measure{Name: p.expectName("the name of a measure", fix)}
	if p.stuck {
		return
	}
	p.file.Measures = append(p.file.Measures, m)
	p.expect(":", fix)
	m.Fuzzy = p.acceptWord("fuzzy")
	switch {
	case p.acceptWord("boolean"):
		m.Type = Boolean
	case p.acceptWord("numeric"):
		m.Type = Numeric
	case p.acceptWord("scale"):
		p.expect("(", scaleFix)
		m.Levels = p.names("the name of a level", scaleFix)
		p.expectCloser(")", scaleFix)
		if !p.stuck {
			m.Type = Scale
		}
	default:
		p.expected("a type", suggest.Fix(p.token.Text, []string{"boolean", "numeric", "scale"}))
	}
}

func (p *parser) constant() {
	fix := "write it as: " + p.faults.Keyword("CONSTANT") + " Limit = 37.5"
	c := &Constant{Name: p.expectName("the name of a constant", fix)}
	if p.stuck {
		return
	}
	p.file.Constants = append(p.file.Constants, c)
	if p.faults.Dialect && (p.atDefinition() || p.atBlockMark()) {
		p.faults.Warn(c.At, "this constant has no value, so it is unknown", fix)
		return
	}
	p.expect("=", fix)
	if !p.acceptExact("UNKNOWN") {
		c.Definition = p.sum()
	}
}

func (p *parser) rule() {
	const fix = "start a rule as: RULE Curtains WHEN OpenRequest"
	r := &Rule{Name: p.ruleHead(fix)}
	p.file.Rules = append(p.file.Rules, r)
	p.trigger(r, fix)
	p.accept(",")
	if !p.sees("IF") && !p.sees("THEN") {
		p.expected(`"IF" or "THEN"`,
			p.afterTrigger("after the trigger, write IF and a condition, or THEN and a response"))
	}
	r.Guard = p.markCutShort(r.Guard)
	p.resumeAt("IF", "THEN")
	if p.accept("THEN") {
		r.Chain.Final = p.response()
		p.fallback(&r.Chain)
	} else {
		p.branches(&r.Chain)
	}
	p.endOfRule()
}

func (p *parser) endOfRule() {
	if p.token.kind == tokenEnd || slices.ContainsFunc(statementKeywords(), p.token.spells) {
		return
	}
	fix := "join actions with AND; the parts of a rule come in the order IF, ELSE IF, ELSE, WHEN UNKNOWN"
	near := suggest.Nearest(p.token.Text, append(statementKeywords(), "ELSE", "WHEN"))
	if p.token.spells("unless") {
		fix = "put the exception first, as: IF exception THEN ... ELSE ..."
	} else if near != "" && p.token.isName() {
		fix = "did you mean " + near + "?"
	}
	p.expected("the end of the rule", fix)
}

// resumeAt goes on after a syntax error from the next of the keywords, if this rule has one.
func (p *parser) resumeAt(keywords ...string) {
	if p.depth == 0 {
		p.resume(func() bool { return p.token.is(keywords...) || p.atStatement() })
		p.stuck = p.stuck && !p.token.is(keywords...)
	}
}

// branches reads a chain from its IF.
func (p *parser) branches(c *Chain) {
	for p.accept("IF") {
		condition := p.condition()
		p.expect("THEN", "after the condition, write THEN and a response")
		condition = p.markCutShort(condition)
		p.resumeAt("THEN", "ELSE", "WHEN")
		b := Branch{}
		if p.last.spells("THEN") || p.acceptExact("THEN") {
			b = p.response()
		}
		b.Condition = condition
		c.Branches = append(c.Branches, &b)
		p.resumeAt("ELSE", "WHEN")
		if !p.accept("ELSE") {
			break
		}
		if !p.token.is("IF") && (!p.sees("IF") || !p.operandFollows()) {
			c.Final = p.response()
			break
		}
	}
	p.fallback(c)
}

func (p *parser) fallback(c *Chain) {
	const fix = "write the fallback as WHEN UNKNOWN THEN and a response, or start a new rule with RULE and its name"
	p.resumeAt("WHEN")
	if p.accept("WHEN") {
		p.expect("UNKNOWN", fix)
		c.Stops = p.accept("STOP")
		if c.Stops && !p.sees("THEN") {
			return
		}
		p.expect("THEN", fix)
		c.Fallback = p.response()
	}
}

// response reads NOTHING or some actions, and the comma that the paper puts after them.
func (p *parser) response() Branch {
	b := Branch{Stated: true}
	for more := !p.acceptExact("NOTHING"); more; more = p.accept("AND") {
		b.Actions = append(b.Actions, p.action())
	}
	p.accept(",")
	return b
}

func (p *parser) action() *Action {
	a := &Action{Forbidden: p.acceptNot()}
	a.Event = p.expectName("an action", "name an event, or write NOTHING")
	switch {
	case p.accept("EVENTUALLY"):
		a.Eventual = true
	case p.accept("WITHIN"):
		p.window(a)
	default:
		return a
	}
	if p.accept("OTHERWISE") {
		a.Otherwise = p.otherwise()
	}
	return a
}

func (p *parser) window(a *Action) {
	fix := "write it as: " + p.faults.Keyword("WITHIN") + " [10 seconds, 2 minutes]"
	if !p.accept("[") {
		a.Deadline = p.duration()
		return
	}
	a.Earliest = p.duration()
	p.expect(",", fix)
	a.Deadline = p.duration()
	p.expectCloser("]", fix)
}

func (p *parser) duration() *Duration {
	d := &Duration{Amount: p.sum()}
	d.Unit = strings.TrimSuffix(strings.ToLower(p.token.Text), "s")
	// Not acceptWord, which takes a word before "when" for a rule's name: a relation starts with "when" too.
	if !p.stuck && p.token.kind == tokenName && Units[d.Unit] != 0 {
		p.advance()
		return d
	}
	p.lacks("a unit of time", suggest.Fix(p.token.Text, []string{"seconds", "minutes", "hours", "days"}))
	return d
}

// otherwise reads one action, or braces around a response or a whole chain.
func (p *parser) otherwise() *Chain {
	p.enter()
	defer p.leave()
	c := &Chain{}
	if !p.accept("{") {
		c.Final = Branch{Stated: true, Actions: []*Action{p.action()}}
		return c
	}
	if p.token.is("IF") {
		p.branches(c)
	} else {
		c.Final = p.response()
	}
	p.expectCloser("}", "close the brace that follows OTHERWISE")
	return c
}
