package syntax

import (
	"strconv"

	"fuzzysleec/internal/text/fault"
)

const mixFix = "add brackets to show which is meant: (a AND b) OR c, or a AND (b OR c)"

// condition reads a run of AND or a run of OR. People read a mix of the two both ways, so it needs brackets.
func (p *parser) condition() *Expr {
	if p.faults.Dialect {
		return p.leftToRight()
	}
	first := p.negation()
	op, word, other := OpAnd, "AND", "OR"
	if p.sees("OR") {
		op, word, other = OpOr, "OR", "AND"
	}
	e := p.run(op, word, first, p.negation)
	p.refuseMix(other)
	return e
}

// guard reads the condition of a trigger, which continues the run of AND that the event starts.
func (p *parser) guard() *Expr {
	if p.faults.Dialect {
		return p.leftToRight()
	}
	e := p.run(OpAnd, "AND", p.negation(), p.negation)
	p.refuseMix("OR")
	return e
}

// markCutShort discards a condition that a syntax error ended early, since its types then mean nothing.
func (p *parser) markCutShort(e *Expr) *Expr {
	if e == nil || !p.stuck {
		return e
	}
	return Node(OpBad, e.At)
}

func (p *parser) refuseMix(word string) {
	if p.sees(word) {
		p.fail(p.token.At, "AND and OR are mixed without brackets", mixFix)
	}
}

// run reads the operands that one symbol joins to first.
func (p *parser) run(op Operator, symbol string, first *Expr, operand func() *Expr) *Expr {
	if !p.sees(symbol) {
		return first
	}
	e := Node(op, first.At, first)
	for p.accept(symbol) {
		e.Operands = append(e.Operands, operand())
	}
	return e
}

// Node returns an operator with its operands.
func Node(op Operator, at fault.Position, operands ...*Expr) *Expr {
	return &Expr{Name: Name{At: at}, Op: op, Operands: operands}
}

// operandFollows tells a keyword in lower case from a name: no name is followed on its line by an operand.
func (p *parser) operandFollows() bool {
	return p.ahead.At.Line == p.token.At.Line && (p.ahead.isName() || p.ahead.is("(", "{", "NOT"))
}

func (p *parser) acceptNot() bool {
	return (p.token.is("NOT") || p.operandFollows()) && p.accept("NOT")
}

func (p *parser) negation() *Expr {
	if !p.acceptNot() {
		return p.comparison()
	}
	return p.prefixed(OpNot, p.negation)
}

// prefixed reads the operand of the sign that was just taken.
func (p *parser) prefixed(op Operator, operand func() *Expr) *Expr {
	at := p.last.At
	p.enter()
	defer p.leave()
	return Node(op, at, operand())
}

func (p *parser) comparison() *Expr {
	left := p.sum()
	holds := relations[p.token.Text]
	if p.stuck || holds == 0 {
		return left
	}
	sign := p.advance()
	e := Node(OpCompare, sign.At, left, p.sum())
	e.Text, e.Relation = sign.Text, holds
	if relations[p.token.Text] != 0 {
		p.fail(p.token.At, "a comparison has only two sides", p.faults.Keyword("write two, as in: 1 < x AND x < 3"))
	}
	return e
}

// relations gives the meaning of each sign of a comparison.
var relations = map[string]Relation{
	"<": Less, "<=": Less | Equal, "=": Equal, "==": Equal,
	"<>": Less | Greater, "!=": Less | Greater, ">=": Greater | Equal, ">": Greater,
}

func (p *parser) sum() *Expr {
	first := p.product()
	if !p.sees("+") && !p.sees("-") {
		return first
	}
	e := Node(OpSum, first.At, first)
	for p.accept("+") || p.accept("-") {
		subtracted := p.last.is("-")
		term := p.product()
		term.Subtracted = subtracted
		e.Operands = append(e.Operands, term)
	}
	return e
}

func (p *parser) product() *Expr { return p.run(OpProduct, "*", p.operand(), p.operand) }

func (p *parser) operand() *Expr {
	at := p.token.At
	switch {
	case p.stuck:
	case p.accept("-"):
		return p.prefixed(OpNegate, p.operand)
	case p.accept("("):
		return p.bracketed()
	case p.faults.Dialect && p.accept("{"):
		e := p.named("a measure", "write it as: {temperature}")
		p.file.Legos = true
		p.expectCloser("}", "close the brace after the measure's name")
		return e
	case p.faults.Dialect && p.accept("->"):
		return p.named("a constant", "write it as: ->Limit")
	case p.token.is("TRUE", "FALSE"):
		return &Expr{Name: Name{At: at}, Op: OpTruth, Value: Bit(p.advance().is("TRUE"))}
	case p.token.kind == tokenNumber:
		return p.number()
	case p.token.isName():
		return &Expr{Name: p.advance().Name, Op: OpName}
	case p.token.is("UNKNOWN"):
		p.fail(at, "a condition cannot test for UNKNOWN", "end the rule with WHEN UNKNOWN THEN and a response")
	default:
		p.expected("a measure, a constant or a number",
			p.faults.Keyword("complete it, as in: NOT dressed, or temperature > 37.5"))
	}
	return Node(OpBad, at)
}

func (p *parser) named(what, fix string) *Expr {
	n := p.expectName(what, fix)
	if !p.stuck {
		return &Expr{Name: n, Op: OpName}
	}
	return Node(OpBad, p.token.At)
}

func (p *parser) bracketed() *Expr {
	p.enter()
	defer p.leave()
	e := p.condition()
	p.expectCloser(")", "close the bracket")
	e.Bracketed = true
	return e
}

func (p *parser) number() *Expr {
	t := p.advance()
	value, _ := strconv.ParseFloat(t.Text, 64) // No run of digits within maxWordLength is out of range.
	touches := p.ahead.At.Line == t.At.Line && p.ahead.At.Column == t.At.Column+len(t.Text)+1
	if p.token.is(",") && p.ahead.kind == tokenNumber && touches {
		p.fail(p.token.At, "a number cannot contain a comma",
			"write decimals with a point, as 37.5, and thousands with no mark")
	}
	return &Expr{Name: t.Name, Op: OpNumber, Value: value}
}
