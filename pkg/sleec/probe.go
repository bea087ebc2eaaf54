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
func (v *evaluator) first(c *chain) (index int, known bool) {
	at := len(c.probes) - 1
	for at >= 0 {
		at = skim(c.shortcuts, at, v.values)
		p := &c.probes[at]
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

// shortcut is the gist of a probe that has one limit, and whose "yes" leads to the probe beside it.
// It is less than half the size, which keeps a large file's rules in the processor's cache.
type shortcut struct {
	limit float64 // The probe holds if sign × value is at most this.
	slot  uint32  // Out of range for a probe that has no shortcut.
	sign  float32
}

func (list probes) shortcut(at int) shortcut {
	switch p := list[at]; {
	case p.slot < 0 || int(p.yes) != at-1:
	case math.IsInf(p.lo, -1):
		return shortcut{p.hi, uint32(p.slot), 1}
	case math.IsInf(p.hi, 1):
		return shortcut{-p.lo, uint32(p.slot), -1}
	}
	return shortcut{slot: math.MaxUint32}
}

// skim passes the probes whose shortcuts hold. No step waits for the last to say where it is.
func skim(list []shortcut, at int, values []float64) int {
	for ; at > 0; at-- {
		if s := &list[at]; uint(s.slot) < uint(len(values)) && float64(s.sign)*values[s.slot] <= s.limit {
			continue
		}
		break
	}
	return at
}

// addShortcuts gives the chains their shortcuts, in one block in which they run from the end to the start.
func addShortcuts(chains ...*chain) {
	var block []shortcut
	for _, c := range slices.Backward(chains) {
		for at := range c.probes {
			block = append(block, c.probes.shortcut(at))
		}
	}
	for _, c := range chains {
		start := len(block) - len(c.probes)
		c.shortcuts, block = block[start:], block[:start]
	}
}
