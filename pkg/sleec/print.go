package sleec

import "strings"

// printer writes a tree in the chain's spelling.
type printer struct {
	strings.Builder
	indent int
}

func (p *printer) write(parts ...string) {
	for _, part := range parts {
		p.WriteString(part)
	}
}

func (p *printer) newLine(parts ...string) {
	p.write("\n", strings.Repeat("  ", p.indent))
	p.write(parts...)
}

// spell returns a name as a file must write it.
func spell(name string) string {
	if isKeyword(name) {
		return `"` + name + `"`
	}
	return name
}

func printFile(f *file) string {
	var p printer
	for _, event := range f.events {
		p.write("EVENT ", spell(event.text), "\n")
	}
	for _, m := range f.measures {
		p.measure(m)
	}
	for _, k := range f.constants {
		definition := "UNKNOWN"
		if k.definition != nil {
			definition = printExpr(k.definition)
		}
		p.write("CONSTANT ", spell(k.text), " = ", definition, "\n")
	}
	for _, r := range f.rules {
		p.rule(r)
	}
	return p.String()
}

func (p *printer) measure(m *measure) {
	p.write("MEASURE ", spell(m.text), ": ")
	if m.fuzzy {
		p.write("fuzzy ")
	}
	p.write(m.typ.String())
	separator := "("
	for _, level := range m.levels {
		p.write(separator, spell(level.text))
		separator = ", "
	}
	if m.typ == Scale {
		p.write(")")
	}
	p.write("\n")
}

func (p *printer) rule(r *rule) {
	p.newLine("RULE ", spell(r.text))
	p.indent++
	p.newLine("WHEN ", spell(r.trigger.text))
	if r.guard != nil {
		p.write(" AND ")
		p.expr(r.guard)
	}
	p.chain(&r.chain, "THEN ")
	p.indent--
	p.write("\n")
}

// chain writes a line for each branch. A lone response starts with lead.
func (p *printer) chain(c *chain, lead string) {
	keyword := "IF "
	for _, b := range c.branches {
		p.newLine(keyword, printExpr(b.condition), " THEN ")
		p.response(b)
		keyword, lead = "ELSE IF ", "ELSE "
	}
	if c.final.stated {
		p.newLine(lead)
		p.response(&c.final)
	}
	if c.stops {
		p.newLine("WHEN UNKNOWN STOP")
	} else if c.fallback.stated {
		p.newLine("WHEN UNKNOWN")
	}
	if c.fallback.stated {
		p.write(" THEN ")
		p.response(&c.fallback)
	}
}

func (p *printer) response(b *branch) {
	if len(b.actions) == 0 {
		p.write("NOTHING")
	}
	for i, a := range b.actions {
		if i > 0 {
			p.write(" AND ")
		}
		p.action(a)
	}
}

func (p *printer) action(a *action) {
	if a.forbidden {
		p.write("NOT ")
	}
	p.write(spell(a.event.text))
	switch {
	case a.eventual:
		p.write(" EVENTUALLY")
	case a.earliest != nil:
		p.write(" WITHIN [", printDuration(a.earliest), ", ", printDuration(a.deadline), "]")
	case a.deadline != nil:
		p.write(" WITHIN ", printDuration(a.deadline))
	}
	if a.otherwise != nil {
		p.write(" OTHERWISE {")
		p.indent++
		p.chain(a.otherwise, "")
		p.indent--
		p.newLine("}")
	}
}

func printDuration(d *duration) string {
	amount := printExpr(d.amount)
	if amount == "1" {
		return "1 " + d.unit
	}
	return amount + " " + d.unit + "s"
}

func printExpr(e *expr) string {
	var p printer
	p.expr(e)
	return p.String()
}

// expr writes e with the brackets that its nodes carry.
func (p *printer) expr(e *expr) {
	if e.bracketed {
		p.write("(")
		defer p.write(")")
	}
	switch e.op {
	case opBad, opName, opMeasure, opFixed:
		p.write(spell(e.text))
	case opNumber:
		p.write(e.text)
	case opTruth:
		p.write(strings.ToUpper(Bool(e.value == 1).String()))
	case opNot:
		p.write("NOT ")
	case opNegate:
		p.write("-")
	case opOr, opAnd, opCompare, opSum, opProduct:
	}
	for i, operand := range e.operands {
		if i > 0 {
			p.write(" ", joint(e, operand), " ")
		}
		p.expr(operand)
	}
}

// joint returns the sign that stands before an operand of e.
func joint(e, operand *expr) string {
	switch {
	case e.op == opCompare:
		return e.text
	case operand.subtracted:
		return "-"
	}
	return [...]string{opOr: "OR", opAnd: "AND", opSum: "+", opProduct: "*"}[e.op]
}
