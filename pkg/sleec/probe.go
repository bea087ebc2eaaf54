package sleec

import (
	"math"
	"slices"
)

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
		*list = append(*list, probeOf(e, yes, no, int32(len(*list)-1)))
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

// probeOf turns the test round, where it can, so that "yes" leads to the probe beside it: a run of those is quickest.
func probeOf(e *expr, yes, no, beside int32) probe {
	m, holds, limit := e.measure, greater, 0.0
	if e.op == opCompare {
		left, right := e.operands[0], e.operands[1]
		if (right.op == opNumber || right.op == opFixed) && !math.IsNaN(right.value) {
			m, holds, limit = left.measure, e.relation, right.value
		}
	}
	if m == nil {
		return probe{lo: 1, hi: 1, slot: -1, yes: yes, no: no, other: e}
	}
	if holds == less|greater || holds != equal && no == beside {
		holds, yes, no = ^holds, no, yes
	}
	p := probe{lo: limit, hi: limit, slot: int32(m.index), yes: yes, no: no}
	if holds&equal == 0 {
		p.lo, p.hi = math.Nextafter(limit, math.Inf(1)), math.Nextafter(limit, math.Inf(-1))
	}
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
	at := len(list) - 1
	for at >= 0 {
		at = list.skim(at, v.values)
		p := &list[at]
		var x float64
		if p.slot >= 0 {
			x = v.values[p.slot]
		} else {
			x = v.eval(p.other)
		}
		switch {
		case x < p.lo || x > p.hi:
			at = int(p.no)
		case x >= p.lo:
			at = int(p.yes)
		default:
			return 0, false
		}
	}
	return ^at, true
}

// skim passes the probes that lead to the one beside them. No step waits for the last to say where it is.
func (list probes) skim(at int, values []float64) int {
	for ; at > 0; at-- {
		p := &list[at]
		if uint(p.slot) >= uint(len(values)) || int(p.yes) != at-1 {
			break
		}
		if x := values[p.slot]; p.lo <= x && x <= p.hi {
			continue
		}
		break
	}
	return at
}

// packProbes moves the probes of one event's rules into one block, in which they run from the end to the start.
func packProbes(rules []*rule) {
	var block probes
	for _, r := range slices.Backward(rules) {
		block = append(block, r.chain.probes...)
	}
	for _, r := range rules {
		start := len(block) - len(r.chain.probes)
		r.chain.probes, block = block[start:], block[:start]
	}
}
