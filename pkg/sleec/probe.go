package sleec

import "math"

// probe is one test in a chain's conditions, with where each answer leads. The probes of a chain lie side by side,
// and decide it without a walk of the tree so long as what they read is known.
type probe struct {
	lo, hi  float64 // The test holds for a value in this range.
	slot    int32   // Of the measure to read, or -1 to evaluate other.
	yes, no int32   // The next probe, or ^i for the condition i, or ^n when none of n holds.
	other   *expr
}

// probes is entered at its last element.
type probes []probe

func probesOf(conditions ...*expr) probes {
	var list probes
	next := ^int32(len(conditions))
	for i := len(conditions) - 1; i >= 0; i-- {
		next = list.add(conditions[i], ^int32(i), next)
	}
	return list
}

// add appends the probes of a condition, and returns the first to run.
func (list *probes) add(e *expr, yes, no int32) int32 {
	if e.op == opNot {
		return list.add(e.operands[0], no, yes)
	}
	if e.op != opAnd && e.op != opOr {
		*list = append(*list, probeOf(e, yes, no))
		return int32(len(*list) - 1)
	}
	next := &yes
	if e.op == opOr {
		next = &no
	}
	for i := len(e.operands) - 1; i >= 0; i-- {
		*next = list.add(e.operands[i], yes, no)
	}
	return *next
}

func probeOf(e *expr, yes, no int32) probe {
	p := probe{lo: 1, hi: 1, slot: -1, yes: yes, no: no, other: e}
	if e.op == opMeasure {
		p.slot = int32(e.measure.index)
	}
	if e.op != opCompare {
		return p
	}
	left, right, holds := e.operands[0], e.operands[1], e.relation
	if left.op != opMeasure || right.op != opNumber && right.op != opFixed || math.IsNaN(right.value) {
		return p
	}
	if holds&equal == 0 { // Test for the opposite, which is a closed range.
		holds, p.yes, p.no = ^holds, no, yes
	}
	p.slot, p.lo, p.hi = int32(left.measure.index), right.value, right.value
	if holds&less != 0 {
		p.lo = math.Inf(-1)
	}
	if holds&greater != 0 {
		p.hi = math.Inf(1)
	}
	return p
}

// first returns the index of the first condition that holds, or their number if none does.
// It gives up at a value that is unknown.
func (v *evaluator) first(list probes) (index int, known bool) {
	at, values := int32(len(list)-1), v.values
	for at >= 0 {
		p := &list[at]
		var x float64
		if p.slot >= 0 {
			x = values[p.slot]
		} else {
			x = v.eval(p.other)
		}
		switch {
		case x < p.lo || x > p.hi:
			at = p.no
		case x >= p.lo:
			at = p.yes
		default:
			return 0, false
		}
	}
	return int(^at), true
}
