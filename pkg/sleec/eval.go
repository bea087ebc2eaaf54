package sleec

import "math"

// evaluator decides chains over measures held by index. It allocates nothing.
//
// Every value is a float64: false is 0, true is 1, a level is its rank, and unknown is NaN.
type evaluator struct {
	values []float64
	search search
}

func newEvaluator(measures []*measure) *evaluator {
	v := &evaluator{values: make([]float64, len(measures)), search: search{ranges: make([]interval, len(measures))}}
	for i, m := range measures {
		v.search.ranges[i] = rangeOf(m)
	}
	return v
}

func bit(b bool) float64 {
	if b {
		return 1
	}
	return 0
}

// rule returns the branch that the rule takes, or nil if its trigger's condition is false.
func (v *evaluator) rule(r *rule) *branch {
	guard := 1.0
	if r.guard != nil {
		guard = v.eval(r.guard)
	}
	if guard == 0 {
		return nil
	}
	b := v.choose(&r.chain)
	if guard != 1 && len(b.actions) > 0 {
		return &r.chain.fallback
	}
	return b
}

// choose takes the first branch whose condition is true. Failing that it takes the ELSE, if every
// condition is false or the unknowns cannot change the result, and otherwise the fallback.
func (v *evaluator) choose(c *chain) *branch {
	if i, known := v.first(c); known && i < len(c.branches) {
		return c.branches[i]
	} else if known {
		return &c.final
	}
	if c.stops {
		return v.chooseOrStop(c)
	}
	doubt := false
	for _, b := range c.branches {
		holds := v.eval(b.condition)
		if holds == 1 {
			return b
		}
		doubt = doubt || holds != 0 && !b.sameAsElse
	}
	if doubt && !v.alwaysElse(c) {
		return &c.fallback
	}
	return &c.final
}

// chooseOrStop takes a branch only if no earlier condition could hold, or the unknowns cannot change the result.
func (v *evaluator) chooseOrStop(c *chain) *branch {
	for _, b := range c.branches {
		if holds := v.eval(b.condition); holds == 1 {
			return b
		} else if holds != 0 {
			return v.agreed(c)
		}
	}
	return &c.final
}

func (v *evaluator) eval(e *expr) float64 {
	v.search.steps++
	switch e.op {
	case opMeasure:
		return v.read(e.measure)
	case opFixed, opNumber, opTruth:
		return e.value
	case opNot:
		return 1 - v.eval(e.operands[0])
	case opNegate:
		return -v.eval(e.operands[0])
	case opAnd:
		return v.junction(e, 0)
	case opOr:
		return v.junction(e, 1)
	case opCompare:
		return v.compare(e)
	case opSum, opProduct:
		return v.arithmetic(e)
	case opBad, opName:
	}
	return math.NaN()
}

func (v *evaluator) read(m *measure) float64 {
	if x := v.values[m.index]; !v.search.active || !math.IsNaN(x) {
		return x
	}
	return v.search.read(m)
}

// junction is Kleene's AND or OR: one decisive operand settles it, however many are unknown.
func (v *evaluator) junction(e *expr, decisive float64) float64 {
	result, before := 1-decisive, v.search.next
	for _, operand := range e.operands {
		x := v.eval(operand)
		if x == decisive {
			v.search.next = before // The unknowns among the other operands do not matter.
			return x
		}
		if math.IsNaN(x) {
			result = x
		}
	}
	return result
}

func (v *evaluator) compare(e *expr) float64 {
	left, right := e.operands[0], e.operands[1]
	before := v.search.next
	a, b := v.eval(left), v.eval(right)
	result := e.relation.over(interval{a, a}, b)
	switch {
	case !v.search.active || math.IsNaN(a) == math.IsNaN(b):
	case math.IsNaN(a) && left.op == opMeasure:
		v.search.next = before
		result = v.search.compare(left.measure, e.relation, b)
	case math.IsNaN(b) && right.op == opMeasure:
		v.search.next = before
		result = v.search.compare(right.measure, e.relation.mirrored(), a)
	}
	return result
}

// arithmetic returns a sum or a product, which is unknown if it overflows.
func (v *evaluator) arithmetic(e *expr) float64 {
	result := v.eval(e.operands[0])
	for _, operand := range e.operands[1:] {
		switch x := v.eval(operand); {
		case e.op == opProduct:
			result *= x
		case operand.subtracted:
			result -= x
		default:
			result += x
		}
	}
	if math.IsInf(result, 0) {
		return math.NaN()
	}
	return result
}

// over returns whether the relation to x holds for all of the interval (1), for none of it (0), or neither (NaN).
func (r relation) over(in interval, x float64) float64 {
	var possible relation
	if in.lo < x {
		possible |= less
	}
	if in.lo <= x && x <= in.hi {
		possible |= equal
	}
	if in.hi > x {
		possible |= greater
	}
	if possible == 0 || possible&r != 0 && possible&^r != 0 {
		return math.NaN()
	}
	return bit(possible&r != 0)
}

// mirrored returns the relation with its sides exchanged.
func (r relation) mirrored() relation {
	if (r&less == 0) == (r&greater == 0) {
		return r
	}
	return r ^ (less | greater)
}
