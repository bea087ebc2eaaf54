package sleec

import (
	"fmt"
	"strings"
)

// want checks that e, if there is one, has the type.
func (c *checker) want(typ Type, e *expr) {
	if e == nil {
		return
	}
	got := c.typeOf(e)
	if got == typ || got == 0 {
		return
	}
	fix := "use a number, a constant or a numeric measure"
	if typ == Boolean {
		fix = "compare it with something, as in: " + example(e, got)
	}
	c.faults.add(e.at, fmt.Sprintf("%s is %s, but %s is needed here", subject(e), describe(got), describe(typ)), fix)
}

func subject(e *expr) string {
	if len(e.operands) == 0 {
		return fmt.Sprintf("%q", printExpr(e))
	}
	return "this"
}

func describe(t Type) string {
	return [...]string{Boolean: "a truth value", Numeric: "a number", Scale: "a scale"}[t]
}

func example(e *expr, typ Type) string {
	switch {
	case typ == Scale:
		return e.text + " = " + e.measure.levels[0].text
	case e.op == opMeasure:
		return e.text + " > 0"
	}
	return "temperature > 37.5"
}

// typeOf resolves the names in e and returns its type, or zero if an error already hides it.
func (c *checker) typeOf(e *expr) Type {
	typ := Numeric
	switch e.op {
	case opBad:
		return 0
	case opName, opMeasure:
		return c.resolve(e)
	case opCompare:
		c.comparison(e)
		return Boolean
	case opTruth, opNot, opAnd, opOr:
		typ = Boolean
	case opFixed, opNumber, opSum, opProduct, opNegate:
	}
	for _, operand := range e.operands {
		c.want(typ, operand)
	}
	return typ
}

func (c *checker) resolve(e *expr) Type {
	if m := c.measures[e.text]; m != nil {
		e.op, e.measure = opMeasure, m
		return m.typ
	}
	if k := c.constants[e.text]; k != nil {
		e.op, e.value = opFixed, k.value
		return Numeric
	}
	if _, isEvent := c.events[e.text]; isEvent {
		c.faults.add(e.at, fmt.Sprintf("%q is an event, not a measure", e.text), c.faults.keyword("name a measure here; an event goes after WHEN or THEN"))
		return 0
	}
	c.faults.add(e.at, fmt.Sprintf("%q is not declared", e.text),
		c.nearest(e.text, c.valueNames, c.faults.keyword("declare it with MEASURE or CONSTANT")))
	return 0
}

func (c *checker) comparison(e *expr) {
	left, right := e.operands[0], e.operands[1]
	if c.level(left, right) || c.level(right, left) || c.twoLevels(left, right) || c.constantAsLevel(e) {
		return
	}
	a, b := c.typeOf(left), c.typeOf(right)
	switch {
	case a == 0 || b == 0:
	case a != b:
		c.faults.add(e.at, fmt.Sprintf("this compares %s with %s", describe(a), describe(b)),
			"compare a number with a number, and a scale with one of its levels; a boolean needs no comparison")
	case a == Boolean && e.relation != equal && e.relation != less|greater:
		c.faults.add(e.at, "truth values have no order", "use = or <>")
	case a == Scale && left.measure.scale != right.measure.scale:
		c.faults.add(e.at, fmt.Sprintf("%q and %q have different levels", left.text, right.text), "compare each with one of its own levels")
	}
}

// level deals with a comparison of a scale with what can only be one of its levels, and reports whether this is one.
func (c *checker) level(scale, other *expr) bool {
	m := c.measures[scale.text]
	if scale.op != opName || other.op != opName || m == nil || m.typ == Boolean || m.typ == Numeric {
		return false
	}
	rank, isLevel := m.rank[other.text]
	if !isLevel && (c.measures[other.text] != nil || c.constants[other.text] != nil) {
		return false
	}
	c.resolve(scale)
	other.op, other.value = opFixed, float64(rank)
	if !isLevel && m.typ == Scale && !c.borrowedLevel(scale, other) {
		const listed = 50
		levels := texts(m.levels[:min(listed, len(m.levels))])
		c.faults.add(other.at, fmt.Sprintf("%q is not a level of %q", other.text, m.text),
			c.nearest(other.text, levels, "use one of: "+strings.Join(levels, ", ")))
	}
	return true
}
