package sleec

import "strconv"

const mixFix = "add brackets to show which is meant: (a AND b) OR c, or a AND (b OR c)"

// condition reads a run of AND or a run of OR. People read a mix of the two both ways, so it needs brackets.
func (p *parser) condition() *expr {
	if p.faults.dialect {
		return p.leftToRight()
	}
	first := p.negation()
	op, word, other := opAnd, "AND", "OR"
	if p.sees("OR") {
		op, word, other = opOr, "OR", "AND"
	}
	e := p.run(op, word, first, p.negation)
	p.refuseMix(other)
	return e
}

// guard reads the condition of a trigger, which continues the run of AND that the event starts.
func (p *parser) guard() *expr {
	e := p.run(opAnd, "AND", p.negation(), p.negation)
	p.refuseMix("OR")
	return e
}

// markCutShort discards a condition that a syntax error ended early, since its types then mean nothing.
func (p *parser) markCutShort(e *expr) *expr {
	if e == nil || !p.stuck {
		return e
	}
	return node(opBad, e.at)
}

func (p *parser) refuseMix(word string) {
	if p.sees(word) {
		p.fail(p.token.at, "AND and OR are mixed without brackets", mixFix)
	}
}

// run reads the operands that one symbol joins to first.
func (p *parser) run(op operator, symbol string, first *expr, operand func() *expr) *expr {
	if !p.sees(symbol) {
		return first
	}
	e := node(op, first.at, first)
	for p.accept(symbol) {
		e.operands = append(e.operands, operand())
	}
	return e
}

func node(op operator, at Position, operands ...*expr) *expr {
	return &expr{name: name{at: at}, op: op, operands: operands}
}

// operandFollows tells a keyword in lower case from a name: no name is followed on its line by an operand.
func (p *parser) operandFollows() bool {
	return p.ahead.at.Line == p.token.at.Line && (p.ahead.isName() || p.ahead.is("(", "{", "NOT"))
}

func (p *parser) acceptNot() bool {
	return (p.token.is("NOT") || p.operandFollows()) && p.accept("NOT")
}

func (p *parser) negation() *expr {
	if !p.acceptNot() {
		return p.comparison()
	}
	return p.prefixed(opNot, p.negation)
}

// prefixed reads the operand of the sign that was just taken.
func (p *parser) prefixed(op operator, operand func() *expr) *expr {
	at := p.last.at
	p.enter()
	defer p.leave()
	return node(op, at, operand())
}

func (p *parser) comparison() *expr {
	left := p.sum()
	holds := relationOf(p.token.text)
	if p.stuck || holds == 0 {
		return left
	}
	sign := p.advance()
	e := node(opCompare, sign.at, left, p.sum())
	e.text, e.relation = sign.text, holds
	if relationOf(p.token.text) != 0 {
		p.fail(p.token.at, "a comparison has only two sides", p.faults.keyword("write two, as in: 1 < x AND x < 3"))
	}
	return e
}

// relationOf returns zero for what is not the sign of a comparison.
func relationOf(sign string) relation {
	switch sign {
	case "<":
		return less
	case "<=":
		return less | equal
	case "=", "==":
		return equal
	case "<>", "!=":
		return less | greater
	case ">=":
		return greater | equal
	case ">":
		return greater
	}
	return 0
}

func (p *parser) sum() *expr {
	first := p.product()
	if !p.sees("+") && !p.sees("-") {
		return first
	}
	e := node(opSum, first.at, first)
	for p.accept("+") || p.accept("-") {
		subtracted := p.last.is("-")
		term := p.product()
		term.subtracted = subtracted
		e.operands = append(e.operands, term)
	}
	return e
}

func (p *parser) product() *expr { return p.run(opProduct, "*", p.operand(), p.operand) }

func (p *parser) operand() *expr {
	at := p.token.at
	switch {
	case p.stuck:
	case p.accept("-"):
		return p.prefixed(opNegate, p.operand)
	case p.accept("("):
		return p.bracketed()
	case p.faults.dialect && p.accept("{"):
		e := p.named("a measure", "write it as: {temperature}")
		p.file.legos = true
		p.expectCloser("}", "close the brace after the measure's name")
		return e
	case p.faults.dialect && p.accept("->"):
		return p.named("a constant", "write it as: ->Limit")
	case p.token.is("TRUE", "FALSE"):
		return &expr{name: name{at: at}, op: opTruth, value: bit(p.advance().is("TRUE"))}
	case p.token.kind == tokenNumber:
		return p.number()
	case p.token.isName():
		return &expr{name: p.advance().name, op: opName}
	case p.token.is("UNKNOWN"):
		p.fail(at, "a condition cannot test for UNKNOWN", "end the rule with WHEN UNKNOWN THEN and a response")
	default:
		p.expected("a measure, a constant or a number", p.faults.keyword("complete it, as in: NOT dressed, or temperature > 37.5"))
	}
	return node(opBad, at)
}

func (p *parser) named(what, fix string) *expr {
	if n := p.expectName(what, fix); !p.stuck {
		return &expr{name: n, op: opName}
	}
	return node(opBad, p.token.at)
}

func (p *parser) bracketed() *expr {
	p.enter()
	defer p.leave()
	e := p.condition()
	p.expectCloser(")", "close the bracket")
	e.bracketed = true
	return e
}

func (p *parser) number() *expr {
	t := p.advance()
	value, _ := strconv.ParseFloat(t.text, 64) // No run of digits within maxWordLength is out of range.
	touches := p.ahead.at.Line == t.at.Line && p.ahead.at.Column == t.at.Column+len(t.text)+1
	if p.token.is(",") && p.ahead.kind == tokenNumber && touches {
		p.fail(p.token.at, "a number cannot contain a comma", "write decimals with a point, as 37.5, and thousands with no mark")
	}
	return &expr{name: t.name, op: opNumber, value: value}
}
